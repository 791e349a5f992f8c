// From what a run printed to the user's own line, and what went wrong there.
import { escapeControls } from "../../lib/input/error.ts";
import { countTokens } from "../io/text.ts";
import type { Program, Run } from "../programs/run/run.ts";
import type { Answer } from "../tasks/task.ts";
import type { Dialect, Finding } from "./dialect.ts";
import { nameOf, ownPlaces, type Place } from "./places.ts";

/** Only a message of the program's own can be longer. */
const MAX_FAULT = 200;

export interface Cause {
  /** Such as "mine.cpp:51: division by zero", if a line of the user's is known. */
  readonly text?: string;
  readonly kind?: Finding["kind"];
}

/** What a program prints on its way to a whole output is no evidence. */
export function findCause(
  { stdout, stderr, crash, exceeded, talk }: Run,
  answer: Answer,
  program: Program,
  dialect: Dialect,
): Cause {
  if (exceeded && exceeded !== "memory") return {};
  const hasEndedEarly = crash ||
    dialect.canEndQuietly && !talk && stderr && typeof answer !== "string" &&
      countTokens(stdout) < countTokens(answer);
  if (!hasEndedEarly) return {};
  for (const read of dialect.readers) {
    const finding = read(stderr);
    if (!finding || finding.mayBeDebugging && !crash) continue;
    const cause = locate(finding, program);
    if (cause.text || cause.kind) return cause;
  }
  return {};
}

export function locate(
  { kind, fault, trace }: Finding,
  program: Program,
): Cause {
  const places = ownPlaces(trace, program);
  if (places.length === 0) return { kind };
  const isRecursion = kind === "overflow" || kind === "recursion";
  const place = isRecursion ? mostRepeated(places) : places[0];
  // Where time ran out may be a small helper, called by the loop that is to blame.
  const caller = kind === "place" || kind === "loop"
    ? places.find((other) => nameOf(other) !== nameOf(place))
    : place.path !== program.path &&
      places.find(({ path }) => path === program.path);
  const from = caller ? ` (reached from ${nameOf(caller)})` : "";
  const cut = fault.length > MAX_FAULT ? "..." : "";
  const text = `${nameOf(place)}: ${fault.slice(0, MAX_FAULT)}${cut}${from}`;
  return { text: escapeControls(text), kind };
}

/** The innermost frame may be any function that the recursion happened to call. */
function mostRepeated(places: readonly Place[]): Place {
  const groups = [...Map.groupBy(places, nameOf).values()];
  return groups.reduce((a, b) => b.length > a.length ? b : a)[0];
}
