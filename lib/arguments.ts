// Checks for the library's functions, whose callers may not be type-checked.
import { quote } from "./input/error.ts";
import type { Range } from "./input/tokens.ts";

export function checkType(
  isRight: boolean,
  name: string,
  type: string,
  value: unknown,
): void {
  if (isRight) return;
  const found = typeof value === "string"
    ? quote(value)
    : value === null || value === undefined || typeof value === "number"
    ? value
    : `a value of type ${typeof value}`;
  throw new TypeError(`Expected ${name} to be ${type}, found ${found}`);
}

export function checkObject(value: unknown, name: string): void {
  checkType(
    typeof value === "object" && value !== null,
    name,
    "an object",
    value,
  );
}

export function checkInt(
  value: number,
  name: string,
  { min, max }: Range,
): number {
  checkType(Number.isInteger(value), name, "an integer", value);
  if (value >= min && value <= max) return value;
  const range = min === max ? min : `from ${min} to ${max}`;
  throw new RangeError(`Expected ${name} to be ${range}, found ${value}`);
}

/** Returns the array's length. */
export function checkArray(
  array: ArrayLike<unknown>,
  name: string,
  length: Range,
): number {
  checkType(
    Array.isArray(array) || ArrayBuffer.isView(array),
    name,
    "an array",
    array,
  );
  return checkInt(array.length, `${name}.length`, length);
}

export function checkInts(
  array: ArrayLike<number>,
  name: string,
  length: Range,
  item: Range,
): void {
  checkArray(array, name, length);
  for (let i = 0; i < array.length; i++) {
    const value = array[i];
    // Tested here first, so that a name is built only for the one that fails.
    if (Number.isInteger(value) && value >= item.min && value <= item.max) {
      continue;
    }
    checkInt(value, `${name}[${i}]`, item);
  }
}

export function exactly(count: number): Range {
  return { min: count, max: count };
}
