import type { Variant } from "../../programs/build/program.ts";
import {
  type Dialect,
  type Finding,
  overflowIn,
  type Sample,
} from "../dialect.ts";

const DUMP: Variant = {
  env: { PYTHONFAULTHANDLER: "1" },
  lastWord: { signal: "SIGABRT", seconds: 1 },
};
/** For PyPy, whose dump has only approximate lines. It sees one thread. */
const INTERRUPT: Variant = { lastWord: { signal: "SIGINT", seconds: 1 } };

export const python: Dialect = {
  readers: [traceback, segfault],
  canEndQuietly: true,
  readSample,
  probes: ({ verdict, isSegfault }) =>
    verdict === "TLE"
      ? [DUMP, INTERRUPT]
      : verdict === "MLE" || isSegfault
      ? [DUMP]
      : [],
};

/** Python lists the innermost frame last, and then the exception. */
function traceback(stderr: string): Finding | undefined {
  const start = stderr.lastIndexOf("Traceback (most recent call last):");
  if (start < 0) return undefined;
  const lines = stderr.slice(start).split("\n").slice(1);
  const end = lines.findIndex((line) => /^\S/.test(line));
  if (end < 0) return undefined;
  const fault = lines[end];
  const trace = lines.slice(0, end).reverse().join("\n");
  if (fault.startsWith("RecursionError")) {
    const finding = overflowIn(trace, "RecursionError");
    const advice = "or raise Python's limit with sys.setrecursionlimit";
    return { ...finding, fault: `${finding.fault}, ${advice}` };
  }
  return { fault, trace, mayBeDebugging: /^Exception\b/.test(fault) };
}

function segfault(stderr: string): Finding | undefined {
  const sample = /^Fatal Python error: Segm/m.test(stderr) &&
    readSample(stderr);
  return sample && sample.isDeep ? overflowIn(sample.trace) : undefined;
}

/** In a dump, the newest thread comes first. */
function readSample(stderr: string): Sample {
  const dump = stderr.match(/\(most recent call first\):\n([^]*)/)?.[1];
  if (dump) return { trace: dump, isDeep: /^ +\.\.\.$/m.test(dump) };
  const { fault, trace = "" } = traceback(stderr) ?? {};
  const isOwn = fault === "KeyboardInterrupt" &&
    !trace.includes("threading.py");
  return {
    trace: isOwn ? trace : "",
    isDeep: /repeated \d{3,} more/.test(trace),
  };
}
