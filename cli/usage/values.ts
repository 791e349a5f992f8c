// Turns a call's operands and flags into checked values.
import { quote } from "../../lib/input/error.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { type Entry, registry } from "../../problems/registry.ts";
import type { Call } from "./command.ts";
import { lookUp, Refusal } from "../io/refusal.ts";

const MOST_SECONDS = 1_000_000;

export function entryOf({ operands: [id] }: Call): Entry {
  return lookUp("problem", id, registry);
}

export async function problemOf(call: Call): Promise<Problem> {
  return (await entryOf(call).kit()).problem;
}

export function integerFlag(
  { flags }: Pick<Call, "flags">,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && +text >= min && +text <= max) return +text;
  throw new Refusal(
    `--${name} takes an integer from ${min} to ${max}, not ${quote(text)}`,
  );
}

export function secondsFlag(
  { flags }: Pick<Call, "flags">,
  name: string,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  const seconds = /^\d*\.?\d+$/.test(text) ? +text : 0;
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds;
  const range = `above 0 and up to ${MOST_SECONDS}`;
  throw new Refusal(`--${name} takes seconds, ${range}, not ${quote(text)}`);
}

export function toleranceFlag(
  { flags }: Pick<Call, "flags">,
): number | undefined {
  const text = flags.tolerance;
  if (text === undefined) return undefined;
  const isNumber = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
  // From 1 up, an output of 0 would match any answer.
  if (isNumber && +text < 1) return +text;
  const wanted = "a number from 0 to below 1, such as 1e-6";
  throw new Refusal(`--tolerance takes ${wanted}, not ${quote(text)}`);
}
