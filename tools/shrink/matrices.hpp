Long sideFor(Long cells) {
  Long side = 1;
  while (side * side < cells) side++;
  return side;
}

vector<Longs> readMatrix(Long height, Long width, Long min, Long max) {
  vector<Longs> matrix(height);
  for (Longs& row : matrix) row = readRow(width, min, max);
  return matrix;
}

// A product of matrices. Wrong: a signed sum is reduced once in 16 terms.
Define product("two-matrices", [](Long size) {
  Long n = sideFor(size / 2);
  print({n, n, n});
  for (Long i = 0; i < 2 * n; i++) print(pickRow(n, MOD / 2, MOD - 1));
}, [] {
  Long n = readInt(1, 2000);
  Long m = readInt(1, 2000);
  Long k = readLast(1, 2000);
  auto left = readMatrix(n, m, 0, MOD - 1);
  auto right = readMatrix(m, k, 0, MOD - 1);
  readEnd();
  for (Longs& row : left) {
    Longs sums(k);
    for (Long j = 0; j < m; j++) {
      for (Long i = 0; i < k; i++) sums[i] += size_t(row[j] * right[j][i]);
      if (j + 1 == m || (j + 1) % (isWrong ? 16 : 8) == 0) for (Long& sum : sums) sum %= MOD;
    }
    print(sums);
  }
});

// The best path down and right through a square. Wrong: it takes the outside for 0.
Define descent("square", [](Long size) {
  Long n = sideFor(size);
  print({n});
  for (Long i = 0; i < n; i++) print(pickRow(n, -1000, 100));
}, [] {
  Long n = readLast(1, 3000);
  auto best = readMatrix(n, n, -1000, 1000);
  readEnd();
  Long outside = isWrong ? 0 : -BILLION;
  for (Long i = 0; i < n; i++) {
    for (Long j = !i; j < n; j++) {
      best[i][j] += max(i ? best[i - 1][j] : outside, j ? best[i][j - 1] : outside);
    }
  }
  print({best[n - 1][n - 1]});
});

// The islands in a grid. Wrong: it counts the cells with no land above or left.
Define islands("grid", [](Long size) {
  Long n = sideFor(size);
  print({n, 2 * n});
  for (Long i = 0; i < n; i++) puts(pickWord(2 * n, "..#").c_str());
}, [] {
  vector<string> grid(readInt(1, 5000));
  size_t width = readLast(1, 5000);
  for (string& row : grid) require((row = readWord(".#")).size() == width);
  readEnd();
  Sets sets(grid.size() * width);
  Long count = 0;
  for (size_t i = 0; i < grid.size(); i++) {
    for (size_t j = 0; j < width; j++) {
      if (grid[i][j] != '#') continue;
      Long cell = i * width + j;
      bool up = i && grid[i - 1][j] == '#' && sets.join(cell, cell - width);
      bool left = j && grid[i][j - 1] == '#' && sets.join(cell, cell - 1);
      count += 1 - (isWrong ? up || left : up + left);
    }
  }
  print({count});
});

// The rows between the one S and the one G of a tall grid. Wrong: it counts a
// row with a wall in the middle twice.
Define corridor("tall-grid", [](Long size) {
  Long n = 5 * size;
  print({n, 3});
  for (Long i = 0; i < n; i++) {
    string row = pickWord(3, "..#");
    if (i == n / 7) row[0] = 'S';
    if (i == n - n / 9) row[2] = 'G';
    puts(row.c_str());
  }
}, [] {
  Long n = readInt(1, 5 * MOST);
  size_t width = readLast(1, 5000);
  Long ends[2] = {};
  Long steps = 0;
  while (n--) {
    string row = readWord(".#SG");
    require(row.size() == width);
    if (ends[0] != ends[1]) steps += 1 + (isWrong && row[width / 2] == '#');
    for (char cell : row) ends[0] += cell == 'S', ends[1] += cell == 'G';
  }
  require(ends[0] == 1 && ends[1] == 1);
  readEnd();
  print({steps});
});
