// Stands in for BSD's `time -l`, with the output that its manual describes.
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static double secondsOf(struct timeval time) {
  return time.tv_sec + time.tv_usec / 1e6;
}

int main(int count, char **args) {
  if (count < 3 || strcmp(args[1], "-l")) return 1;
  if (!fork()) {
    execvp(args[2], args + 2);
    return 127;
  }
  int status;
  struct rusage usage;
  wait4(-1, &status, 0, &usage);
  if (!WIFEXITED(status)) fputs("time: command terminated abnormally\n", stderr);
  fprintf(stderr, "%12.2f real %12.2f user %12.2f sys\n", 0.0,
          secondsOf(usage.ru_utime), secondsOf(usage.ru_stime));
  fprintf(stderr, "%20ld  maximum resident set size\n", 1024 * usage.ru_maxrss);
  if (WIFSIGNALED(status)) raise(WTERMSIG(status));
  return WEXITSTATUS(status);
}
