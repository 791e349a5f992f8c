#include <iostream>
#include <random>

int main(int, char** arguments) {
  std::mt19937_64 engine(atoi(arguments[1]));
  auto pick = [&](int most) { return std::uniform_int_distribution<int>(1, most)(engine); };
  int n = pick(2000);
  std::cout << n << "\n";
  for (int most : {1000000, 100000}) {
    for (int i = 1; i <= n; i++) std::cout << pick(most) << " \n"[i == n];
  }
}
