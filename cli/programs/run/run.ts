// What is run, how, and what comes of it.
import type { PrivateFolder } from "../place/folder.ts";
import type { Transcript } from "../talk/transcript.ts";
import type { Excess, Limits } from "./limits.ts";
import type { Usage } from "./meter.ts";
import type { Wiring } from "./scratch.ts";

export interface Program {
  readonly command: readonly string[];
  /** As the user named it, if it is a file or a folder. */
  readonly path?: string;
  /** Where it runs. Without one, it runs in the user's folder. */
  readonly folder?: PrivateFolder;
  /** The name that traces give the source, if a copy of it was built. */
  readonly alias?: string;
  /** How the program's own messages name its sources. */
  readonly prefix?: SourcePrefix;
  readonly env?: Record<string, string>;
  /** What its compiler printed. */
  readonly log?: string;
  /** Those of its own code, if its binary holds a library's too. */
  readonly symbols?: string;
  /** What makes it print its stack at a limit, and how long that may take. */
  readonly lastWord?: { signal: Deno.Signal; seconds: number };
  /** The stack that its linker gave it, if that is more than the limits give. */
  readonly stackKb?: number;
  /** Its runtime stops a leak, so it needs no backstop. */
  readonly boundsItsHeap?: boolean;
  /** Its CPU time and peak memory are not worth a process on each run. */
  readonly isUnmetered?: boolean;
  /** It will not be run again, so no shell is kept for it. */
  readonly isOneOff?: boolean;
}

/** A path that starts with `real` is spelled with `shown` in its place. */
export interface SourcePrefix {
  readonly real: string;
  readonly shown: string;
}

export interface Extras extends Wiring {
  /** One more argument for this run. */
  readonly seed?: number;
  /** Nothing else of ours may run meanwhile. */
  readonly isAlone?: boolean;
  /** Kills it. How that run ends then means nothing. */
  readonly stop?: AbortSignal;
}

export interface Run extends Usage {
  readonly seconds: number;
  readonly exceeded?: Excess;
  /** How it ended, unless that was with exit code 0. */
  readonly crash?: string;
  /** It crashed at the bound on one file. */
  readonly hasFilledFile?: boolean;
  readonly exitCode: number;
  /** What it printed, or else what it wrote to `outputFile`. */
  readonly stdout: Uint8Array;
  readonly outputFile?: string;
  /** What it printed, if only a guess says that the file is its output. */
  readonly printed?: Uint8Array;
  /** Only the end of it. */
  readonly stderr: string;
  /** What a solution left in its folder. */
  readonly filesWritten: readonly string[];
  /** What it failed to open. Only a path outside its private folder is absolute. */
  readonly missingFiles: readonly string[];
  /** Something else of ours ran meanwhile, and may have slowed it. */
  readonly hadCompany?: boolean;
  /** Only if it ran against an interactor. */
  readonly talk?: Talk;
}

export interface Talk {
  readonly transcript: Transcript;
  /** How much the interactor said to the program. */
  readonly bytesHeard: number;
  /** Why the interactor, or the checker after it, does not accept. */
  readonly rejection?: string;
  /** The program failed first, so the interactor gave no verdict. */
  readonly isCutOff?: boolean;
}

/** A way to run a program on an input. */
export interface Stage {
  run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras?: Extras,
  ): Promise<Run>;
}
