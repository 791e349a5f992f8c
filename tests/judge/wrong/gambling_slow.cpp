// Too slow: one table over all three budgets, O(N * p1 * p2 * p3).
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int cases, n, p1, p2, p3;
  for (cin >> cases; cases--;) {
    cin >> n >> p1 >> p2 >> p3;
    vector<int> effort(3 * n);
    for (int& e : effort) cin >> e;
    int row = p3 + 1, plane = (p2 + 1) * row;
    vector<unsigned char> best((p1 + 1) * plane);
    for (int j = 0; j < n; j++) {
      int c1 = effort[j], c2 = effort[n + j], c3 = effort[2 * n + j], at = best.size();
      for (int a = p1; a >= 0; a--)
        for (int b = p2; b >= 0; b--)
          for (int c = p3; c >= 0; c--) {
            int most = best[--at];
            if (a >= c1) most = max(most, best[at - c1 * plane] + 1);
            if (b >= c2) most = max(most, best[at - c2 * row] + 1);
            if (c >= c3) most = max(most, best[at - c3] + 1);
            best[at] = most;
          }
    }
    cout << int(best.back()) << '\n';
  }
}
