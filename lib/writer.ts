const ZERO = 0x30, LF = 0x0a, SPACE = 0x20;

/** Writes integers from 0 to 2^53, one a line. */
export function writeLines(values: readonly number[]): Uint8Array {
  return new TextEncoder().encode(`${values.join("\n")}\n`);
}

/**
 * Writes the first integer on a line, and the rest on a second. None may be
 * negative. For 100,000 of them this is several times faster than `join`.
 */
export function writeValueAndRow(values: Int32Array): Uint8Array {
  // From the end, so that digits come out in the order division gives them.
  const bytes = new Uint8Array(11 * values.length);
  let at = bytes.length;
  for (let i = values.length - 1; i >= 0; i--) {
    bytes[--at] = i === 0 || i === values.length - 1 ? LF : SPACE;
    at = writeDigits(values[i], bytes, at);
  }
  return bytes.subarray(at);
}

function writeDigits(value: number, bytes: Uint8Array, end: number): number {
  do {
    const rest = (value / 10) | 0;
    bytes[--end] = ZERO + value - 10 * rest;
    value = rest;
  } while (value > 0);
  return end;
}
