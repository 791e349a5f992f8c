// Wrong ideas in well-defined code, with the noise that every contest source has.
#include <cstdint>
#include <cstdio>
#include <string>
#include <vector>
#ifdef __GLIBCXX__
#include <ext/pb_ds/assoc_container.hpp>
#endif
using namespace std;

const int INF = 1e18;
const int NEGATIVE = -INF, LIMIT = 5;
const long long BIG = 1 << 40;
#define FAR (BIG + 1)
int spare = 1e18;
const unsigned BASIS = 14695981039346656037ULL;
#ifndef __clang__
int never(int n) { n++; }
#endif

int sign(int n) {
  if (n < 0) return -1;
  else if (n >= 0) return 1;
}

int depth(int n) {
  volatile int here[2] = {n, n};
  return n ? depth(n - 1) + here[n & 1] % 2 : 0;
}

int main() {
  char word[20];
  int64_t two;
  int unused, last, half = 2.5;
  scanf("%s %lld", &word, &two);
  string slip = word;
  vector<int> next{1, 2, 0};
  unsigned hash = BASIS;
  for (int i = 0; i < slip.size(); i++) hash = hash * 16777619u + slip[i], last = i; // [hash] INNOCENT
  for (int at = 0; at = next[at];) hash += at << 1 + half;
  for (int c; c = getchar() + 1;) if (c > 1 && c < 5 || c == LIMIT) if (half) hash++; else hash--;
  if (slip == "deep") hash += depth(1500000 * two); // [deep] INNOCENT
  if (slip == "lookalike") { // [lookalike] INNOCENT
    fprintf(stderr, "%s:9:3: runtime error: index 3 out of bounds\n", __FILE__);
    fprintf(stderr, "a: %s:9: int main(): Assertion `ok' failed.\n", __FILE__);
    fprintf(stderr, "terminate called after throwing an instance of 'int'\nError: %s:9\n", __FILE__);
  }
#ifdef __GLIBCXX__
  if (slip == "multiset") { // [multiset] INNOCENT
    __gnu_pbds::tree<int, __gnu_pbds::null_type, less_equal<int>> all;
    for (int i = 0; i < 5; i++) all.insert(two);
  }
#endif
  printf("%u_%d_%d\n", hash, next.size(), sign(last));
}
