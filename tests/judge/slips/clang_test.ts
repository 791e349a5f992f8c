import { NO_CLANG } from "../../support.ts";
import { testSample } from "./samples.ts";

// As on macOS. One of each kind of report is enough. A stop may find no line in
// clang's code, so its endless loop is "spin", which is a single instruction.
const CLANG = "clang++ -stdlib=libc++";
testSample(
  "slips.cpp",
  NO_CLANG,
  CLANG,
  /^(return|tail|dfs|spin|huge|negative|at|key|cell|throw)$/,
);
testSample("innocent.cpp", NO_CLANG, CLANG, /hash|lookalike/);
