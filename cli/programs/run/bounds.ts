// The bounds that the kernel keeps, even while we are stalled or after we are killed.
// Linux counts memory that is never touched, so that one lies far above the limit.
import { readStart } from "../../io/files.ts";
import { infoOf } from "../../io/walk.ts";
import { backstopMbOf, fileMbOf, type Limits } from "./limits.ts";
import type { Program, Run } from "./run.ts";
import { system } from "../system.ts";

/** These reserve terabytes as they start. */
const SANITIZER = /__[amt]san_init/;
/** A larger file is an interpreter. */
const MOST_BYTES = 2 ** 25;
const LACKS_ROOM =
  /bad_alloc|MemoryError|out of memory|Cannot allocate|failed to (allocate|mmap)|memory allocation of|temporarily unavailable|(start new|native) thread|thread_create/i;

/** Only soft limits are set, so a program may raise its own. A sanitizer keeps its own bound on memory. */
export const SET_BOUNDS = `ulimit -S -s "$_stack"; ulimit -S -f "$_blocks"
if [ "$_cpu" != Infinity ]; then ulimit -S -t "$_cpu"; fi
if [ "$_data" != 0 ]; then ulimit -S -d "$_data"
elif [ "$_resident" != 0 ]; then
  export ASAN_OPTIONS="$ASAN_OPTIONS:hard_rss_limit_mb=$_resident"
fi`;

export class Bounds {
  #isLifted = new WeakMap<Program, boolean>();

  /** The values of the variables in `SET_BOUNDS`, in order. */
  wordsFor(program: Program, limits: Limits): string[] {
    const blocks = 2048 * fileMbOf(limits, program);
    const cpu = Math.ceil(limits.seconds * navigator.hardwareConcurrency) + 1;
    const memory = this.#memoryOf(program, limits);
    return [limits.stackKb, blocks, cpu, ...memory].map(String);
  }

  /** In KB for the kernel, or else in MB for a sanitizer. */
  #memoryOf(program: Program, limits: Limits): [number, number] {
    if (!system().boundsUntouchedMemory || program.boundsItsHeap) return [0, 0];
    if (limits.isUnbounded) return [0, 0];
    if (!this.#isLifted.has(program)) {
      this.#isLifted.set(program, isSanitized(program));
    }
    const megabytes = Math.ceil(backstopMbOf(limits));
    return this.#isLifted.get(program) ? [0, megabytes] : [1024 * megabytes, 0];
  }

  /** A program that was refused memory within its limit gets another try without it. */
  liftsFor(program: Program, { crash, exceeded, stderr }: Run): boolean {
    const wasSet = this.#isLifted.get(program) === false;
    if (!wasSet || !crash || exceeded || !LACKS_ROOM.test(stderr)) return false;
    this.#isLifted.set(program, true);
    return true;
  }
}

function isSanitized({ command: [path] }: Program): boolean {
  const size = path.includes("/") && infoOf(path)?.size;
  if (!size || size > MOST_BYTES) return false;
  return SANITIZER.test(
    new TextDecoder("latin1").decode(readStart(path, size)),
  );
}
