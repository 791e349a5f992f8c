/// <reference types="./types.d.ts" />

/** `Math.min` would go through doubles when compiled. */
export function min(a: i32, b: i32): i32 {
  return a < b ? a : b;
}
