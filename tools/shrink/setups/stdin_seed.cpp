#include <cstdio>
#include <cstdlib>

// <cmath> has a function of this name, so our hooks must not bring it in.
int y1;

int main() {
  scanf("%d", &y1);
  srand(y1);
  freopen("cases.txt", "w", stdout);
  int cases = rand() % 100 + 1;
  printf("%d\n", cases);
  while (cases--) {
    int n = rand() % 60 + 1;
    printf("%d %d\n", n, rand() % 199 + 2);
    while (n--) printf("%d%c", rand() % 100 + 1, n ? ' ' : '\n');
  }
}
