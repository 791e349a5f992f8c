#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
  alarm(60); // In case nothing else stops a loop.
  char slip[20];
  int low = 0, high;
  scanf("%19s %d", slip, &high);
  char* volatile block = malloc(high);
  if (!strcmp(slip, "search")) while (low < high) low = (low + high) / 2; // [search] TLE loop that never ends
  if (!strcmp(slip, "twice")) free(block);
  free(block); // [twice] FAILS freed a second time
  if (!strcmp(slip, "slow")) for (volatile long i = 0; i < 1e15; i++); // [slow] LARGE ^this line was running when time ran out$
  printf("%d\n", low);
}
