#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main() {
  srand(time(0));
  int n = rand() % 3000 + 1;
  printf("%d\n", n);
  while (n--) printf("%d%c", rand() % 100000 + 1, n ? ' ' : '\n');
}
