// The one meaning of "smaller".
import { countTokens } from "../io/text.ts";

export interface Measured {
  readonly bytes: Uint8Array;
  readonly tokens: number;
}

export function measure(bytes: Uint8Array): Measured {
  return { bytes, tokens: countTokens(bytes) };
}

/** Fewer tokens, then fewer bytes, then a lower byte where the two first differ. */
export function isSmaller(a: Measured, b: Measured): boolean {
  if (a.tokens !== b.tokens) return a.tokens < b.tokens;
  if (a.bytes.length !== b.bytes.length) return a.bytes.length < b.bytes.length;
  const at = a.bytes.findIndex((byte, i) => byte !== b.bytes[i]);
  return at >= 0 && a.bytes[at] < b.bytes[at];
}
