// Plausible wrong programs. Most are a C++ baseline with one slip, so that the
// slip is all there is to read.

export interface Wrong {
  /** A whole program in this folder, or else edits to the baseline. */
  file?: string;
  edits?: [right: string, wrong: string][];
  /** The fault cannot show in 30 tokens. */
  needsLargeInput?: true;
  /** Its only fault is time, so it runs under the statement's limit. */
  isSlow?: true;
  /** Its answers may well be right, so it runs under --sanitize. */
  needsSanitizers?: true;
  /** The source line that the likely cause must name, and what it must say. */
  cause?: { line: RegExp; message: RegExp };
}

export const WRONG: Record<string, Record<string, Wrong>> = {
  dawn: {
    "never splits a colour": {
      edits: [["n + c, own + 1, own)", "n + c, 1, 0)"], [
        "n + g + c, own, own)",
        "n + g + c, 0, 0)",
      ]],
    },
    "is greedy, and keeps its first matching": {
      edits: [["cursor = head;", "if (total) return total; cursor = head;"]],
    },
    "lets a colour lead all of its own scenes": {
      edits: [["n + g + c, own, own)", "n + g + c, own + 1, own)"]],
    },
    "takes the last colour for the main one": {
      edits: [["max(mainOf[i], colour)", "colour"]],
    },
    "has a vector one too short": {
      edits: [["next(n, -1);", "next(n, -1); next.pop_back();"]],
      needsSanitizers: true,
      cause: {
        line: /next\[/,
        message: /^index out of the bounds of a vector$/,
      },
    },
    "takes colour 0 for no colour": {
      edits: [[
        "if (mains[c] == colour)",
        "if (own || (colour && mains[c] == colour))",
      ]],
    },
    "rounds colours to floats": {
      edits: [["cin >> colour,", "cin >> colour, colour = float(colour),"]],
    },
    "overflows 16-bit scene numbers": {
      edits: [["vector<int> leader", "vector<short> leader"]],
      needsLargeInput: true,
    },
    "looks colours up by counting": {
      edits: [[
        "lower_bound(mains.begin(), mains.end(), colour) - mains.begin()",
        "count_if(mains.begin(), mains.end(), [&](int m) { return m < colour; })",
      ]],
      isSlow: true,
    },
  },
  ropeway: {
    "is greedy": { file: "ropeway_greedy.cpp" },
    "overflows 32 bits": { edits: [["cout << best", "cout << int(best)"]] },
    "adds totals as ints": {
      edits: [[
        "best[window[front]] + cost[i]",
        "int(best[window[front]]) + int(cost[i])",
      ]],
      cause: {
        line: /int\(cost/,
        message: /^signed integer overflow: .* does not fit in int$/,
      },
    },
    "has an infinity of 0x3f3f3f3f": { edits: [["LLONG_MAX", "0x3f3f3f3f"]] },
    "has an infinity of 1e14": {
      edits: [["LLONG_MAX", "1e14"]],
      needsLargeInput: true,
    },
    "looks one position too few past a change": {
      edits: [["at + k - 1)", "at + max(0, k - 2))"]],
    },
    "keeps the last change": {
      edits: [["last), swap(cost[at], value);", "last);"]],
    },
    "keeps the last case's table": {
      edits: [["behind.assign(n + 2, 0)", "behind.resize(n + 2)"]],
    },
    "rounds totals to floats": {
      edits: [["cout << best", "cout << (long long) float(best)"]],
    },
    "sweeps to the top for every change": {
      edits: [["min(n + 1, at + k - 1)", "n + 1"]],
      isSlow: true,
    },
  },
  gambling: {
    "is greedy": { file: "gambling_greedy.cpp" },
    "does not sort": { edits: [["x[2] < y[2]", "false"]] },
    "never spends the third budget to the end": {
      edits: [["was + c3 <= p3", "was + c3 < p3"]],
    },
    "keeps the last case's table": {
      edits: [["fill_n(load[a], p2 + 1, 0)", ""]],
    },
    "overflows 8-bit cells": { edits: [["short load", "unsigned char load"]] },
    "solves a problem many times": {
      edits: [["int b = p2; b >= 0; b--", "int b = 0; b <= p2; b++"]],
    },
    "has a table one too small": {
      edits: [["p1 >> p2 >> p3;", "p1 >> p2 >> p3; p2 = min(p2, 499);"]],
    },
    "indexes before the start of a row": {
      edits: [["b >= c2)", "b >= c2 - 1)"]],
      needsSanitizers: true,
      cause: { line: /\[b - c2\]/, message: /^index -1 is out of bounds/ },
    },
    "tries all three budgets": {
      file: "gambling_slow.cpp",
      isSlow: true,
    },
  },
};
