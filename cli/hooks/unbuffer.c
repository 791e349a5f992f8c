/* Linked into a solution, so that all that it prints leaves it at once. */
#include "hook.h"
#include <stdio.h>
#ifdef __cplusplus
#include <iostream>
#endif

__attribute__((constructor)) static void start(void) {
  REAL(int, setvbuf, (FILE *, char *, int, size_t))(stdout, 0, _IONBF, 0);
#ifdef __cplusplus
  /* The streams may not have been made yet. */
  static std::ios_base::Init streams;
  /* This outlasts sync_with_stdio(false), which gives cout a buffer of its own. */
  std::cout << std::unitbuf;
#endif
}
