import {
  type Dialect,
  type Finding,
  reword,
  type Wording,
} from "../dialect.ts";

const PANICS: readonly Wording[] = [
  [
    /^attempt to subtract with overflow/,
    "a subtraction overflows its type, as an unsigned value does when it would go below 0",
  ],
  [
    /^attempt to add with overflow/,
    "an addition overflows its type, so use a wider one",
  ],
  [
    /^attempt to multiply with overflow/,
    "a multiplication overflows its type, so use a wider one",
  ],
  [
    /^attempt to shift \w+ with overflow/,
    "a shift overflows: it is by as many bits as its type has, or more",
  ],
  [
    /^capacity overflow/,
    "capacity overflow: a collection is given an impossibly large size",
  ],
];

export const rust: Dialect = {
  readers: [panic],
  canEndQuietly: true,
  probes: () => [{
    flags: ["-C", "overflow-checks=on", "-C", "debuginfo=1"],
    // For a panic inside the standard library.
    env: { RUST_BACKTRACE: "1" },
  }],
};

function panic(stderr: string): Finding | undefined {
  // Before Rust 1.73 the message stood in quotes, ahead of the place.
  const match = stderr.match(/panicked at (?:'([^]*?)', .*:\d+:\d+|.*:\n(.*))/);
  if (!match) return undefined;
  const [message] = (match[1] ?? match[2]).split("\n");
  return {
    fault: reword(message, PANICS) ?? message,
    trace: stderr.slice(match.index),
  };
}
