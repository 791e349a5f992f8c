import {
  type Dialect,
  type Finding,
  lastMatch,
  overflowIn,
} from "../dialect.ts";

export const javascript: Dialect = {
  readers: [thrown],
  canEndQuietly: true,
  // With a little more memory, a runaway recursion reaches the end of its stack.
  probes: ({ verdict }) => verdict === "MLE" ? [{}] : [],
};

function thrown(stderr: string): Finding | undefined {
  const error = lastMatch(
    stderr,
    /^(?:error: Uncaught (?:\(in promise\) )?(.*)|(\w*Error\b.*))/gm,
  );
  // For a thrown value with no trace, Node gives the place above the value.
  const value = lastMatch(stderr, /^.*:\d+\n.*\n *\^+\n+(.+)/gm);
  const found = error ?? value;
  if (!found) return undefined;
  const fault = found[1] ?? found[2];
  const trace = `${stderr.slice(found.index)}\n${value?.[0] ?? ""}`;
  if (fault.includes("Maximum call stack")) {
    return overflowIn(trace, "RangeError");
  }
  return { fault, trace, mayBeDebugging: /^Error\b/.test(fault) };
}
