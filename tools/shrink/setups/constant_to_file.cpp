#include <fstream>
#include <random>
using namespace std;

ofstream out("data.in");
default_random_engine engine(2024);
int pick(int least, int most) { return uniform_int_distribution<int>(least, most)(engine); }

int main() {
  int n = pick(1, 1000), queries = pick(1, 1000);
  out << n << " " << queries << "\n";
  for (int i = 1; i <= n; i++) out << pick(0, 1000000000) << " \n"[i == n];
  while (queries--) {
    int at = pick(0, n - 1);
    if (pick(0, 1)) out << "0 " << at << " " << pick(0, 1000000000) << "\n";
    else out << "1 " << at << " " << pick(at + 1, n) << "\n";
  }
}
