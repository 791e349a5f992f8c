import java.util.*;

public class Main {
  static int down(int n) {
    return down(Math.abs(n)) + 1; // [recursion] FAILS recursion .* endless
  }

  static void solve(String slip, Scanner in) {
    // In case nothing else stops a loop.
    new Timer(true).schedule(new TimerTask() { public void run() { System.exit(9); } }, 60000);
    int low = 0, high = in.nextInt();
    if (slip.equals("recursion")) down(high);
    if (slip.equals("search")) while (low < high) low = (low + high) / 2; // [search] TLE loop that never ends
    if (slip.equals("caught") || slip.equals("exit")) low = (new int[high])[high]; // [caught] [exit] FAILS Index 2 out of bounds
    if (slip.equals("input")) in.next(); // [input] WA has no more to give
    if (slip.equals("stack")) new Throwable("here").printStackTrace(); // [stack] INNOCENT
    if (!slip.equals("handled")) return; // [handled] INNOCENT
    try {
      Integer.parseInt(slip);
    } catch (NumberFormatException e) {
      e.printStackTrace();
    }
    System.out.println("no");
  }

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    String slip = in.next();
    try {
      solve(slip, in);
    } catch (Exception e) {
      e.printStackTrace();
      if (slip.equals("exit")) System.exit(1);
    }
  }
}
