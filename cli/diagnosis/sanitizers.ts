// Reads what the sanitizers, assert and the C++ library print as a program dies.

const REPORT_START =
  /^(={60,}$|==\d+==|AddressSanitizer:DEADLYSIGNAL|.*: runtime error: )/m;

const MEMORY_FAULTS: Readonly<Record<string, string>> = {
  "heap-buffer-overflow": "out of the bounds of a heap block",
  "stack-buffer-overflow": "out of the bounds of a local array",
  "stack-buffer-underflow": "out of the bounds of a local array",
  "dynamic-stack-buffer-overflow": "out of the bounds of a local array",
  "global-buffer-overflow": "out of the bounds of a global array",
  "heap-use-after-free": "of memory that was freed, as when a vector grows",
  "stack-use-after-scope": "of a variable whose scope has ended",
  "stack-use-after-return": "of a variable whose function has returned",
};

const OTHER_FAULTS: Readonly<Record<string, string>> = {
  "stack-overflow": "stack overflow: the recursion is too deep, or endless",
  "SEGV": "access to an invalid address, through a bad index or pointer",
  "FPE": "division by zero, or another arithmetic fault",
  "ABRT": "the program aborted",
  "ILL": "an illegal instruction",
};

export interface Finding {
  readonly fault: string;
  readonly isStackOverflow?: boolean;
  /** The text whose first mention of a user's file is the place. */
  readonly trace: string;
}

export function findInReport(stderr: string): Finding | undefined {
  for (const find of [undefinedBehaviour, assertion, exception, memoryFault]) {
    const finding = find(stderr);
    if (finding) return finding;
  }
}

/** What the program itself printed, before a sanitizer's report. */
export function withoutReport(stderr: string): string {
  const start = stderr.search(REPORT_START);
  return start < 0 ? stderr : stderr.slice(0, start).trimEnd();
}

function undefinedBehaviour(stderr: string): Finding | undefined {
  const match = stderr.match(/^.*:\d+: runtime error: (.*)$/m);
  if (!match) return undefined;
  const fault = match[1]
    .replace(/cannot be represented in type '([^']*)'.*/, "does not fit in $1")
    .replace(/out of bounds for type '(.*)'/, "is out of bounds for $1")
    .replace(/ 0x[\da-f]+/g, "");
  return { fault, trace: stderr.slice(match.index) };
}

function assertion(stderr: string): Finding | undefined {
  const match = stderr.match(/^.*Assertion (['`])(.*)' failed\.$/m);
  if (!match) return undefined;
  const [line, openingQuote, condition] = match;
  const trace = stderr.slice(match.index);
  const [, type, method] =
    line.match(/std::(?:\w+::)*(\w+)<[^()]*>::([^(:]+)\(/) ?? [];
  // assert opens with a backtick, and the library's own checks with a quote.
  if (openingQuote === "`" || !type) {
    return { fault: `assertion failed: ${condition}`, trace };
  }
  const thing = type.replace(/^basic_/, "");
  const article = /^[aeio]/.test(thing) ? "an" : "a";
  const fault = /empty\(\)/.test(condition)
    ? `${method}() on an empty ${thing}`
    : method === "operator[]"
    ? `index out of the bounds of ${article} ${thing}`
    : `${thing}::${method} needs ${condition}`;
  return { fault, trace };
}

function exception(stderr: string): Finding | undefined {
  const match = stderr.match(/instance of '(.*)'(?:\n +what\(\): +(.*))?/);
  if (!match) return undefined;
  const fault = `uncaught ${match.slice(1).filter(Boolean).join(": ")}`;
  return { fault, trace: stderr.slice(match.index) };
}

function memoryFault(stderr: string): Finding | undefined {
  const match = stderr.match(/ERROR: AddressSanitizer: (([\w-]+).*)/);
  if (!match) return undefined;
  const [, line, kind] = match;
  const trace = stderr.slice(match.index);
  const access = /^WRITE of/m.test(trace) ? "write" : "read";
  const fault = Object.hasOwn(MEMORY_FAULTS, kind)
    ? `${access} ${MEMORY_FAULTS[kind]}`
    : OTHER_FAULTS[kind] ?? line.replace(/( on)?( address)? \(?0x.*/, "");
  return { fault, trace, isStackOverflow: kind === "stack-overflow" };
}
