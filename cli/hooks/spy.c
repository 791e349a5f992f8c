/* Linked into a solution, to name each file that it fails to open, in the words
   that Python uses. C++ file streams come through here too. */
#include "hook.h"
#include <errno.h>

/* The program may point its stderr at a file, so we keep a copy. */
static int log_file;

/* The user's constructors may come first, and GCC on a Mac takes no priority. */
__attribute__((constructor)) static void start(void) {
  if (!log_file) log_file = REAL(int, dup, (int))(2);
}

static void *open_file(const char *path, const char *mode, void *stream) {
  start();
  void *file = stream
    ? REAL(void *, freopen, (const char *, const char *, void *))(path, mode, stream)
    : REAL(void *, fopen, (const char *, const char *))(path, mode);
  if (file || !path || errno != ENOENT || mode[0] != 'r') return file;
  REAL(int, dprintf, (int, const char *, ...))(log_file, "No such file or directory: '%s'\n", path);
  /* With stdin gone, the rest of the run could only hang. */
  if (stream) REAL(void, _exit, (int))(1);
  errno = ENOENT;
  return 0;
}

HOOK(void *, fopen, (const char *path, const char *mode)) { return open_file(path, mode, 0); }
HOOK(void *, fopen64, (const char *path, const char *mode)) { return open_file(path, mode, 0); }
HOOK(void *, freopen, (const char *path, const char *mode, void *stream)) {
  return open_file(path, mode, stream);
}
HOOK(void *, freopen64, (const char *path, const char *mode, void *stream)) {
  return open_file(path, mode, stream);
}
