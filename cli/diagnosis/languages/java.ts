import {
  type Dialect,
  type Finding,
  lastMatch,
  overflowIn,
  reword,
  type Sample,
  type Wording,
} from "../dialect.ts";

/** The JVM prints no more than 1,024. */
const DEEP_FRAMES = 1000;

const PROBE_OPTIONS = [
  "-XX:+DisplayVMOutputToStderr",
  // Or a tight loop would not stop for its stack to be printed.
  "-XX:+UseCountedLoopSafepoints",
  // Or an overflow takes five times the stack's memory before it is thrown.
  "-XX:StackReservedPages=0",
];

/** Exceptions that come with no message, or with one about Java's insides. */
const EXCEPTIONS: readonly Wording[] = [
  [
    /^(NullPointerException)(?!.*because "\w)/,
    "$1: a value here is null, as one read past the end of the input is",
  ],
  [
    /^(NoSuchElementException)$/,
    "$1: the input or a collection has no more to give",
  ],
  [
    /^(InputMismatchException)$/,
    "$1: the next word of the input is not of this type",
  ],
  [
    /^(ConcurrentModificationException)$/,
    "$1: a collection is changed during a loop over it",
  ],
  [/^(EmptyStackException)$/, "$1: the stack is empty"],
];

export const java: Dialect = {
  readers: [exception],
  canEndQuietly: true,
  readSample,
  probes: ({ verdict, hasCause }) =>
    (verdict === "TLE" || verdict === "MLE") && !hasCause
      ? [{
        env: {
          JDK_JAVA_OPTIONS: PROBE_OPTIONS.join(" "),
        },
        lastWord: { signal: "SIGQUIT", seconds: 1 },
      }]
      : [],
};

/** Uncaught, or printed by the program. Of a chain of causes, the first to happen. */
function exception(stderr: string): Finding | undefined {
  const match = lastMatch(
    stderr,
    /(?:^|Exception in thread ".*?" |Caused by: )(?:[a-z]\w*\.)*([\w$]+(?::.*)?)\r?\n\tat /gm,
  );
  if (!match) return undefined;
  const [, message] = match;
  const trace = stderr.slice(match.index);
  if (message === "StackOverflowError") return overflowIn(trace, message);
  const fault = reword(message, EXCEPTIONS) ?? message;
  return {
    fault,
    trace,
    mayBeDebugging: /^(Exception|Throwable)\b/.test(message),
  };
}

/** A thread that waits for another is not where the time goes. */
function readSample(stderr: string): Sample {
  const threads = stderr.split("Full thread dump")[1]?.split("\n\n") ?? [];
  const running = threads.filter((thread) =>
    /State: RUNNABLE\n\tat /.test(thread)
  );
  const trace = running.join("\n");
  return { trace, isDeep: trace.split("\tat ").length > DEEP_FRAMES };
}
