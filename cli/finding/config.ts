// Turns a call and a folder's names into a config. It reads no file and runs nothing.
import { basename, dirname, normalize } from "@std/path";
import type { Choice } from "../helpers/choice.ts";
import { type Role, ROLES } from "../helpers/helper.ts";
import { Refusal } from "../io/refusal.ts";
import { isSaved, type Pair } from "../testfiles/pairing.ts";
import type { Call } from "../usage/command.ts";
import { type Comment, settlingLine } from "./comment.ts";
import type { CphProblem } from "./cph.ts";
import type { Folder } from "./folder.ts";
import {
  COMPARING,
  JUDGING,
  NONE,
  type Options,
  optionsOf,
} from "./options.ts";
import { type Candidate, type Survey, survey } from "./survey.ts";
import { type LeftOut, samplesAmong } from "./tests.ts";

export interface Facts {
  readonly command: "run" | "judge" | "stress";
  readonly call: Call;
  readonly comment?: Comment;
  /** The tests under --tests. */
  readonly given?: readonly Pair[];
  /** Absent with an ID, a package or a command, where nothing is looked for. */
  readonly folder?: Folder;
}

/** Each flag that is in force, by its name. */
export type Choices = Readonly<Record<string, Choice | undefined>>;

export interface Config extends Facts {
  readonly choices: Choices;
  readonly options: Options;
  /** Those to judge, or to try before a search. Absent for a problem's own suite. */
  readonly tests?: readonly Pair[];
  /** What a helper is tried on. */
  readonly samples: readonly Pair[];
  readonly marks: readonly string[];
  readonly leftOut: readonly LeftOut[];
  /** Helpers that have a usual name, and were not taken. */
  readonly unused: readonly Candidate[];
  readonly cph?: CphProblem;
  readonly failureStem: string;
}

export function configOf(facts: Facts): Config {
  const { call, folder, given } = facts;
  const said = saidChoices(call, facts.comment);
  const isLooking = folder && !standsAlone(facts.command, call.flags, given);
  const cph = isLooking && !given ? folder.cph() : undefined;
  const found = folder && survey(call.operands[0], folder, cph?.pairs ?? []);
  const choices = isLooking
    ? { ...foundChoices(facts, said, found!, cph), ...said }
    : said;
  const inForce = Object.entries(choices).filter(([name, { text }]) =>
    !(name in ROLES && text === NONE)
  );
  const failureStem = found?.failureStem ??
    (call.hasNoId ? "failure" : `${call.operands[0]}-failure`);
  const config = {
    ...facts,
    cph,
    choices: Object.fromEntries(inForce),
    options: optionsOf(
      Object.fromEntries(inForce.map(([name, { text }]) => [name, text])),
    ),
    samples: samplesAmong(given ?? found?.tests ?? [])
      .filter(({ isUnnamed }) => isLooking || !isUnnamed),
    marks: found?.marks ?? [],
    unused: isLooking
      ? []
      : found?.helpers.filter(({ role }) => !said[role]) ?? [],
    // Where nothing is looked for, the program's folder may be someone else's.
    failureStem: isLooking ? failureStem : basename(failureStem),
  };
  const takesFound = isLooking && !said.from && !call.flags.tests;
  const sorted = takesFound
    ? withGiven(found!, given)
    : { tests: given, leftOut: [] };
  return { ...config, ...testsToRun(facts, config.choices, sorted) };
}

type Sorted = Pick<Config, "tests" | "leftOut">;

/** The tests that a comment names take the place of those found, but not of the saved ones. */
function withGiven(
  { tests, leftOut }: Survey,
  given?: readonly Pair[],
): Sorted {
  if (!given) return { tests, leftOut };
  const paths = new Set(given.map(({ input }) => normalize(input)));
  const others = tests.filter(({ input }) => !paths.has(input));
  const reason = { kind: "not in the comment" } as const;
  const passed = others.filter(({ input }) => !isSaved(input))
    .map(({ input }) => ({ path: input, reason }));
  return {
    tests: [...given, ...others.filter(({ input }) => isSaved(input))],
    leftOut: [...leftOut.filter(({ path }) => !paths.has(path)), ...passed],
  };
}

/** Finding stops once the typed flags say where inputs come from and what judges them. */
export function standsAlone(
  command: Facts["command"],
  flags: Call["flags"],
  given?: readonly Pair[],
): boolean {
  const has = (...names: string[]): boolean =>
    names.some((name) => (flags[name] ?? NONE) !== NONE);
  if (command === "stress") {
    // An interactor judges, and may draw its own inputs.
    return has("interactor") ||
      has("gen", "from") && has("reference", "checker");
  }
  const isAnswered = given?.some((test) => test.answer) &&
    given.every((test) => test.answer || test.mayLackAnswer);
  return "tests" in flags && (isAnswered || has("reference", ...JUDGING));
}

/** A typed flag wins over the comment's, and over one that cannot go with it. */
function saidChoices(
  call: Call,
  comment?: Comment,
): Record<string, Choice> {
  const choices: Record<string, Choice> = {};
  const isTyped = (name: string): boolean =>
    (call.flags[name] ?? NONE) !== NONE;
  const beaten = [
    ...JUDGING.some(isTyped) ? COMPARING : [],
    ...COMPARING.some(isTyped) ? JUDGING : [],
  ];
  for (const [name, text] of Object.entries(comment?.flags ?? {})) {
    if (beaten.includes(name) && text !== NONE) continue;
    const start = dirname(call.operands[0]);
    choices[name] = { text: text!, origin: "comment", start };
  }
  for (const [name, text] of Object.entries(call.flags)) {
    choices[name] = { text: text!, origin: "flag" };
  }
  return choices;
}

function foundChoices(
  facts: Facts,
  said: Choices,
  found: Survey,
  cph?: CphProblem,
): Record<string, Choice> {
  const [program] = facts.call.operands;
  const choices: Record<string, Choice> = {};
  if (cph?.seconds) {
    choices["time-limit"] = { text: `${cph.seconds}`, origin: "editor" };
  }
  if (cph?.memoryMb) {
    choices["memory-limit"] = { text: `${cph.memoryMb}`, origin: "editor" };
  }
  const take = (role: Role, isNeeded = true): void => {
    const candidates = found.helpers.filter((it) => it.role === role);
    if (said[role] || candidates.length === 0) return;
    if (candidates.length > 1 && !isNeeded) return;
    choices[role] = choiceAmong(candidates, facts);
  };
  if (!COMPARING.some((name) => said[name])) {
    JUDGING.forEach((role) => take(role));
  }
  const isInteractive =
    (said.interactor ?? choices.interactor ?? { text: NONE }).text !== NONE;
  if (cph?.isInteractive && !said.interactor && !isInteractive) {
    const line = settlingLine(facts, "interactor", "FILE");
    throw new Refusal(
      `${cph.path} says that the problem of ${program} is interactive. To name its interactor, ${line}`,
    );
  }
  const isSearch = facts.command === "stress";
  if (isSearch && !said.from) take("gen");
  if (isSearch) take("validator");
  const lacksAnswer = (facts.given ?? found.tests).some((test) => !test.answer);
  // A brute force would ask an interactor too many questions.
  if (!isInteractive) take("reference", isSearch || lacksAnswer);
  return choices;
}

function choiceAmong(candidates: readonly Candidate[], facts: Facts): Choice {
  const [{ role, path, isShared }] = candidates;
  if (candidates.length === 1) return { text: path, origin: "name", isShared };
  const paths = candidates.map(({ path }) => path).join(" and ");
  const toName = settlingLine(facts, role, basename(path));
  throw new Refusal(`${paths} could each be meant. To choose, ${toName}`);
}

function testsToRun(
  facts: Facts,
  choices: Choices,
  { tests: all, leftOut }: Sorted,
): Sorted {
  const { command } = facts;
  const { reference, interactor, gen } = choices;
  const isSearch = command === "stress";
  const isNamed = reference && reference.origin !== "name";
  const tests = all?.flatMap((test) => {
    // An editor's sample is a conversation, and no test for an interactor.
    if (test.texts && interactor) return [];
    const wasSaved = isSaved(test.input);
    // A search is for small inputs, and an interactor with no generator reads no test.
    if (isSearch && !wasSaved && (!test.answer || interactor && !gen)) {
      return [];
    }
    // A saved answer is from the reference of its day.
    return [{ ...test, isFallback: wasSaved && (isSearch || isNamed) }];
  });
  return { tests, leftOut };
}
