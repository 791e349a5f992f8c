import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { findPair } from "../inputs/folders.ts";
import { MAX_SEED } from "../inputs/suite.ts";
import { isTaken, makeFolder, refuseIfTaken } from "../io/files.ts";
import { explain, Refusal } from "../io/refusal.ts";
import { progress, say, tint } from "../io/terminal.ts";
import type { Task, Test } from "../tasks/task.ts";
import { type Judge, type Result, withJudge } from "../judging/judge.ts";
import type { LaterFaults } from "../judging/faults.ts";
import { describeRepeats, repeat } from "../judging/repeats.ts";
import type { Failure } from "../judging/descent.ts";
import { Search } from "../judging/search.ts";
import { ROOMY } from "../report/excerpt.ts";
import { viewFailure } from "../report/failure.ts";
import { skipNotes } from "../report/skips.ts";
import type { Command } from "../usage/command.ts";
import {
  DETAILS,
  HELPER_FLAGS,
  PROGRAM_FLAGS,
  sanitizeNote,
  settingsOf,
  stressLine,
  taskOf,
} from "./flags.ts";
import { saveInput } from "./saving.ts";
import { integerFlag, secondsFlag } from "../usage/values.ts";

const DEFAULT_SECONDS = 30;
const LEAST_SHRINK_SECONDS = 15;
/** Without --seconds, how long shrinking may go on while it still gets on. */
const MOST_SHRINK_SECONDS = 120;

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "[ID] PROGRAM",
  flags: {
    "seed N": "where the search starts (default: random, and shown)",
    "seconds S": `how long to search (default ${DEFAULT_SECONDS})`,
    "from TEST": "try this first: a test that `judge` names, or a file",
    "out FILE": "where to save the input (default [ID-]failure.in)",
    ...PROGRAM_FLAGS,
    "gen FILE":
      'with no ID: prints an input; "FILE ARGS" gets ARGS, then a seed',
    ...HELPER_FLAGS,
  },
  details: DETAILS,
  exits: "0 none found, 1 found, 2 bad usage or helpers, or a compile error",
  example: "ropeway mine.py --seconds 10",
  async run(call): Promise<number> {
    const task = await taskOf(call, [["gen", "from"], ["reference"]]);
    const settings = settingsOf(task, call);
    const { out, from } = call.flags;
    const seed = integerFlag(call, "seed", 0, MAX_SEED) ??
      1 + Math.floor(Math.random() * 1e6);
    const seconds = secondsFlag(call, "seconds") ?? DEFAULT_SECONDS;
    const start = from === undefined ? [] : [await findTest(task, from)];
    if (out !== undefined) {
      refuseIfTaken(out);
      await makeFolder(dirname(out));
    }
    let search: Search<Result> | undefined;
    let saving: Promise<void> | undefined;
    const save = async ({ input }: Failure<Result>): Promise<void> => {
      const stem = task.id ? `${task.id}-failure` : "failure";
      // Before any text, which a terminal that has hung up would refuse.
      const path = await saveInput(input.bytes, stem, out);
      const flags = { from, seconds: call.flags.seconds, seed: `${seed}` };
      say(`Repeat: ${stressLine(call, flags)}`, `Saved the input to ${path}`);
    };
    const onStop = (): unknown =>
      search?.best && (saving ??= save(search.best));
    return withJudge(task, { ...settings, onStop }, async (judge) => {
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      search = searchWith(judge);
      try {
        await search.find(start, seconds);
        if (!search.best) await search.find(task.draw(seed), seconds);
      } catch (error) {
        const saved = await saveFaultyInput(search, out);
        throw new Refusal([explain(error), ...saved].join("\n"));
      }
      const { best: first, runs } = search;
      const skips = skipNotes(search.skips, runs);
      if (!first) {
        const count = plural(runs, "input");
        const title = `${tint("No failure", true)} in ${count} (seed ${seed})`;
        say(title, ...skips, ...await task.notes("AC"));
        return 0;
      }
      const allowed = Math.max(seconds, LEAST_SHRINK_SECONDS);
      const most = call.flags.seconds ? allowed : MOST_SHRINK_SECONDS;
      const { faults } = search;
      await faults.survive(() =>
        search!.minimise(task.drawShort(seed), allowed, most)
      );
      const last = search.best!;
      say(
        headline(runs, first, last),
        ...await describeFailure(judge, last, faults),
        ...skips,
        ...await task.notes(last.result.verdict),
        ...faults.notes(),
        ...await faults.survive(() => saveFaultyInput(search!)) ?? [],
        ...last.input.notes?.() ?? [],
      );
      await onStop();
      return 1;
    });
  },
};

function searchWith(judge: Judge): Search<Result> {
  const search: Search<Result> = new Search(async (question) => {
    const stage = search.best
      ? `Shrinking a failure of ${search.best.tokens} tokens`
      : "Searching";
    progress(`${stage}: run ${search.runs}`);
    const result = await judge.test(question, true);
    return result.verdict === "AC" ? undefined : result;
  });
  return search;
}

function headline(
  runs: number,
  first: Failure<Result>,
  last: Failure<Result>,
): string {
  const origin = ({ input }: Failure<Result>): string =>
    input.origin ? ` (${input.origin})` : "";
  const size = plural(last.tokens, "token");
  const ending = last.input.simplify
    ? `Shrunk from ${first.tokens} tokens to ${last.tokens}`
    : `The shortest failure found has ${size}${origin(last)}`;
  return `Input ${runs} fails${origin(first)}. ${ending}.`;
}

async function saveFaultyInput(
  { faultyInput }: Search<Result>,
  out?: string,
): Promise<string[]> {
  if (!faultyInput) return [];
  const path = await saveInput(faultyInput.bytes, "helper-fault", out);
  return [`Saved the input of ${faultyInput.origin} to ${path}`];
}

async function describeFailure(
  judge: Judge,
  { question, result }: Failure<Result>,
  faults: LaterFaults,
): Promise<string[]> {
  progress("Trying the input again");
  const again = (): Promise<Result> => judge.test(question, true);
  const repeats = await faults.survive(() => repeat(result, again)) ?? [];
  const diagnosed =
    await faults.survive(() => judge.diagnose(question, result)) ?? result;
  return [
    `${tint(result.verdict, false)}: ${escapeControls(result.message)}`,
    ...await faults.survive(() =>
      viewFailure(question, diagnosed).lines(ROOMY)
    ) ?? [],
    ...describeRepeats(repeats),
  ];
}

/** A test of the suite by its name, or else a file. */
async function findTest(task: Task, name: string): Promise<Test> {
  const test = task.suite().find((test) => test.name === name);
  if (test && !isTaken(name)) return test;
  const [stored] = await task.stored([{ ...await findPair(name), name }]);
  for (const note of stored.notes ?? []) say(escapeControls(note));
  return stored;
}
