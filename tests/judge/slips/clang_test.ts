import { NO_CLANG } from "../../support.ts";
import { testSample } from "./samples.ts";

// As on macOS. One of each kind of report is enough.
const CLANG = "clang++ -stdlib=libc++";
testSample(
  "slips.cpp",
  NO_CLANG,
  CLANG,
  /^(return|tail|dfs|search|huge|negative|at|key|cell|throw)$/,
);
testSample("innocent.cpp", NO_CLANG, CLANG, /hash|lookalike/);
