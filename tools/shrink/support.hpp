// What the problems share: strict reading, seeded numbers and printing.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <numeric>
#include <queue>
#include <random>
#include <set>
#include <string>
#include <thread>
#include <utility>
#include <vector>
using namespace std;
using Long = long long;
using Longs = vector<Long>;

const Long MOST = 2000000;
const Long BILLION = 1000000000;
const Long MOD = 998244353;

bool isValidating;
bool isWrong;
mt19937_64 rng;

void require(bool isMet) {
  if (!isMet) exit(3);
}

// A word of the alphabet, and then exactly the byte `after`.
string readWord(const string& alphabet, char after = '\n') {
  string word;
  for (int c; (c = getchar_unlocked()) != after; word += c) {
    require(c != EOF && alphabet.find(c) != string::npos);
  }
  require(!word.empty());
  return word;
}

Long readInt(Long min, Long max, char after = ' ') {
  static const string digits = "0123456789-";
  string word = readWord(digits, after);
  Long value = atoll(word.c_str());
  require(to_string(value) == word && min <= value && value <= max);
  return value;
}

Long readLast(Long min, Long max) { return readInt(min, max, '\n'); }

Longs readRow(Long length, Long min, Long max) {
  Longs row;
  while (length--) row.push_back(readInt(min, max, length ? ' ' : '\n'));
  if (row.empty()) require(getchar_unlocked() == '\n');
  return row;
}

// The validator stops here, and the programs go on to solve.
void readEnd() {
  require(getchar_unlocked() == EOF);
  if (isValidating) exit(0);
}

Long pick(Long min, Long max) { return min + rng() % (max - min + 1); }

void print(const Longs& row) {
  for (size_t i = 0; i < row.size(); i++) printf(i ? " %lld" : "%lld", row[i]);
  puts("");
}

Longs pickRow(Long length, Long min, Long max) {
  Longs row(length);
  for (Long& value : row) value = pick(min, max);
  return row;
}

Longs pickOrder(Long length, Long first) {
  Longs order(length);
  iota(order.begin(), order.end(), first);
  for (Long i = 1; i < length; i++) swap(order[i], order[pick(0, i)]);
  return order;
}

string pickWord(Long length, const string& alphabet) {
  string word;
  while (length--) word += alphabet[pick(0, alphabet.size() - 1)];
  return word;
}

struct Sets {
  Longs above;
  explicit Sets(Long size) : above(size) { iota(above.begin(), above.end(), 0); }
  Long find(Long v) {
    while (above[v] != v) v = above[v] = above[above[v]];
    return v;
  }
  bool join(Long u, Long v) {
    if (find(u) == find(v)) return false;
    above[find(u)] = find(v);
    return true;
  }
};

struct Fenwick {
  Longs sums;
  explicit Fenwick(Long size) : sums(size + 1) {}
  void add(size_t at, Long value) {
    for (at++; at < sums.size(); at += at & -at) sums[at] += value;
  }
  Long before(Long end) { return end ? sums[end] + before(end & (end - 1)) : 0; }
};

// `generate` prints an input that grows with its argument. `solve` reads one,
// and makes the problem's slip if `isWrong`.
struct Problem {
  void (*generate)(Long);
  void (*solve)();
};
map<string, Problem> problems;

struct Define {
  Define(const string& name, void (*generate)(Long), void (*solve)()) {
    problems[name] = {generate, solve};
  }
};
