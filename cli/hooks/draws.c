/* Linked into a generator, to replace its seeds, or to record or replace its
   draws. helpers/generators/tape.ts says what the tape holds.

   Equal seeds get equal replacements, and so do equal draws. Streams that are
   equal by hand therefore stay equal. */
#include "hook.h"
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>

#ifdef __cplusplus
#define SHARED extern "C"
#else
#define SHARED
#endif

typedef unsigned long long Word;
enum { SEEDS, STREAM, GIVEN, MOST_DRAWS, MOST_REPORTED, SECONDS_AHEAD, USED, FINGERPRINT, IS_SPOILT, HEAD };
enum { MOST_SEEDS = 64 };

typedef struct {
  Word real;
  /* One more than the draw's place on the tape, or 0 if the slot is free. */
  Word place;
} Slot;

static Word *tape;
static Slot *slots;
static Word slot_count, seeds[MOST_SEEDS], seed_count, entropy_count;
static int (*own_pid)(void), first_pid;
static char is_locked;

/* SplitMix64's number at `place` in a stream. */
static Word mix(Word stream, Word place) {
  Word bits = stream * 0xd1342543de82ef95ULL + (place + 1) * 0x9e3779b97f4a7c15ULL;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111ebULL;
  return bits ^ bits >> 31;
}

static void *map(size_t size, int flags, int file) {
  return REAL(void *, mmap, (void *, size_t, int, int, int, off_t))(0, size, PROT_READ | PROT_WRITE, flags, file, 0);
}

static void lock(void) {
  while (__atomic_test_and_set(&is_locked, __ATOMIC_ACQUIRE)) {}
}

static void unlock(void) { __atomic_clear(&is_locked, __ATOMIC_RELEASE); }

static void replace_rand_seed(void);

/* Each hook calls this too, since the user's constructors may come first, and
   GCC on a Mac takes no priority. */
__attribute__((constructor)) static void start(void) {
  if (tape) return;
  const char *path = REAL(char *, getenv, (const char *))("UPSOLVE_TAPE");
  int file = REAL(int, open, (const char *, int, ...))(path, O_RDWR);
  off_t size = REAL(off_t, lseek, (int, off_t, int))(file, 0, SEEK_END);
  tape = (Word *) map((size_t) size, MAP_SHARED, file);
  REAL(int, close, (int))(file);
  slot_count = 2 * tape[MOST_REPORTED] + 1;
  slots = (Slot *) map(slot_count * sizeof(Slot), MAP_PRIVATE | MAP_ANON, -1);
  own_pid = REAL(int, getpid, (void));
  first_pid = own_pid();
  replace_rand_seed();
}

SHARED int __upsolve_owns_seeds(void) {
  start();
  return tape[SEEDS] != 0;
}

/* A seed is known by its engine's first number. The k-th seed that differs from
   those before it gets our k-th number, whatever the clock made it. */
SHARED Word __upsolve_seed(Word first) {
  /* Forked workers would all get the same next number. */
  int is_child = own_pid() != first_pid;
  if (!is_child) lock();
  Word place = 0;
  while (place < seed_count && seeds[place] != first) place++;
  int is_known = place < seed_count;
  if (!is_known && !is_child && place < MOST_SEEDS) {
    seeds[seed_count++] = first;
    is_known = 1;
  }
  if (!is_child) unlock();
  return is_known ? mix(tape[SEEDS], place) : mix(~tape[SEEDS], first);
}

/* What random_device gives in place of `real`. */
SHARED Word __upsolve_entropy(Word real) {
  if (!__upsolve_owns_seeds() || own_pid() != first_pid) return real;
  return mix(tape[SEEDS], MOST_SEEDS + __atomic_fetch_add(&entropy_count, 1, __ATOMIC_RELAXED));
}

static Word take_draw(Word real, Word span) {
  Word at = mix(0, real) % slot_count;
  while (slots[at].place && slots[at].real != real) at = (at + 1) % slot_count;
  if (slots[at].place) return tape[HEAD + slots[at].place - 1];
  Word place = tape[USED];
  if (place == tape[MOST_REPORTED]) return real;
  Word value = place < tape[GIVEN] ? tape[HEAD + place] : tape[STREAM] ? mix(tape[STREAM], place) : real;
  slots[at].real = real;
  slots[at].place = tape[USED] = place + 1;
  return tape[HEAD + place] = span ? value % span : value;
}

/* Gets what the real engine drew, below `span`, where a span of 0 is 2^64. */
SHARED Word __upsolve_draw(Word real, Word span) {
  static Word calls;
  start();
  if (!tape[MOST_REPORTED]) return real;
  tape[FINGERPRINT] = real;
  /* With the tape full and nothing replaced, there is no more to do. */
  if (!tape[STREAM] && tape[USED] == tape[MOST_REPORTED]) return real;
  if (own_pid() != first_pid) {
    tape[USED] = tape[IS_SPOILT] = 1;
    return real;
  }
  lock();
  if (++calls == tape[MOST_DRAWS]) REAL(void, _exit, (int))(1);
  Word value = take_draw(real, span);
  unlock();
  return span ? value % span : value;
}

static int real_rand(void) {
  static int (*real)(void);
  if (!real) real = REAL(int, rand, (void));
  return real();
}

static long real_random(void) {
  static long (*real)(void);
  if (!real) real = REAL(long, random, (void));
  return real();
}

static void replace_rand_seed(void) {
  if (!__upsolve_owns_seeds()) return;
  REAL(void, srand, (unsigned))((unsigned) __upsolve_seed((Word) real_rand()));
}

HOOK(void, srand, (unsigned seed)) {
  start();
  REAL(void, srand, (unsigned))(seed);
  replace_rand_seed();
}

HOOK(void, srandom, (unsigned seed)) {
  start();
  REAL(void, srandom, (unsigned))(seed);
  if (!__upsolve_owns_seeds()) return;
  REAL(void, srandom, (unsigned))((unsigned) __upsolve_seed((Word) real_random()));
}

HOOK(int, rand, (void)) {
  start();
  return (int) __upsolve_draw((Word) real_rand(), RAND_MAX + 1ULL);
}

HOOK(long, random, (void)) {
  start();
  return (long) __upsolve_draw((Word) real_random(), 1ULL << 31);
}

HOOK(long, time, (long *result)) {
  start();
  long now = REAL(long, time, (long *))(0) + (long) tape[SECONDS_AHEAD];
  return result ? *result = now : now;
}
