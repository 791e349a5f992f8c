// Finds a number from 1 to n. "? x" asks whether it is below x.
#include <iostream>
#include <string>

int main() {
  int low = 1, high;
  std::cin >> high;
  while (high - low > 1) {
    int middle = (low + high + 1) / 2;
    std::cout << "? " << middle << std::endl;
    std::string reply;
    std::cin >> reply;
    if (reply == "yes") high = middle - 1;
    else low = middle;
  }
  std::cout << "! " << low << std::endl;
}
