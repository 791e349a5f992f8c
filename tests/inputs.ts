// Helpers that need no permission, and none of the judge.
import type { Problem } from "../lib/kit/problem.ts";
import { Random } from "../lib/kit/random.ts";
import type { Arena } from "../lib/wasm/arena.ts";

export const encode = (text: string) => new TextEncoder().encode(text);
export const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
export const integers = (text: string) => text.trim().split(/\s+/).map(BigInt);
export const numbers = (text: string) => text.trim().split(/\s+/).map(Number);

export const smallInput = <T>(
  problem: Problem<T>,
  seed: number,
  size: number,
) => problem.small.make(new Random(seed), size, 1);

export const largestInput = <T>(
  problem: Problem<T>,
  shape: string,
  scale = 1,
) => problem.shapes[shape].make(new Random(5), problem.size.max * scale, scale);

export function intsIn(arena: Arena, values: ArrayLike<number>) {
  const ints = arena.ints(values.length);
  ints.set(values);
  return ints;
}
