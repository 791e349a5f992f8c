// "0 p x" sets a value, and "1 l r" sums l to r - 1. Wrong: a value that is set
// twice is taken to have kept its first.
Define updates("tagged-queries", [](Long n) {
  print({n, n});
  print(pickRow(n, 0, BILLION));
  for (Long i = 0; i < n; i++) {
    Long at = pick(0, n - 1);
    print(pick(0, 1) ? Longs{0, at, pick(0, BILLION)} : Longs{1, at, pick(at + 1, n)});
  }
}, [] {
  Long n = readInt(1, MOST);
  vector<Longs> queries(readLast(1, MOST));
  Longs values = readRow(n, 0, BILLION);
  for (Longs& query : queries) {
    Long isSum = readInt(0, 1);
    Long at = readInt(0, n - 1);
    query = {isSum, at, isSum ? readLast(at + 1, n) : readLast(0, BILLION)};
  }
  readEnd();
  Fenwick tree(n);
  for (Long i = 0; i < n; i++) tree.add(i, values[i]);
  for (Longs& query : queries) {
    Long at = query[1];
    if (query[0]) print({tree.before(query[2]) - tree.before(at)});
    else tree.add(at, query[2] - (isWrong ? values[at] : exchange(values[at], query[2])));
  }
});

// The least value from l to r. Wrong: its table has too few levels.
Define least("range-queries", [](Long n) {
  print({n});
  print(pickRow(n, 1, BILLION));
  print({n / 2});
  for (Long i = 0; i < n / 2; i++) {
    Long from = pick(1, n);
    print({from, pick(from, n)});
  }
}, [] {
  Long n = readLast(1, MOST);
  vector<Longs> table{readRow(n, 1, BILLION)};
  vector<pair<Long, Long>> queries(readLast(1, MOST));
  for (auto& [from, to] : queries) from = readInt(1, n), to = readLast(from, n);
  readEnd();
  for (Long half = 1; 2 * half <= n; half *= 2) {
    Longs row = table.back();
    for (Long i = 0; i + half < n; i++) row[i] = min(row[i], row[i + half]);
    table.push_back(row);
  }
  for (auto [from, to] : queries) {
    Long level = __lg(to - from + 1);
    if (isWrong) level = min(level, 3LL);
    print({min(table[level][from - 1], table[level][to - (1 << level)])});
  }
});

// "join u v" and "ask u v". Wrong: it links the vertex, and not its root.
Define joins("union-find", [](Long n) {
  print({n, n});
  for (Long i = 0; i < n; i++) {
    printf("%s %lld ", pick(0, 2) ? "join" : "ask", pick(0, n - 1));
    print({pick(0, n - 1)});
  }
}, [] {
  Long n = readInt(1, MOST);
  vector<tuple<string, Long, Long>> queries(readLast(1, MOST));
  for (auto& [kind, u, v] : queries) {
    kind = readWord("joinask", ' ');
    require(kind == "join" || kind == "ask");
    u = readInt(0, n - 1), v = readLast(0, n - 1);
  }
  readEnd();
  Sets sets(n);
  for (auto& [kind, u, v] : queries) {
    if (kind == "ask") print({sets.find(u) == sets.find(v)});
    else if (!isWrong) sets.join(u, v);
    else if (sets.find(u) != sets.find(v)) sets.above[u] = sets.find(v);
  }
});
