// The longest rising subsequence. Wrong: it lets equal values follow each other.
Define rising("array", [](Long n) {
  print({n});
  print(pickRow(n, 1, n / 50));
}, [] {
  Longs values = readRow(readLast(1, 3 * MOST), 1, BILLION);
  readEnd();
  Longs ends;
  for (Long value : values) {
    auto place = lower_bound(ends.begin(), ends.end(), value + isWrong);
    if (place == ends.end()) ends.push_back(value);
    else *place = value;
  }
  print({Long(ends.size())});
});

// The most jobs that do not overlap. Wrong: it takes them by their starts.
Define jobs("two-lists", [](Long n) {
  print({n});
  print(pickRow(n, 1, BILLION));
  print(pickRow(n, 1, 100000));
}, [] {
  Long n = readLast(1, MOST);
  Longs starts = readRow(n, 1, BILLION);
  Longs lengths = readRow(n, 1, BILLION);
  readEnd();
  multimap<Long, Long> order;
  for (Long i = 0; i < n; i++) order.emplace(starts[i] + (isWrong ? 0 : lengths[i]), i);
  Long time = 0;
  Long taken = 0;
  for (auto [_, i] : order) {
    if (starts[i] >= time) taken++, time = starts[i] + lengths[i];
  }
  print({taken});
});

// The order of a permutation. Wrong: it multiplies the distinct cycle lengths.
Define cycles("permutation", [](Long n) {
  print({n});
  print(pickOrder(n, 1));
}, [] {
  Long n = readLast(1, MOST);
  Longs next = readRow(n, 1, n);
  require(Long(set<Long>(next.begin(), next.end()).size()) == n);
  readEnd();
  set<Long> lengths;
  for (Long start = 0; start < n; start++) {
    Long length = 0;
    for (Long at = start; next[at]; length++) at = exchange(next[at], 0) - 1;
    if (length) lengths.insert(length);
  }
  Longs factors;
  Long order = 1;
  for (Long length : lengths) {
    if (!isWrong) for (Long factor : factors) length /= gcd(length, factor);
    factors.push_back(length);
    order = order * length % MOD;
  }
  print({order});
});

// The closest of distinct points. Wrong: it compares each with only the next two.
Define closest("points", [](Long n) {
  print({n});
  for (Long x : pickOrder(n, -n / 2)) print({x, pick(-BILLION, BILLION)});
}, [] {
  set<pair<Long, Long>> seen;
  for (Long n = readLast(2, MOST); n--;) {
    Long x = readInt(-BILLION, BILLION);
    require(seen.emplace(x, readLast(-BILLION, BILLION)).second);
  }
  readEnd();
  vector<pair<Long, Long>> points(seen.begin(), seen.end());
  Long best = 9 * BILLION * BILLION;
  for (size_t i = 0; i < points.size(); i++) {
    for (size_t j = i + 1; j < points.size() && (!isWrong || j <= i + 2); j++) {
      Long dx = points[j].first - points[i].first;
      Long dy = points[j].second - points[i].second;
      if (dx * dx >= best) break;
      best = min(best, dx * dx + dy * dy);
    }
  }
  print({best});
});

// In each case, the pairs that add up to k. Wrong: it clears only counts up to n.
Define pairs("cases", [](Long size) {
  print({size / 50});
  for (Long i = 0; i < size / 50; i++) {
    Long n = pick(1, 120);
    print({n, pick(2, 200)});
    print(pickRow(n, 1, 100));
  }
}, [] {
  vector<pair<Long, Longs>> cases;
  for (Long left = readLast(1, MOST); left--;) {
    Long n = readInt(1, MOST);
    Long k = readLast(2, 200);
    cases.emplace_back(k, readRow(n, 1, 100));
  }
  readEnd();
  Longs counts(201);
  for (auto& [k, values] : cases) {
    fill_n(counts.begin(), isWrong ? min<size_t>(values.size() + 1, 201) : 201, 0);
    Long found = 0;
    for (Long value : values) found += k > value ? counts[k - value] : 0, counts[value]++;
    print({found});
  }
});

// The best sum of one value from each list, all at different places in
// neighbouring lists. Wrong: it is greedy.
Define choices("counted-rows", [](Long size) {
  print({size / 20});
  for (Long i = 0; i < size / 20; i++) {
    Longs row = pickRow(pick(3, 50), 1, BILLION);
    row[0] = row.size() - 1;
    print(row);
  }
}, [] {
  vector<Longs> lists(readLast(1, MOST));
  for (Longs& list : lists) list = readRow(readInt(2, 50), 1, BILLION);
  readEnd();
  Longs best(2);
  for (Longs& list : lists) {
    for (size_t i = 0; i < list.size(); i++) {
      Long before = -BILLION * BILLION;
      for (size_t j = 0; j < best.size(); j++) if (j != i) before = max(before, best[j]);
      list[i] += before;
    }
    best = list;
    Long top = *max_element(best.begin(), best.end());
    if (isWrong) for (Long& sum : best) if (sum < top) sum = -BILLION * BILLION;
  }
  print({*max_element(best.begin(), best.end())});
});

// Sums over subsets, of 2^n values. Wrong: it reduces too late for 32 bits.
Define subsets("power-of-two", [](Long size) {
  Long n = __lg(size) + 1;
  print({n});
  print(pickRow(1 << n, 0, MOD - 1));
}, [] {
  Long n = readLast(0, 22);
  Longs sums = readRow(1 << n, 0, MOD - 1);
  readEnd();
  for (Long bit = 0; bit < n; bit++) {
    for (Long i = 0; i < 1 << n; i++) if (i >> bit & 1) sums[i] += sums[i ^ 1 << bit];
  }
  for (Long& sum : sums) sum = (isWrong ? unsigned(sum) : sum) % MOD;
  print(sums);
});

// The sum of a list. Wrong: it takes the value 777 for the end of the list.
Define total("rare-value", [](Long n) {
  print({n});
  Longs values = pickRow(n, 1, n);
  values[n / 3] = 777;
  print(values);
}, [] {
  Longs values = readRow(readLast(1, 3 * MOST), 1, BILLION);
  readEnd();
  auto end = isWrong ? find(values.begin(), values.end(), 777) : values.end();
  print({accumulate(values.begin(), end, 0LL)});
});

// The same, from 600,000 tokens and with programs about as slow as Python or Java.
Define slow("slow-helpers", [](Long n) { problems["rare-value"].generate(3 * n); }, [] {
  fseek(stdin, 0, SEEK_END);
  this_thread::sleep_for(chrono::microseconds(400000 + ftell(stdin)));
  rewind(stdin);
  problems["rare-value"].solve();
});
