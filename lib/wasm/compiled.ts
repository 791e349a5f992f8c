// A solve.ts that keeps to integers and typed arrays is also compiled ahead of
// time to solve.wasm, which is fast from its first instruction. JavaScript
// would spend most of so short a run warming up. See docs/performance.md.
//
// In such a file `number` is a 32-bit integer, and `Total` a double. It may use
// classes, Map, Math.min, max, imul and clz32, and Uint8Array, Int32Array and
// Float64Array with `length` and `fill`; but no closures, destructuring, object
// literals or #private names. Indices are not checked.

/** The exports that every solve.wasm has besides its functions. */
interface Runtime {
  readonly memory: WebAssembly.Memory;
  __new(bytes: number, typeId: number): number;
  __reset(): void;
}

type Numbers = Uint8Array | Int32Array | Float64Array;

/**
 * Gives a function of solve.wasm the signature that it has in solve.ts.
 * Arrays are copied in. The result is a view that the module's next call
 * overwrites: a new buffer for each of thousands of cases would be slow.
 */
export function compiled<Source extends (...args: never[]) => Numbers>(
  runtime: Runtime,
  run: (...args: number[]) => number,
  Result: {
    new (buffer: ArrayBuffer, at: number, length: number): ReturnType<Source>;
    readonly BYTES_PER_ELEMENT: number;
  },
): Source {
  function copyIn(value: number | Numbers): number {
    if (typeof value === "number") return value;
    const { buffer, byteOffset, byteLength } = value;
    const at = runtime.__new(byteLength, 0);
    new Uint8Array(runtime.memory.buffer)
      .set(new Uint8Array(buffer, byteOffset, byteLength), at);
    return at;
  }
  return ((...args: (number | Numbers)[]): Numbers => {
    runtime.__reset();
    const at = run(...args.map(copyIn));
    const buffer = runtime.memory.buffer as ArrayBuffer;
    // An array's size in bytes is stored just in front of it.
    const bytes = new DataView(buffer).getInt32(at - 4, true);
    return new Result(buffer, at, bytes / Result.BYTES_PER_ELEMENT);
  }) as unknown as Source;
}
