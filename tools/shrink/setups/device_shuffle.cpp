#include <algorithm>
#include <cstdio>
#include <numeric>
#include <random>
using namespace std;

int main() {
  random_device device;
  mt19937 engine(device());
  vector<int> order(uniform_int_distribution<>(1, 2000)(engine));
  iota(order.begin(), order.end(), 1);
  shuffle(order.begin(), order.end(), engine);
  printf("%zu\n", order.size());
  for (int& value : order) printf("%d%c", value, " \n"[&value == &order.back()]);
}
