// Calls into a solve.wasm, which `deno task wasm` compiles from the solve.ts
// beside it. docs/development.md says what such a source may use.
import type { Arena } from "./arena.ts";

/** The exports that every solve.wasm has besides its functions. */
interface Runtime {
  readonly memory: WebAssembly.Memory;
  __new(bytes: number, typeId: number): number;
  clear(): void;
}

type Numbers = Uint8Array | Int32Array | Float64Array;

interface NumbersClass<T> {
  new (buffer: ArrayBuffer, at: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** 128 MB: more than the largest input needs. Untouched pages cost nothing. */
const PAGES = 2048;

/** A module's memory. The reader fills arrays in it, so nothing is copied. */
export class Compiled implements Arena {
  #runtime: Runtime;
  #buffer = new ArrayBuffer(0);
  #words = new Int32Array(0);

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  clear(): void {
    this.#runtime.clear();
    if (this.#words.length > 0) return;
    // All at once, because growing later would detach the arrays given out.
    this.#runtime.memory.grow(PAGES);
    this.#buffer = this.#runtime.memory.buffer as ArrayBuffer;
    this.#words = new Int32Array(this.#buffer);
  }

  ints(length: number): Int32Array {
    const at = this.#runtime.__new(4 * length, 0);
    return new Int32Array(this.#buffer, at, length);
  }

  bytes(length: number): Uint8Array {
    const at = this.#runtime.__new(length, 0);
    return new Uint8Array(this.#buffer, at, length);
  }

  /**
   * Gives `run` its signature in solve.ts. It takes only whole arrays of this
   * arena, and its result lasts until the next `clear`.
   */
  bind<Args extends (number | Numbers)[], Result extends Numbers>(
    run: (...args: number[]) => number,
    Result: NumbersClass<Result>,
  ): (...args: Args) => Result {
    return (...args) => {
      const at = run(...args.map(toAddress));
      // An array's size in bytes is stored just in front of it.
      const length = this.#words[at / 4 - 1] / Result.BYTES_PER_ELEMENT;
      return new Result(this.#buffer, at, length);
    };
  }
}

function toAddress(value: number | Numbers): number {
  return typeof value === "number" ? value : value.byteOffset;
}
