// Saves the inputs that `stress` finds as tests, and never over a user's file.
import { equals } from "@std/bytes/equals";
import { basename, dirname, join, relative } from "@std/path";
import type { Config } from "../finding/config.ts";
import { isTaken, pathFrom, readStart } from "../io/files.ts";
import { isBlank } from "../io/text.ts";
import { tryTo } from "../io/try_to.ts";
import { infoOf, listAll } from "../io/walk.ts";
import { shellLine } from "../io/words.ts";
import type { Failure } from "../judging/descent.ts";
import type { Result } from "../judging/judge.ts";
import type { Transcript } from "../programs/talk/transcript.ts";
import type { Input, Question } from "../tasks/task.ts";
import {
  type FailureRecord,
  readRecord,
  RECORD_ENDING,
  recordPath,
  type Unedited,
  writeRecord,
} from "../testfiles/record.ts";
import { stressLine } from "./flags.ts";

/** What may lie beside an input, and would be taken for part of its test. */
const ENDINGS = [".in", ".out", ".ans", RECORD_ENDING];
const NO_TEST = ".txt";

interface Saved {
  readonly path: string;
  readonly lines: readonly string[];
}

/** Saves the input with its answer and its record, and returns what to say. */
export function saveFailure(
  config: Config,
  { input, question, result: { talk } }: Failure<Result>,
  unedited: Question,
): Saved {
  const { bytes } = input;
  const answer = answerToSave(question);
  const wanted = config.options.out;
  const isSameTest = (path: string): boolean => {
    const other = answerPath(path);
    const isContested = answer && isTaken(other) && !holds(other, answer);
    return !isContested && isOwn(config, path, recordOf(config, input, path));
  };
  const old = wanted
    ? undefined
    : copiesOf(bytes, config.failureStem).find(isSameTest);
  const path = old ?? saveInput(bytes, config.failureStem, wanted);
  // An older record knows more of where the input came from.
  const texts = input.edits === "unchecked" ? textsOf(unedited) : undefined;
  put(recordPath(path), writeRecord(recordOf(config, input, path), texts));
  const lines = [
    old ? `The input is already in ${path}` : `Saved the input to ${path}`,
    ...answer ? [saveAnswer(answer, answerPath(path))] : [],
    ...talk ? [saveTranscript(talk.transcript, path)] : [],
  ];
  return { path, lines };
}

/** Saves the input alone, under a name that no command takes for a test's. */
export function saveUndecided(
  config: Config,
  { input: { bytes }, result: { talk } }: Failure<Result>,
): Saved {
  const { out } = config.options;
  const stem = config.failureStem.replace(/failure$/, "undecided");
  const [old] = out ? [] : copiesOf(bytes, stem, NO_TEST);
  const path = old ?? saveInput(bytes, stem, out, NO_TEST);
  const lines = [
    `Saved the input to ${path}${out ? "" : ", which is not a test"}`,
    ...talk ? [saveTranscript(talk.transcript, path)] : [],
  ];
  return { path, lines };
}

function answerToSave({ answer, stage }: Question): Uint8Array | undefined {
  const isMissing = typeof answer === "string" || stage && isBlank(answer);
  return isMissing ? undefined : answer;
}

function textsOf(question: Question): Unedited {
  const decoder = new TextDecoder();
  const answer = answerToSave(question);
  return {
    input: decoder.decode(question.inputBytes),
    answer: answer && decoder.decode(answer),
  };
}

/** Saves an input on which a helper is at fault, and returns its path. */
export function saveFault(
  bytes: Uint8Array,
  wanted?: string,
): string {
  const [old] = wanted ? [] : copiesOf(bytes, "helper-fault");
  return old ?? saveInput(bytes, "helper-fault", wanted);
}

function recordOf(config: Config, input: Input, path: string): FailureRecord {
  const { call: { operands, commandLine }, choices: { gen, interactor } } =
    config;
  const { seed, pair, origin = pair?.input ?? "" } = input.base ?? input;
  const source = gen ?? interactor;
  // With its helpers typed, the known tests are off, and this one among them.
  const text = source && pathFrom(source.start ?? ".", source.text);
  const start = seed
    ? { [gen ? "gen" : "interactor"]: text, seed: `${seed}` }
    : { from: pair?.input };
  return {
    program: commandLine[0]
      ? shellLine(commandLine)
      : relative(dirname(path), operands.at(-1)!),
    samples: config.marks.join(" "),
    origin: seed ? `${source?.text}, ${origin}` : origin,
    edits: input.edits ?? "none",
    original: seed || pair ? stressLine(config, start) : "",
  };
}

/** Whether `judge` would take this saved input for a test of the record's program. */
function isOwn(
  { tests = [] }: Config,
  path: string,
  { program, samples }: FailureRecord,
): boolean {
  const old = readRecord(path) ?? { program, samples };
  return old.program === program && old.samples === samples ||
    tests.some(({ input }) => input === path);
}

/** Saves to `wanted` if it can, or else as STEM.in, STEM-2.in and so on. */
function saveInput(
  bytes: Uint8Array,
  stem: string,
  wanted?: string,
  ending = ".in",
): string {
  const path = wanted ?? freePath(stem, ending);
  // The folder may be read-only, or the name may have been taken during the search.
  return put(path, bytes) ? path : putAside(basename(stem), ending, bytes);
}

function answerPath(input: string): string {
  return `${input.replace(/\.in$/, "")}.out`;
}

function saveAnswer(answer: Uint8Array, path: string): string {
  return put(path, answer)
    ? `Its answer is in ${path}`
    : `Its answer was not saved: ${path} holds another, or cannot be written.`;
}

/** Returns what to say of it. With no `input` to lie beside, it is a temporary file. */
export function saveTranscript(transcript: Transcript, input?: string): string {
  const bytes = readStart(transcript.path);
  const stem = input?.replace(/\.(in|txt)$/, "");
  let path = `${stem}.transcript`;
  for (let i = 2; isTaken(path) && !holds(path, bytes); i++) {
    path = `${stem}-${i}.transcript`;
  }
  if (!input || !put(path, bytes)) {
    path = putAside("upsolve", ".transcript", bytes);
  }
  return transcript.isCut
    ? `The conversation's start and end are in ${path}`
    : `The whole conversation is in ${path}`;
}

/** Writes the file if its name is free, and tells whether it now holds these bytes. */
function put(path: string, bytes: Uint8Array): boolean {
  if (!isTaken(path)) tryTo(() => Deno.writeFileSync(path, bytes));
  return holds(path, bytes);
}

/** Writes a new file in the temporary folder, and returns its path. */
function putAside(stem: string, suffix: string, bytes: Uint8Array): string {
  const path = Deno.makeTempFileSync({ prefix: `${stem}-`, suffix });
  Deno.writeFileSync(path, bytes);
  return path;
}

function freePath(stem: string, ending: string): string {
  let free = stem;
  const endings = [ending, ...ENDINGS];
  for (let i = 2; endings.some((end) => isTaken(free + end)); i++) {
    free = `${stem}-${i}`;
  }
  return free + ending;
}

/** The inputs saved under this stem that hold these bytes. */
function copiesOf(bytes: Uint8Array, stem: string, ending = ".in"): string[] {
  return listAll(dirname(stem))
    .filter((name) =>
      name.replace(/-\d+(?=\.\w+$)/, "") === basename(stem) + ending
    )
    .map((name) => join(dirname(stem), name))
    .filter((path) => holds(path, bytes));
}

function holds(path: string, bytes: Uint8Array): boolean {
  return infoOf(path)?.size === bytes.length && equals(readStart(path), bytes);
}
