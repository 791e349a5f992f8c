// The largest sum of one or more neighbours in a list.
#include <cstdio>

int main() {
  int n;
  scanf("%d", &n);
  int best = -1000000000, sum = 0;
  while (n--) {
    int value;
    scanf("%d", &value);
    if (sum < 0) sum = 0;
    sum += value;
    if (sum > best) best = sum;
  }
  printf("%d\n", best);
}
