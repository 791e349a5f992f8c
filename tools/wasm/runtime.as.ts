// @ts-nocheck: AssemblyScript has types and built-ins of its own.
// deno-lint-ignore-file no-unused-vars -- build.ts names the classes
// Linked into every solve.wasm: the typed arrays that a solver may use, and the
// allocator for lib/wasm/compiled.ts. An array here is the address of its first
// item, so indexing takes one load where AssemblyScript's own takes two.

import { __reset } from "rt/stub";

/** Memory past this has never been given out, so it is still all zeros. */
let usedEnd: usize = 0;

/** Takes back every block. */
export function clear(): void {
  usedEnd = max(usedEnd, __new(0, 0));
  __reset();
}

/** Touches no new page, so that an array's unused end costs nothing. */
function allocate(bytes: usize): usize {
  const at = __new(bytes, 0);
  if (at < usedEnd) memory.fill(at, 0, min(bytes, usedEnd - at));
  return at;
}

/** Items are stored as `T`, and read and written as `Value`. */
@unmanaged
class Items<T, Value> {
  [key: number]: Value;

  /** The allocator stores a block's size in bytes just in front of it. */
  @inline
  get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4) >> alignof<T>();
  }

  @inline @operator("[]")
  private get(index: i32): Value {
    return load<T>(changetype<usize>(this) + (index << alignof<T>()));
  }

  @inline @operator("[]=")
  private set(index: i32, value: Value): void {
    store<T>(changetype<usize>(this) + (index << alignof<T>()), value);
  }

  fill(value: Value): void {
    const length = this.length;
    // In 0 and -1, every byte is the same.
    if (value == 0 || value == -1) {
      memory.fill(changetype<usize>(this), <u8> value, length << alignof<T>());
    } else for (let i = 0; i < length; i++) this[i] = value;
  }
}

@final @unmanaged
class Bytes extends Items<u8, i32> {
  constructor(length: i32) {
    super();
    return changetype<Bytes>(allocate(length));
  }
}

@final @unmanaged
class Ints extends Items<i32, i32> {
  constructor(length: i32) {
    super();
    return changetype<Ints>(allocate(4 * length));
  }
}

@final @unmanaged
class Doubles extends Items<f64, f64> {
  constructor(length: i32) {
    super();
    return changetype<Doubles>(allocate(8 * length));
  }
}
