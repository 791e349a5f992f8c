// C that is linked into a program to see or steer the files that it opens. It is
// also valid C++, since it is compiled by whatever compiles the program.
import { join } from "@std/path";

/**
 * HOOK defines a function in place of the C library's, unless the user's code
 * does so too. A label avoids any clash with the library's own declaration.
 */
export const HOOK_PRELUDE = String.raw`
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TEXT(x) #x
#define LABEL(prefix, name) TEXT(prefix) #name
#define HOOK(type, name, parameters) \
  type hook_##name parameters __asm__(LABEL(__USER_LABEL_PREFIX__, name)) \
    __attribute__((weak)); \
  type hook_##name parameters
#define REAL(type, name, parameters) ((type (*) parameters) dlsym(RTLD_NEXT, #name))
`;

/**
 * Needs path_for(path, mode), which gives the file to open in its place, and
 * on_missing(path, is_reopening). C++ file streams come through here too.
 */
export const OPEN_HOOKS = String.raw`
static void *open_file(const char *path, const char *mode, void *stream) {
  if (path) path = path_for(path, mode);
  void *file = stream
    ? REAL(void *, freopen, (const char *, const char *, void *))(path, mode, stream)
    : REAL(void *, fopen, (const char *, const char *))(path, mode);
  if (!file && path && errno == ENOENT && mode[0] == 'r') on_missing(path, stream != 0);
  return file;
}

HOOK(void *, fopen, (const char *path, const char *mode)) { return open_file(path, mode, 0); }
HOOK(void *, fopen64, (const char *path, const char *mode)) { return open_file(path, mode, 0); }
HOOK(void *, freopen, (const char *path, const char *mode, void *stream)) {
  return open_file(path, mode, stream);
}
HOOK(void *, freopen64, (const char *path, const char *mode, void *stream)) {
  return open_file(path, mode, stream);
}
`;

/** Names each missing file on stderr, in the words that Python uses. */
export const SPY = String.raw`${HOOK_PRELUDE}
static const char *path_for(const char *path, const char *mode) { return path; }

static void on_missing(const char *path, int is_reopening) {
  const char *parts[] = {"No such file or directory: '", path, "'\n"};
  for (int i = 0; i < 3; i++) write(9, parts[i], strlen(parts[i]));
  // With stdin gone, the rest of the run could only hang.
  if (is_reopening) _exit(1);
}
${OPEN_HOOKS}`;

/** The flags that link `source` into a program. */
export function hookFlags(folder: string, source: string): string[] {
  const path = join(folder, "hooks.c");
  Deno.writeTextFileSync(path, source);
  return [path, "-w", "-ldl"];
}
