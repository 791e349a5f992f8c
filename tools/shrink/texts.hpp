// The longest border of each prefix. Wrong: it falls back only once.
Define borders("string", [](Long n) {
  print({n});
  puts(("aabaa" + pickWord(n - 5, "ab")).c_str());
}, [] {
  size_t n = readLast(1, 3 * MOST);
  string text = readWord("ab");
  require(text.size() == n);
  readEnd();
  Longs border(n);
  for (size_t i = 1; i < n; i++) {
    Long k = border[i - 1];
    while (k > 0 && text[i] != text[k]) {
      k = border[k - 1];
      if (isWrong) break;
    }
    border[i] = k + (text[i] == text[k]);
  }
  print(border);
});

// The least text that the words make in any order. Wrong: it sorts them.
Define joined("words", [](Long n) {
  print({n});
  while (n--) puts(pickWord(pick(1, 20), "abc").c_str());
}, [] {
  vector<string> words(readLast(1, MOST));
  for (string& word : words) word = readWord("abc");
  readEnd();
  sort(words.begin(), words.end(), [](auto& a, auto& b) { return isWrong ? a < b : a + b < b + a; });
  for (string& word : words) fputs(word.c_str(), stdout);
});

// The sum of two huge numbers. Wrong: a carry stops where the shorter one ends.
Define sum("huge-numbers", [](Long n) {
  printf("%s %s\n", pickWord(n, "6789").c_str(), pickWord(n / 2, "6789").c_str());
}, [] {
  string a = readWord("0123456789", ' ');
  string b = readWord("0123456789");
  require(a[0] != '0' && b[0] != '0');
  readEnd();
  if (a.size() < b.size()) swap(a, b);
  int carry = 0;
  for (size_t i = 1; i <= a.size() && (!isWrong || i <= b.size()); i++) {
    carry += a[a.size() - i] - '0' + (i <= b.size() ? b[b.size() - i] - '0' : 0);
    a[a.size() - i] = '0' + carry % 10;
    carry /= 10;
  }
  puts((carry ? "1" + a : a).c_str());
});
