// Wrong: always builds the cheapest tower in reach, ignoring how far it gets.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
  int cases, n, k, changes;
  for (cin >> cases; cases--;) {
    cin >> n >> k;
    vector<long long> cost(n + 1);
    for (int i = 1; i <= n; i++) cin >> cost[i];
    string forced;
    for (cin >> forced >> changes; changes--;) {
      auto now = cost;
      int at;
      cin >> at >> now[0];
      now[at] = now[0];
      long long total = 0;
      for (int last = 0;;) {
        int next = 0;
        bool must = false;
        for (int i = last + 1; i <= min(n, last + k) && !must; i++)
          if ((must = forced[i - 1] == '1') || !next || now[i] <= now[next]) next = i;
        if (!must && last + k > n) break;
        total += now[last = next];
      }
      cout << total << '\n';
    }
  }
}
