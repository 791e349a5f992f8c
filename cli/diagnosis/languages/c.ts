// C and C++ are built again with the sanitizers, whose reports are read here.
import type { Variant } from "../../programs/build/program.ts";
import {
  type Dialect,
  type Finding,
  overflowIn,
  reword,
  type Sample,
  type Symptom,
  type Wording,
} from "../dialect.ts";
import { assertion, debugMode, exception } from "./cpp_library.ts";

const SANITIZER_FLAGS: readonly string[] = [
  ...["-g1", "-O1", "-fno-omit-frame-pointer", "-D_GLIBCXX_ASSERTIONS"],
  ...["-fsanitize=address,undefined", "-fno-sanitize-recover=all"],
  // Or an endless recursion could become a loop.
  "-fno-optimize-sibling-calls",
];
/** With -Og, its many templates build in half the time. */
const DEBUG_MODE = ["-D_GLIBCXX_DEBUG", "-Og"];
/**
 * From GCC 15 on, `const int INF = 1e18` is converted at run time, with no warning.
 * This brings the warning back. It also changes the value, so only a probe gets it.
 */
const FOLD_CONSTANTS = "-fno-trapping-math";
/** A request for more is refused, and so reported, before it can be touched. */
const HUGE_MB = 16_384;

const REPORT_START =
  /^(={60,}$|==\d+==|AddressSanitizer:DEADLYSIGNAL|.*: runtime error: )/m;
const STACK = /^ *#0 /m;

const UNDEFINED: readonly Wording[] = [
  [/^(.*) cannot be represented in type '([^']*)'/, "$1 does not fit in $2"],
  [
    /^(index -?\d+) out of bounds for type '([\w ]+[\[\]\d]*)'/,
    "$1 is out of bounds for $2",
  ],
  [/^(index -?\d+) out of bounds/, "$1 is out of the bounds of its array"],
  [
    /null pointer/,
    "a null pointer is used, or an element of an empty container",
  ],
  [/insufficient space/, "an access is out of the bounds of its array"],
  [
    /misaligned address|pointer index|pointer overflow|offset|does not point to/,
    "an address is invalid, through a bad index, pointer or iterator",
  ],
  [
    /not a valid value for type '(const )?bool'/,
    "a bool is read before it is given a value",
  ],
  [
    /length array bound .* value (-?\d+)/,
    "an array is given the size $1, but needs at least 1",
  ],
];

const MEMORY_FAULTS: readonly Wording[] = [
  [/heap-buffer-overflow/, "out of the bounds of a heap block"],
  [/container-overflow/, "past the end of a container"],
  [/stack-buffer-/, "out of the bounds of a local array"],
  [/global-buffer-/, "out of the bounds of a global array"],
  [/heap-use-after-free/, "of memory that was freed, as when a vector grows"],
  [/use-after-scope/, "of a variable whose scope has ended"],
  [/use-after-return/, "of a variable whose function has returned"],
];

const OTHER_FAULTS: readonly Wording[] = [
  [
    /^(SEGV|BUS)/,
    "access to an invalid address, through a bad index or pointer",
  ],
  [/^FPE/, "division by zero, or another arithmetic fault"],
  [/^ILL/, "an illegal instruction"],
  [/double-free/, "memory is freed a second time"],
  [/attempting free/, "something is freed that was never allocated"],
  [
    /dealloc-mismatch/,
    "memory is freed in the wrong way: new[] needs delete[], and malloc needs free",
  ],
  [/param-overlap/, "a copy overlaps its own source, so use memmove"],
  [/negative-size/, "a range of memory is given a negative length"],
  [
    /calloc parameters overflow/,
    "the size asked for is negative, or impossibly large",
  ],
];

function sanitized(option: string, ...flags: string[]): Variant {
  const asan = "detect_leaks=0:handle_abort=1:handle_sigill=1";
  return {
    flags: [...SANITIZER_FLAGS, ...flags],
    // These would keep the sanitizers from linking, or from naming a line.
    without: /^-(static|s|g0)$/,
    env: {
      ASAN_OPTIONS: `${asan}:${option}`,
      UBSAN_OPTIONS: "print_stacktrace=1",
    },
  };
}

function probe({ verdict, memoryMb }: Symptom, ...flags: string[]): Variant {
  const mostMb = verdict === "MLE" ? memoryMb : Math.max(memoryMb, HUGE_MB);
  return {
    ...sanitized(`max_allocation_size_mb=${mostMb}`, FOLD_CONSTANTS, ...flags),
    lastWord: { signal: "SIGABRT", seconds: 5 },
  };
}

export const c: Dialect = {
  readers: [undefinedBehaviour, debugMode, assertion, exception, memoryFault],
  readSample,
  probes: (symptom) => [probe(symptom)],
  sanitized: sanitized("symbolize=1"),
  terse: sanitized("symbolize=0"),
  warningFlags: ["-Wall"],
};

export const cpp: Dialect = {
  ...c,
  checksReturns: true,
  // Debug mode can turn a binary search into a scan, so it may be far slower.
  probes: (symptom) => [
    ...symptom.verdict !== "TLE" || symptom.isSmall
      ? [probe(symptom, ...DEBUG_MODE)]
      : [],
    probe(symptom),
  ],
};

/** What the program itself printed, before a sanitizer's report. */
export function withoutReport(stderr: string): string {
  const start = stderr.search(REPORT_START);
  return start < 0 ? stderr : stderr.slice(0, start).trimEnd();
}

function undefinedBehaviour(stderr: string): Finding | undefined {
  // A line of the program's own may look the same, but has no stack under it.
  const match = stderr.match(
    /^.*:\d+: runtime error: (.*)\n(?:(?!.*runtime error|=====).*\n){0,8}? *#0 /m,
  );
  if (!match) return undefined;
  const trace = stderr.slice(match.index);
  if (match[1].includes("end of a value-returning function")) {
    const fault =
      "this function reaches its end without a return: return a value, or make it void";
    return { kind: "return", fault, trace };
  }
  const fault = reword(match[1], UNDEFINED) ??
    match[1].replace(/ 0x[\da-f]+/g, "");
  return { fault, trace };
}

function memoryFault(stderr: string): Finding | undefined {
  const match = stderr.match(/==ERROR: AddressSanitizer: (.*)/);
  const trace = stderr.slice(match?.index);
  if (!match || !STACK.test(trace)) return undefined;
  const [, message] = match;
  if (message.startsWith("stack-overflow")) {
    const fault =
      "stack overflow: this function's local arrays are too large, so make them global";
    return /^ *#50 /m.test(trace)
      ? overflowIn(trace)
      : { kind: "overflow", fault, trace };
  }
  const size = message.match(/(?:allocation size|to allocate) (0x[\da-f]+)/)
    ?.[1];
  if (size) return { kind: "allocation", fault: tooLarge(BigInt(size)), trace };
  if (message.startsWith("ABRT")) {
    return { kind: "abort", fault: "the program aborted", trace };
  }
  const access = /^WRITE of/m.test(trace) ? "write" : "read";
  const where = reword(message, MEMORY_FAULTS);
  const fault = where ? `${access} ${where}` : reword(message, OTHER_FAULTS) ??
    "memory is used that is not the program's";
  return { fault, trace };
}

function tooLarge(bytes: bigint): string {
  const signed = BigInt.asIntN(64, bytes);
  if (signed < 0) {
    return `this line asks for ${signed} bytes, so a size is negative`;
  }
  const mb = Number(bytes) / 2 ** 20;
  const size = mb < 10_000
    ? `${Math.round(mb)} MB`
    : `${Math.round(mb / 1024)} GB`;
  return `this line asks for ${bytes} bytes (${size}) at once, which is more memory than there is to use`;
}

function readSample(stderr: string): Sample | undefined {
  const trace = stderr.split("==ERROR: AddressSanitizer: ABRT")[1];
  // In debug mode's own scans, the time is ours and not the program's.
  if (!trace || /__gnu_debug::__check_/.test(trace)) return undefined;
  return { trace, isDeep: /^ *#200 /m.test(trace) };
}
