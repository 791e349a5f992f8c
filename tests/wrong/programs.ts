// Plausible wrong programs. Most are a C++ baseline with one slip, so that the
// slip is all there is to read.

export interface Wrong {
  /** A whole program in this folder, or else edits to the baseline. */
  file?: string;
  edits?: [right: string, wrong: string][];
  /** The fault cannot show in 30 tokens. */
  needsLargeInput?: true;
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
      needsLargeInput: true,
    },
  },
  ropeway: {
    "is greedy": { file: "ropeway_greedy.cpp" },
    "overflows 32 bits": { edits: [["cout << best", "cout << int(best)"]] },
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
      needsLargeInput: true,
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
    "tries all three budgets": {
      file: "gambling_slow.cpp",
      needsLargeInput: true,
    },
  },
};
