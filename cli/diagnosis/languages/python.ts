import {
  type Dialect,
  type Finding,
  overflowIn,
  type Sample,
} from "../dialect.ts";

export const python: Dialect = {
  readers: [traceback, segfault],
  canEndQuietly: true,
  readSample,
  probes: ({ verdict, isSegfault }) =>
    verdict === "TLE" || verdict === "MLE" || isSegfault
      ? [{
        env: { PYTHONFAULTHANDLER: "1" },
        lastWord: { signal: "SIGABRT", seconds: 1 },
      }]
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
    return overflowIn(trace, "RecursionError");
  }
  return { fault, trace, mayBeDebugging: /^Exception\b/.test(fault) };
}

function segfault(stderr: string): Finding | undefined {
  const sample = /^Fatal Python error: Segm/m.test(stderr) &&
    readSample(stderr);
  return sample && sample.isDeep ? overflowIn(sample.trace) : undefined;
}

/** The newest thread comes first. PyPy's lines are approximate, and do not match. */
function readSample(stderr: string): Sample | undefined {
  const [, trace] = stderr.match(/\(most recent call first\):\n([^]*)/) ?? [];
  return trace ? { trace, isDeep: /^ +\.\.\.$/m.test(trace) } : undefined;
}
