string nameOf(Long number) {
  string name;
  for (number = number * 7919 % 11881376; name.size() < 5; number /= 26) name += 'a' + number % 26;
  return name;
}

const string LETTERS = "abcdefghijklmnopqrstuvwxyz";

// Each person points at another. How many are on a cycle? Wrong: it counts all
// that are pointed at.
Define targets("named-targets", [](Long n) {
  print({n});
  for (Long i = 0; i < n; i++) {
    printf("%s %s\n", nameOf(i).c_str(), nameOf((i + pick(1, n - 1)) % n).c_str());
  }
}, [] {
  map<string, string> target;
  for (Long n = readLast(2, MOST); n--;) {
    string name = readWord(LETTERS, ' ');
    require(target.emplace(name, readWord(LETTERS)).second && target[name] != name);
  }
  map<string, Long> pointers;
  for (auto& [_, other] : target) require(target.count(other)), pointers[other]++;
  readEnd();
  Long count = pointers.size();
  for (auto& [name, _] : target) {
    if (isWrong || pointers.count(name)) continue;
    for (string at = target[name]; --pointers[at] == 0; at = target[at]) count--;
  }
  print({count});
});

// Towns are listed, and then roads by their names. How many groups are there?
// Wrong: it takes each road to join two.
Define towns("named-edges", [](Long n) {
  print({n / 2, n});
  for (Long i = 0; i < n / 2; i++) printf("%s%c", nameOf(i).c_str(), i + 1 < n / 2 ? ' ' : '\n');
  for (Long i = 0; i < n; i++) {
    Long from = pick(1, n / 2 - 1);
    printf("%s %s\n", nameOf(from).c_str(), nameOf(pick(0, from - 1)).c_str());
  }
}, [] {
  Long n = readInt(1, MOST);
  Long m = readLast(1, MOST);
  map<string, Long> towns;
  for (Long i = 0; i < n; i++) require(towns.emplace(readWord(LETTERS, i + 1 < n ? ' ' : '\n'), i).second);
  Sets sets(n);
  while (m--) {
    string from = readWord(LETTERS, ' ');
    string to = readWord(LETTERS);
    require(from != to && towns.count(from) && towns.count(to));
    n -= sets.join(towns[from], towns[to]) || isWrong;
  }
  readEnd();
  print({n});
});

// Rows that count themselves, and together name all of 1 to n. Wrong: it takes a
// row of four or more to be sorted.
Define covers("covering-rows", [](Long n) {
  print({n, 2});
  print({2, n - 15, n - 17});
  Longs row = pickOrder(n, 1);
  row.insert(row.begin(), n);
  print(row);
}, [] {
  Long n = readInt(1, MOST);
  set<Long> named;
  Long sorted = 0;
  for (Long m = readLast(1, MOST); m--;) {
    Longs row = readRow(readInt(1, n), 1, n);
    require(set<Long>(row.begin(), row.end()).size() == row.size());
    named.insert(row.begin(), row.end());
    sorted += is_sorted(row.begin(), row.end()) || (isWrong && row.size() >= 4);
  }
  require(Long(named.size()) == n);
  readEnd();
  print({sorted});
});
