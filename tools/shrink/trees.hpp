using Graph = vector<vector<pair<Long, Long>>>;

// A deep tree whose vertices are shuffled, with weights if `mostWeight` is not 0.
void printTree(Long n, Long base, Long mostWeight) {
  Longs name = pickOrder(n, base);
  for (Long v : pickOrder(n - 1, 1)) {
    Longs edge{name[v], name[pick(max(0LL, v - 1000), v - 1)]};
    if (pick(0, 1)) swap(edge[0], edge[1]);
    if (mostWeight) edge.push_back(pick(1, mostWeight));
    print(edge);
  }
}

Graph readTree(Long n, Long base, bool isWeighted) {
  Graph tree(n);
  Sets sets(n);
  for (Long i = 1; i < n; i++) {
    Long u = readInt(base, base + n - 1) - base;
    Long v = readInt(base, base + n - 1, isWeighted ? ' ' : '\n') - base;
    Long weight = isWeighted ? readLast(1, BILLION) : 1;
    require(sets.join(u, v));
    tree[u].emplace_back(v, weight);
    tree[v].emplace_back(u, weight);
  }
  return tree;
}

struct Walk {
  Longs parent, depth, distance;
  Walk(const Graph& tree, Long root) : parent(tree.size(), -1), depth(tree.size()), distance(depth) {
    for (Longs stack{root}; !stack.empty();) {
      Long u = stack.back();
      stack.pop_back();
      for (auto [v, weight] : tree[u]) {
        if (v == parent[u]) continue;
        parent[v] = u, depth[v] = depth[u] + 1, distance[v] = distance[u] + weight;
        stack.push_back(v);
      }
    }
  }
};

// The longest path. Wrong: it starts from the vertex that is most edges away.
Define diameter("tree", [](Long n) {
  print({n});
  printTree(n, 1, BILLION);
}, [] {
  Graph tree = readTree(readLast(1, MOST), 1, true);
  readEnd();
  Walk first(tree, 0);
  Longs& far = isWrong ? first.depth : first.distance;
  Walk second(tree, max_element(far.begin(), far.end()) - far.begin());
  print({*max_element(second.distance.begin(), second.distance.end())});
});

// Common ancestors, from a list of parents. Wrong: it climbs on when one is
// the other's ancestor.
Define ancestors("parents", [](Long n) {
  print({n, n});
  Longs parents;
  for (Long v = 1; v < n; v++) parents.push_back(pick(0, v - 1));
  print(parents);
  for (Long i = 0; i < n; i++) {
    Long u = pick(0, n - 2);
    print({u, pick(u + 1, n - 1)});
  }
}, [] {
  Long n = readInt(2, MOST);
  vector<pair<Long, Long>> queries(readLast(1, MOST));
  Longs parent = readRow(n - 1, 0, n - 2);
  parent.insert(parent.begin(), 0);
  Longs depth(n);
  for (Long v = 1; v < n; v++) require(parent[v] < v), depth[v] = depth[parent[v]] + 1;
  for (auto& [u, v] : queries) u = readInt(0, n - 2), v = readLast(u + 1, n - 1);
  readEnd();
  for (auto [u, v] : queries) {
    if (depth[u] > depth[v]) swap(u, v);
    while (depth[v] > depth[u]) v = parent[v];
    if (isWrong && u == v) u = v = parent[u];
    while (u != v) u = parent[u], v = parent[v];
    print({u});
  }
});

// "0 v x" adds to a vertex, and "1 u v" sums a path. Wrong: it counts the top of
// the path as it first was.
Define paths("tree-queries", [](Long n) {
  print({n, n / 4});
  print(pickRow(n, 0, BILLION));
  printTree(n, 0, 0);
  for (Long i = 0; i < n / 4; i++) {
    Long isSum = pick(0, 1);
    print({isSum, pick(0, n - 1), pick(0, isSum ? n - 1 : BILLION)});
  }
}, [] {
  Long n = readInt(1, MOST);
  vector<tuple<Long, Long, Long>> queries(readLast(1, MOST));
  Longs values = readRow(n, 0, BILLION);
  Graph tree = readTree(n, 0, false);
  for (auto& [isSum, u, v] : queries) {
    isSum = readInt(0, 1), u = readInt(0, n - 1), v = readLast(0, isSum ? n - 1 : BILLION);
  }
  readEnd();
  Walk walk(tree, 0);
  Longs first = values;
  for (auto [isSum, u, v] : queries) {
    if (!isSum) values[u] += v;
    if (!isSum) continue;
    Long sum = 0;
    for (; u != v; u = walk.parent[u]) {
      if (walk.depth[u] < walk.depth[v]) swap(u, v);
      sum += values[u];
    }
    print({sum + (isWrong ? first : values)[u]});
  }
});
