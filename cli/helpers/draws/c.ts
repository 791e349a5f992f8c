// The hooks for a generator in C or C++. tape.ts says what they read and write.
import { join } from "@std/path";
import {
  HOOK_PRELUDE,
  hookFlags,
  OPEN_HOOKS,
} from "../../programs/file_hooks.ts";

const HOOKS = String.raw`${HOOK_PRELUDE}
typedef unsigned long long Draw;
enum { IS_OURS, STREAM, MOST_DRAWS, MOST_REPORTED, SECONDS_AHEAD, HEAD };

static Draw *request, *report, given, used, last;
static char scratch[4096];

/* It starts in a scratch folder, where its files go, and moves to the user's. */
__attribute__((constructor(101))) static void start(void) {
  if (request) return;
  int file = open(getenv("UPSOLVE_REQUEST"), O_RDONLY);
  size_t size = lseek(file, 0, SEEK_END);
  request = (Draw *) malloc(size);
  pread(file, request, size, 0);
  close(file);
  given = size / sizeof(Draw) - HEAD;
  report = (Draw *) malloc((request[MOST_REPORTED] + 1) * sizeof(Draw));
  getcwd(scratch, sizeof scratch / 2);
  chdir(getenv("UPSOLVE_FOLDER"));
}

__attribute__((destructor)) static void finish(void) {
  Draw count = used < request[MOST_REPORTED] ? used : request[MOST_REPORTED];
  if (count == 0) return;
  report[count] = last;
  write(open(getenv("UPSOLVE_REPORT"), O_WRONLY), report, (count + 1) * sizeof(Draw));
}

/* SplitMix64. */
static Draw next_in_stream(void) {
  Draw bits = request[STREAM] += 0x9e3779b97f4a7c15ULL;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111ebULL;
  return bits ^ bits >> 31;
}

/* Gets what the real engine drew, below span, where a span of 0 is 2^64. */
#ifdef __cplusplus
extern "C"
#endif
Draw upsolve_draw(Draw value, Draw span) {
  start();
  if (request[IS_OURS]) {
    value = used < given ? request[HEAD + used] : next_in_stream();
    if (span) value %= span;
  }
  if (used < request[MOST_REPORTED]) report[used] = value;
  if (++used == request[MOST_DRAWS]) _exit(1);
  return last = value;
}

#define OWN(type, name, span) \
  HOOK(type, name, (void)) { \
    static type (*real)(void); \
    if (!real) real = REAL(type, name, (void)); \
    return (type) upsolve_draw(real(), span); \
  }
OWN(int, rand, RAND_MAX + 1ULL)
OWN(long, random, 1ULL << 31)

HOOK(long, time, (long *result)) {
  start();
  long now = REAL(long, time, (long *))(0) + request[SECONDS_AHEAD];
  return result ? *result = now : now;
}

static const char *path_for(const char *path, const char *mode) {
  static char moved[sizeof scratch];
  const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
  start();
  if (strncmp(path, "/dev/", 5) == 0) return path;
  strncat(strcat(strcpy(moved, scratch), "/"), name, sizeof moved / 4);
  if (access(moved, F_OK) == 0 || mode[0] != 'r') return moved;
  if (!strchr(mode, '+') || access(path, F_OK) != 0) return path;
  /* To change a file of the user's, it gets a copy. */
  int from = open(path, O_RDONLY);
  int to = open(moved, O_WRONLY | O_CREAT, 0600);
  char piece[4096];
  for (long size; (size = read(from, piece, sizeof piece)) > 0;) write(to, piece, size);
  close(from);
  close(to);
  return moved;
}

static void on_missing(const char *path, int is_reopening) {}
${OPEN_HOOKS}`;

const ENGINES = [
  "mt19937",
  "mt19937_64",
  "default_random_engine",
  "minstd_rand",
  "minstd_rand0",
  "ranlux24",
  "ranlux48",
  "knuth_b",
  "random_device",
];

/**
 * Found in place of <random>, so a source that never asks for that header gets
 * none of its names. It uses nothing private to libstdc++ or libc++.
 */
const RANDOM = `#pragma once
#include_next <random>
extern "C" unsigned long long upsolve_draw(unsigned long long, unsigned long long);

template <class Upsolve_engine>
struct Upsolve_owned : Upsolve_engine {
  using Upsolve_engine::Upsolve_engine;
  typename Upsolve_engine::result_type operator()() {
    const unsigned long long least = (Upsolve_engine::min)();
    const unsigned long long span = (Upsolve_engine::max)() - least + 1;
    return least + upsolve_draw(Upsolve_engine::operator()() - least, span);
  }
};
${ENGINES.map(replacementOf).join("")}`;

/** A precompiled copy of this header would not look for our <random>. */
const EVERYTHING = "#include <random>\n#include_next <bits/stdc++.h>\n";

function replacementOf(engine: string): string {
  return `namespace std { typedef Upsolve_owned<${engine}> upsolve_${engine}; }
#define ${engine} upsolve_${engine}\n`;
}

/** The flags to try in turn, since a source may clash with our header. */
export function cHookFlags(folder: string): string[][] {
  const headers = join(folder, "include");
  Deno.mkdirSync(join(headers, "bits"), { recursive: true });
  Deno.writeTextFileSync(join(headers, "random"), RANDOM);
  Deno.writeTextFileSync(join(headers, "bits/stdc++.h"), EVERYTHING);
  const linked = hookFlags(folder, HOOKS);
  return [["-I", headers, ...linked], linked];
}
