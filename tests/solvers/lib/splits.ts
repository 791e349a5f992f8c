import { assertEquals } from "@std/assert";
import { InputError } from "../../../lib/input/error.ts";
import { type Format, Tokens } from "../../../lib/input/tokens.ts";
import { decode } from "../../inputs.ts";

/** The output and note, or the error, with one buffer reused as stdin does. */
export function outcome(
  format: Format<Uint8Array>,
  bytes: Uint8Array,
  cuts: number[],
) {
  const tokens = new Tokens();
  const reading = tokens.run(format);
  const buffer = new Uint8Array(bytes.length);
  let used = buffer.length;
  try {
    let step = reading.next();
    for (const [i, from] of [0, ...cuts].entries()) {
      const chunk = bytes.subarray(from, cuts[i]);
      buffer.fill(0x37, 0, used).set(chunk);
      used = chunk.length;
      if (!step.done) step = reading.next(buffer.subarray(0, chunk.length));
    }
    if (!step.done) step = reading.next(null);
    return { output: decode(step.value as Uint8Array), note: tokens.note };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.message };
  }
}

/** The outcome, once it is known to be the same however the bytes are split. */
export function underEverySplit(format: Format<Uint8Array>, bytes: Uint8Array) {
  const whole = outcome(format, bytes, []);
  const places = [...bytes.keys()];
  for (const at of places) {
    assertEquals(outcome(format, bytes, [at]), whole, `split at ${at}`);
  }
  assertEquals(outcome(format, bytes, places), whole, "a byte at a time");
  return whole;
}
