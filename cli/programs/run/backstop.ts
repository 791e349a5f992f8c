// A bound on memory that holds even while we are stalled, or after we are killed.
// Linux counts memory that is never touched, so it lies far above the limit.
import { readStart } from "../../io/files.ts";
import { infoOf } from "../../io/walk.ts";
import { backstopMbOf, type Limits } from "./limits.ts";
import type { Program, Run } from "./run.ts";

/** These reserve terabytes as they start. */
const SANITIZER = /__[amt]san_init/;
/** A larger file is an interpreter. */
const MOST_BYTES = 2 ** 25;
const LACKS_ROOM =
  /bad_alloc|MemoryError|out of memory|Cannot allocate|failed to (allocate|mmap)|memory allocation of|temporarily unavailable|(start new|native) thread|thread_create/i;

export class Backstop {
  #isLifted = new WeakMap<Program, boolean>();

  /** The values of `$_data` and `$_resident`. */
  wordsFor(program: Program, limits: Limits): [number, number] {
    if (Deno.build.os !== "linux" || program.boundsItsHeap) return [0, 0];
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
