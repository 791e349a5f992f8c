// The largest sum of one or more neighbours in a list.
#include <algorithm>
#include <iostream>

int main() {
  int n;
  std::cin >> n;
  int best = -1000000000, sum = 0;
  while (n--) {
    int value;
    std::cin >> value;
    sum = std::max(sum, 0) + value;
    best = std::max(best, sum);
  }
  std::cout << best << "\n";
}
