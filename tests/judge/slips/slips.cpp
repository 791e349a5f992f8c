#include <algorithm>
#include <cassert>
#include <cstdio>
#include <map>
#include <numeric>
#include <queue>
#include <set>
#include <string>
#include <unistd.h>
#include <vector>
using namespace std;

int cells[9];
int fill(int n) { for (int i = 0; i < n; i++) cells[i % 9] = i; } // [return] FAILS without a return
int plusOne(int n) { return n + 1; }
int down(int n) {
  fflush(stderr);
  return n == 0 ? 0 : down(plusOne(n) % 7 + 1); // [tail] FAILS recursion .* endless
}
void visit(int v, vector<int>& seen) {
  seen[v] = 1;
  for (int next : {1 - v, v}) visit(next, seen); // [dfs] FAILS recursion .* endless
}
[[gnu::noinline]] int roomy(int n) { volatile char all[400000000]; all[n] = 1; return all[0]; } // [locals] RE local arrays

int main() {
  alarm(60); // In case nothing else stops a loop.
  char word[20];
  int two;
  scanf("%19s %d", word, &two);
  string slip = word;
  vector<int> v(two, 1);
  set<int> s{1, 3};
  map<int, int> m{{1, 1}, {3, 3}, {5, 5}};
  long low = 0, high = two;
  int x = 0;
  if (slip == "return") x = fill(two);
  if (slip == "tail") x = down(two);
  if (slip == "dfs") visit(0, v);
  if (slip == "locals") x = roomy(two);
  if (slip == "search") while (low < high) low = (low + high) / 2, cells[low]++, cells[low]--, fflush(stderr); // [search] TLE loop that never ends
  if (slip == "erase") s.erase(s.find(two)); // [erase] FAILS erase is given end\(\)
  if (slip == "end") x = *s.lower_bound(two + 5); // [end] FAILS the iterator is end\(\)
  if (slip == "begin") x = *prev(s.lower_bound(two - 5)); // [begin] FAILS moved (back|outside)
  if (slip == "stale") for (auto it = m.begin(); it != m.end(); ++it) m.erase(it); // [stale] FAILS no longer valid
  if (slip == "grow") for (int e : v) v.push_back(e); // [grow] FAILS no longer valid|was freed
  if (slip == "less") sort(v.begin(), v.end(), [](int a, int b) { return a <= b; }); // [less] FAILS use < and not <=
  if (slip == "unsorted") v = {3, 1, 3, 1}, x = binary_search(v.begin(), v.end(), two); // [unsorted] FAILS not sorted
  if (slip == "queue") x = queue<int>().front(); // [queue] FAILS front\(\) on an empty queue
  if (slip == "heap") x = priority_queue<int>().top(); // [heap] FAILS top\(\) on an empty priority_queue
  if (slip == "text") x = slip[two + 9]; // [text] FAILS index out of the bounds of a string
  if (slip == "huge") x = vector<long>(50000000000 * two).at(two); // [huge] FAILS asks for 800000000000 bytes \(745 GB\)
  if (slip == "large") x = vector<int>(100000000 * two).at(two); // [large] MLE asks for 800000000 bytes \(763 MB\)
  if (slip == "negative") v.resize(-two); // [negative] RE a vector is given a size that is negative
  if (slip == "at") x = v.at(two); // [at] RE out of the bounds of this vector
  if (slip == "key") x = m.at(two); // [key] RE not in the map
  if (slip == "substr") slip = slip.substr(two + 9); // [substr] RE out of the bounds of this string
  if (slip == "stoi") x = stoi(slip); // [stoi] RE stoi is given a text that is not a number
  if (slip == "array") x = cells[two + 8]; // [array] FAILS ^index 10 is out of bounds for int \[9\]$
  if (slip == "cell") x = cells[two + 9]; // [cell] FAILS ^index 11 is out of bounds for int ?\[9\]$
  if (slip == "index") v[two] = 1; // [index] FAILS ^index out of the bounds of a vector$
  if (slip == "pop") v.clear(), v.pop_back(); // [pop] FAILS ^pop_back\(\) on an empty vector$
  if (slip == "sum") v = {2000000000, two * 1000000000}, x = accumulate(v.begin(), v.end(), 0); // [sum] WA ^signed integer overflow: 2000000000 \+ 2000000000 does not fit in int$
  if (slip == "block") ((volatile int*) new int[two])[two] = 1; // [block] FAILS ^(write|an access is) out of the bounds of (a heap block|its array)$
  if (slip == "assert") assert(two == 1); // [assert] RE ^assertion failed: two == 1$
  if (slip == "throw") throw two; // [throw] RE ^uncaught int$
  printf("%d\n", x);
}
