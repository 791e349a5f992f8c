// Stands between a program and its interactor, with a worker for each direction.
// So we have a transcript, no pipe is ever full, and we choose when an input ends.
import { join } from "@std/path";
import { hookText } from "../../hooks/files.ts";
import { Refusal } from "../../io/refusal.ts";
import { removeAll, renew } from "../../io/walk.ts";
import { MOST_MB } from "../run/limits.ts";
import type { Pipes } from "../run/scratch.ts";
import { FOR_INTERACTORS, requireDeno } from "../run/version.ts";
import { endsIn } from "../run/watch.ts";
import { output, shell } from "../shell.ts";
import { MARKS, type Side } from "./transcript.ts";
import { system } from "../system.ts";

const SIDES: readonly Side[] = ["interactor", "program"];
/** Places in the memory that we share with hooks/relay.js. */
const IS_OVER = 2;
const MOVES = 3;
const BYTES = 4;
/** A worker that is still reading after this has met a daemon that got away. */
const LAST_WORDS_MS = 2000;

/** One conversation at a time. */
export class Relay {
  readonly pipes: Readonly<Record<Side, Pipes>>;
  #workers: Worker[] = [];
  #state = newState();
  /** While we too hold a side's output open, the other's input does not end. */
  #held = new Map<Side, Deno.FsFile>();
  #ended = new Set<Side>();
  #done: Promise<unknown> = Promise.resolve();

  constructor(private folder: string, closing: AbortSignal) {
    requireDeno(FOR_INTERACTORS, "An interactor");
    const pipesOf = (side: Side): Pipes => ({
      input: join(folder, `to-${side}`),
      output: join(folder, `from-${side}`),
    });
    this.pipes = {
      interactor: pipesOf("interactor"),
      program: pipesOf("program"),
    };
    closing.addEventListener("abort", () => this.#dropWorkers());
  }

  /** It changes whenever words are read or passed on. */
  get moves(): number {
    return Atomics.load(this.#state, MOVES);
  }

  bytesFrom(side: Side): number {
    return Atomics.load(this.#state, BYTES + SIDES.indexOf(side));
  }

  /** Whether this side's output has ended, and the other's input with it. */
  hasEnded(side: Side): boolean {
    return this.#ended.has(side);
  }

  async open(transcript: string): Promise<void> {
    const { pipes } = this;
    if (this.#workers.length === 0) this.#workers = SIDES.map(newWorker);
    // New pipes, in case a process that got away still holds the old ones.
    const paths = SIDES.flatMap((side) => Object.values(pipes[side]));
    paths.forEach(removeAll);
    const made = await output(shell('command -p mkfifo "$@"', ...paths));
    if (!made.success) throw new Refusal(`Cannot make a pipe: ${made.stderr}`);
    renew(transcript, new Uint8Array(0));
    this.#state = newState();
    await Promise.all(SIDES.map((side, i) => {
      this.#held.set(side, openBothEnds(pipes[side].output));
      this.#workers[i].postMessage({
        from: pipes[side].output,
        to: pipes[SIDES[1 - i]].input,
        spool: join(this.folder, `${side}-spool`),
        transcript,
        mark: MARKS[side].charCodeAt(0),
        side: i,
        mostBytes: MOST_MB * 2 ** 20,
        atomicBytes: system().atomicPipeBytes,
        state: this.#state,
      });
      return nextMessage(this.#workers[i], "ready");
    }));
    const ended = this.#ended = new Set();
    this.#done = Promise.all(SIDES.map(async (side, i) => {
      await nextMessage(this.#workers[i], "done");
      ended.add(side);
    }));
    this.#done.catch(() => {});
  }

  /** From now on, the end of this side's output ends the other's input. */
  release(side: Side): void {
    this.#held.get(side)?.close();
    this.#held.delete(side);
  }

  /** For when both sides have gone. It waits until the transcript is whole. */
  async close(): Promise<void> {
    Atomics.store(this.#state, IS_OVER, 1);
    SIDES.forEach((side) => this.release(side));
    if (this.#workers.length === 0) return;
    // A worker may still wait for a reader that never came.
    const readers = SIDES.map((side) => openBothEnds(this.pipes[side].input));
    const hasEnded = await endsIn(this.#done.catch(() => {}), LAST_WORDS_MS);
    readers.forEach((reader) => reader.close());
    if (hasEnded) await this.#done;
    else this.#dropWorkers();
  }

  #dropWorkers(): void {
    for (const worker of this.#workers.splice(0)) worker.terminate();
  }
}

function newState(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * (BYTES + SIDES.length)));
}

function newWorker(): Worker {
  const source = encodeURIComponent(hookText("relay.js"));
  return new Worker(`data:text/javascript,${source}`, { type: "module" });
}

/** Unlike either end alone, this never waits. */
function openBothEnds(pipe: string): Deno.FsFile {
  return Deno.openSync(pipe, { read: true, write: true });
}

function nextMessage(worker: Worker, wanted: string): Promise<void> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }): void => {
      if (data === wanted) resolve();
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      reject(new Refusal(`Cannot relay the conversation: ${event.message}`));
    };
  });
}
