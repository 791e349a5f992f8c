#include <bits/stdc++.h>
using namespace std;

mt19937 rng(chrono::steady_clock::now().time_since_epoch().count());
int pick(int least, int most) { return uniform_int_distribution<int>(least, most)(rng); }

int main() {
  int n = pick(1, 3000);
  cout << n << "\n";
  while (n--) cout << pick(1, 100000) << " \n"[n == 0];
}
