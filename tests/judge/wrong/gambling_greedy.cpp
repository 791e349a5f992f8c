// Wrong: hands out the cheapest (person, problem) pair that still fits.
#include <algorithm>
#include <array>
#include <iostream>
#include <set>
#include <vector>
using namespace std;

int main() {
  int cases, n, left[3];
  for (cin >> cases; cases--;) {
    cin >> n >> left[0] >> left[1] >> left[2];
    vector<array<int, 3>> offers(3 * n);
    for (int i = 0; i < 3 * n; i++) cin >> offers[i][0], offers[i][1] = i / n, offers[i][2] = i % n;
    sort(offers.begin(), offers.end());
    set<int> solved;
    for (auto [effort, person, problem] : offers)
      if (effort <= left[person] && solved.insert(problem).second) left[person] -= effort;
    cout << solved.size() << '\n';
  }
}
