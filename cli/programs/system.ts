// All that depends on the operating system, so that a test can stand in another.

export interface System {
  /** Running a program needs a POSIX shell, signals and process groups. */
  readonly isPosix: boolean;
  /** /proc lists each process, and says what each thread waits for. */
  readonly hasProc: boolean;
  /** `ulimit -d` bounds all of a program's memory, touched or not. */
  readonly boundsUntouchedMemory: boolean;
  readonly linksStatically: boolean;
  /** The linker may be able to give a program a larger stack than `ulimit` can. */
  readonly mayLinkStack: boolean;
  /** The number of SIGBUS. The other signals that we name are the same everywhere. */
  readonly busSignal: number;
  /** A pipe takes this many bytes whole, or not at all. */
  readonly atomicPipeBytes: number;
  /** The unit of the peak memory that BSD's `time -l` gives. */
  readonly bytesPerTimeUnit: number;
}

let current = systemOf(Deno.build.os);

export function system(): System {
  return current;
}

/** For tests. `os` is a name such as "darwin". */
export function useSystem(os: string): void {
  current = systemOf(os);
}

function systemOf(os: string): System {
  const isLinux = os === "linux";
  const isMac = os === "darwin";
  return {
    isPosix: os !== "windows",
    hasProc: isLinux,
    boundsUntouchedMemory: isLinux,
    linksStatically: isLinux,
    mayLinkStack: isMac,
    busSignal: isLinux ? 7 : 10,
    atomicPipeBytes: isLinux ? 4096 : 512,
    bytesPerTimeUnit: isMac ? 1 : 1024,
  };
}
