// Asks a program whether what it does depends on its input. Nothing else tells:
// it may read /dev/stdin by another descriptor, or only wait for a key at its end.
import { equals } from "@std/bytes/equals";
import { isBlank } from "../../io/text.ts";
import type { Run } from "../run/run.ts";

const ZERO = 0x30;
const NINE = 0x39;
const A_WORD = new TextEncoder().encode("x\n");
const MOST_EXAMPLES = 30;

/** A program that prints its time, or draws random numbers, may differ by chance. */
interface Care {
  /** How often each of two inputs is run. */
  readonly turns: number;
  /** How many different outputs the program may give for one input. */
  readonly mostOutputs: number;
}

export const HASTY: Care = { turns: 1, mostOutputs: 1 };
export const CAREFUL: Care = { turns: 6, mostOutputs: 4 };
/** For many pairs of inputs, of which one would otherwise pass by chance. */
const STRICT: Care = { turns: 6, mostOutputs: 1 };

type RunOn = (input: Uint8Array) => Promise<Run>;

/** None is empty, on which C leaves a count unset and may loop for long. */
function* otherInputs(input: Uint8Array): Iterable<Uint8Array> {
  yield A_WORD;
  yield withDigits(input, (digit) => (digit + 1) % 10);
  yield withDigits(input, () => 1);
}

/** `first` is what `run` has given for `input`. */
export async function readsInput(
  run: RunOn,
  input: Uint8Array,
  first: Run,
  care: Care = CAREFUL,
): Promise<boolean> {
  // C goes on without its file, and what it makes of garbage may differ by chance.
  const lacksFile = first.missingFiles.length > 0;
  if (lacksFile && isBlank(first.stdout)) return false;
  for (const other of otherInputs(input)) {
    const second = await run(other);
    if (isSame(first, second)) {
      if (first.exceeded) return false;
      continue;
    }
    if (!lacksFile && outlineOf(first) !== outlineOf(second)) return true;
    if (await tellsApart(run, input, first, other, care)) return true;
  }
  return false;
}

/** As `readsInput`, on the problem's other inputs and on each digit in turn. */
export async function readsExamples(
  run: RunOn,
  input: Uint8Array,
  first: Run,
  examples: AsyncIterable<Uint8Array> | [] = [],
): Promise<boolean> {
  if (first.crash || first.exceeded || first.missingFiles.length > 0) {
    return false;
  }
  const reads = (other: Uint8Array): Promise<boolean> =>
    tellsApart(run, input, first, other, STRICT);
  if (await reads(A_WORD)) return true;
  for (const digit of [0, 2, 3, 7, 9]) {
    if (await reads(withDigits(input, () => digit))) return true;
  }
  let count = 0;
  for await (const other of examples) {
    if (await reads(other)) return true;
    if (++count === MOST_EXAMPLES) break;
  }
  return false;
}

/** Whether what it gives for `input` is never what it gives for `other`. */
async function tellsApart(
  run: RunOn,
  input: Uint8Array,
  first: Run,
  other: Uint8Array,
  { turns, mostOutputs }: Care,
): Promise<boolean> {
  const forInput = [first];
  const forOther: Run[] = [];
  for (let turn = 0; turn < turns; turn++) {
    const onOther = await run(other);
    if (isAmong(onOther, forInput)) return false;
    if (!isAmong(onOther, forOther)) forOther.push(onOther);
    const onInput = await run(input);
    if (isAmong(onInput, forOther)) return false;
    if (!isAmong(onInput, forInput)) forInput.push(onInput);
    if (forInput.length > mostOutputs) return false;
  }
  return true;
}

function isAmong(run: Run, others: readonly Run[]): boolean {
  return others.some((other) => isSame(other, run));
}

function withDigits(
  input: Uint8Array,
  change: (digit: number) => number,
): Uint8Array {
  return input.map((byte) =>
    byte >= ZERO && byte <= NINE ? ZERO + change(byte - ZERO) : byte
  );
}

function outlineOf({ exceeded, crash, stdout }: Run): string {
  return exceeded ?? `${crash} ${isBlank(stdout)}`;
}

/** Once it has answered, how it ends may depend on the key that it waits for. */
function isSame(first: Run, second: Run): boolean {
  if (first.exceeded || second.exceeded) {
    return first.exceeded === second.exceeded;
  }
  if (!equals(first.stdout, second.stdout)) return false;
  if (!isBlank(first.stdout)) return true;
  return first.crash === second.crash &&
    (!first.crash || first.stderr === second.stderr);
}
