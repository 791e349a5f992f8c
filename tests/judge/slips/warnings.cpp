#include <cstdio>
#include <iostream>

const int INF = 1e18; // does not fit in int
const long long BIT = 1 << 40; // does not fit its type
const long long SQUARE = 1000000 * 1000000; // does not fit its type

int fill(int n) { printf("%d", n); } // has no return
int half(int n) { if (n % 2 == 0) return n / 2; } // can reach its end

void summed(int n) {
  int sum; for (int i = 0; i < n; i++) sum += getchar(); std::cout << sum; // sum is uninitialised
}

void totalled() {
  long total; for (long x; std::cin >> x;) total += x; std::cout << total; // total is uninitialised
}

void counted() {
  int t; std::cin >> t;
  long total; for (int i = 0; i < t; i++) total += 777; std::cout << total; // total is uninitialised
}

int main() {
  int n;
  long long total;
  scanf("%d", n); // n is uninitialised|wants int ?\*, but its argument is int
  scanf("%d", &total); // wants int ?\*, but its argument is long long
  printf("%d", total); // wants int, but its argument is long long
  printf("%I64d", total); // %I64d is for Windows
  printf("%f", n); // wants double, but its argument is int
  printf("%d %d", n); // differ in number
  if (n = 0) puts("zero"); // assigns with =
  for (int i = 0; i < 2; i++) if (total = n) puts("same"); // assigns with =
  summed(getchar());
  totalled();
  counted();
  printf("%lld", INF + BIT + SQUARE + half(getchar()));
  if (getchar() == 7) fill(n);
}
