// The distance from s to t. Wrong: a vertex is done when it is first reached.
Define shortest("digraph", [](Long n) {
  set<pair<Long, Long>> edges;
  while (Long(edges.size()) < n) {
    Long u = pick(0, n / 8 - 1);
    edges.emplace(u, (u + pick(1, n / 8 - 1)) % (n / 8));
  }
  print({n / 8, n, n / 24, n / 12});
  for (auto [u, v] : edges) print({u, v, pick(0, BILLION)});
}, [] {
  Long n = readInt(2, MOST);
  Long m = readInt(1, MOST);
  Long s = readInt(0, n - 1);
  Long t = readLast(0, n - 1);
  vector<map<Long, Long>> edges(n);
  while (m--) {
    Long u = readInt(0, n - 1);
    Long v = readInt(0, n - 1);
    require(s != t && u != v && edges[u].emplace(v, readLast(0, BILLION)).second);
  }
  readEnd();
  Longs best(n, -1);
  best[s] = 0;
  for (set<pair<Long, Long>> queue{{0, s}}; !queue.empty();) {
    auto [distance, u] = queue.extract(queue.begin()).value();
    if (distance > best[u]) continue;
    for (auto [v, weight] : edges[u]) {
      if (best[v] >= 0 && (isWrong || best[v] <= distance + weight)) continue;
      queue.emplace(best[v] = distance + weight, v);
    }
  }
  print({best[t]});
});

// The lightest spanning tree of a connected, simple graph. Wrong: it skips an
// edge if both ends have an edge already.
Define spanning("connected-graph", [](Long n) {
  set<pair<Long, Long>> edges;
  for (Long v = 2; v <= n / 2; v++) edges.emplace(pick(1, v - 1), v);
  while (Long(edges.size()) < n) {
    Long v = pick(2, n / 2);
    edges.emplace(pick(1, v - 1), v);
  }
  print({n / 2, n});
  for (auto [u, v] : edges) print({u, v, pick(1, 100)});
}, [] {
  Long n = readInt(1, MOST);
  vector<tuple<Long, Long, Long>> edges(readLast(n - 1, MOST));
  set<pair<Long, Long>> seen;
  Sets whole(n + 1);
  Long parts = n;
  for (auto& [weight, u, v] : edges) {
    u = readInt(1, n), v = readInt(u + 1, n), weight = readLast(1, 100);
    require(seen.emplace(u, v).second);
    parts -= whole.join(u, v);
  }
  require(parts == 1);
  readEnd();
  sort(edges.begin(), edges.end());
  Sets sets(n + 1);
  Longs isUsed(n + 1);
  Long total = 0;
  for (auto [weight, u, v] : edges) {
    if (isWrong ? isUsed[u] && isUsed[v] : !sets.join(u, v)) continue;
    total += weight, isUsed[u] = isUsed[v] = true;
  }
  print({total});
});

// Whether a graph can be two-coloured. Wrong: it looks only for triangles.
Define colours("long-cycle", [](Long n) {
  n |= 1;
  Longs name = pickOrder(n, 1);
  print({n, n});
  for (Long i : pickOrder(n, 0)) print({name[i], name[(i + 1) % n]});
}, [] {
  Long n = readInt(1, MOST);
  vector<set<Long>> near(n + 1);
  Sets sides(2 * n + 2);
  bool hasTriangle = false;
  for (Long m = readLast(0, MOST); m--;) {
    Long u = readInt(1, n);
    Long v = readLast(1, n);
    require(u != v && near[u].insert(v).second && near[v].insert(u).second);
    for (Long w : near[u]) hasTriangle |= near[v].count(w);
    sides.join(2 * u, 2 * v + 1), sides.join(2 * u + 1, 2 * v);
  }
  readEnd();
  bool isOdd = false;
  for (Long v = 1; v <= n; v++) isOdd |= sides.find(2 * v) == sides.find(2 * v + 1);
  puts((isWrong ? hasTriangle : isOdd) ? "No" : "Yes");
});
