import { escapeControls } from "../../lib/input/error.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { fitLine, plural } from "../../lib/kit/text.ts";
import { findTests } from "../inputs/folders.ts";
import { storedTests } from "../inputs/stored.ts";
import { suite, type Test } from "../inputs/suite.ts";
import { progress, say, screenSize } from "../io/terminal.ts";
import { Checker } from "../judging/checker.ts";
import { type Judge, type Result, withJudge } from "../judging/judge.ts";
import { countVerdicts } from "../judging/verdict.ts";
import { type Room, ROOMY } from "../report/excerpt.ts";
import { FailureView } from "../report/failure.ts";
import { fitScreen } from "../report/screen.ts";
import { type Row, summary, testLine } from "../report/tables.ts";
import type { Call, Command } from "../usage/command.ts";
import {
  PROGRAM_FLAGS,
  sanitizeNote,
  settingsOf,
  stressLine,
} from "../usage/judging.ts";
import { problemOf } from "../usage/values.ts";

/** A program that hangs on every test would otherwise take many minutes. */
const MAX_TIMEOUTS = 5;

interface Failure {
  readonly test: Test;
  readonly checker: Checker;
  readonly result: Result;
}

interface Outcome {
  readonly rows: readonly Row[];
  readonly notRun: number;
  readonly first?: Failure;
}

export const command: Command = {
  about: "run your program on the test suite",
  operands: "ID PROGRAM",
  flags: {
    "tests PATH": "use the tests in a folder, or one input file, instead",
    ...PROGRAM_FLAGS,
    json: "print the results as JSON",
  },
  exits: "0 all accepted, 1 not, 2 bad usage, bad tests or a compile error",
  example: "dawn mine.cpp --time-limit 1.5",
  async run(call): Promise<number> {
    const problem = await problemOf(call);
    const settings = settingsOf(problem, call);
    const found = call.flags.tests && await findTests(call.flags.tests);
    const tests = found
      ? await storedTests(problem, found.pairs)
      : suite(problem);
    const unused = found ? found.unused : [];
    const isJson = "json" in call.flags;
    const screen = screenSize();
    return withJudge(settings, async (judge) => {
      const notes = settings.sanitize ? [sanitizeNote(judge.limits)] : [];
      const outcome = await runTests(problem, judge, tests, !isJson && !screen);
      if (isJson) {
        progress("");
        for (const note of notes) console.error(note);
        say(JSON.stringify(toJson(problem, judge, outcome, unused)));
      } else {
        if (unused.length > 0) notes.push(unusedNote(unused));
        const rest = describe(call, outcome, notes);
        say(
          ...screen
            ? fitScreen(screen, outcome.rows, rest)
            : ["", ...rest(ROOMY)],
        );
      }
      return outcome.first || outcome.notRun > 0 ? 1 : 0;
    });
  },
};

async function runTests(
  problem: Problem,
  judge: Judge,
  tests: readonly Test[],
  showRows: boolean,
): Promise<Outcome> {
  const rows: Row[] = [];
  const width = Math.max(4, ...tests.map(({ name }) => name.length));
  let first: Failure | undefined;
  let timeouts = 0;
  if (showRows) say(testLine(width));
  for (const test of tests) {
    const { load, ...label } = test;
    const count = `Test ${rows.length + 1} of ${tests.length}`;
    progress(`${[count, ...countVerdicts(rows)].join(", ")}: ${test.name}`);
    const checker = new Checker(problem, load());
    let result = await judge.test(checker);
    if (result.verdict !== "AC" && !first) {
      result = await judge.diagnose(checker, result);
      first = { test, checker, result };
    }
    const { stdout: _stdout, stderr: _stderr, ...figures } = result;
    rows.push({ ...label, ...figures });
    const isRead = !showRows || say(testLine(width, rows.at(-1)));
    if (result.verdict === "TLE") timeouts++;
    if (!isRead || timeouts === MAX_TIMEOUTS) break;
  }
  return { rows, notRun: tests.length - rows.length, first };
}

function toJson(
  problem: Problem,
  { limits }: Judge,
  { rows, notRun, first }: Outcome,
  unused: readonly string[],
): object {
  return {
    problem: problem.id,
    verdict: first?.result.verdict ?? "AC",
    likelyCause: first?.result.likelyCause ?? null,
    timeLimitSeconds: limits.seconds,
    memoryLimitMb: limits.memoryMb,
    notRun,
    unusedFiles: unused.length,
    tests: rows.map(({ group: _, ...row }) => row),
  };
}

function unusedNote(unused: readonly string[]): string {
  const start = `Did not use ${plural(unused.length, "other file")}:`;
  return fitLine(start, unused.map(escapeControls));
}

/** All that goes below the table, for any room that its excerpts may get. */
function describe(
  call: Call,
  { rows, notRun, first }: Outcome,
  notes: readonly string[],
): (room: Room) => string[] {
  const skipped = notRun
    ? [`${notRun} not run after ${MAX_TIMEOUTS} timeouts`]
    : [];
  const [verdict, figures] = summary(rows, skipped, rows.length + notRun);
  // The table has the figures too, so they give way on a crowded screen.
  const top = (room: Room): string[] =>
    room.rows > 2 ? [...notes, verdict, figures] : [...notes, verdict];
  if (!first) return top;
  const { test: { name, source }, checker, result } = first;
  const view = new FailureView(checker, result);
  const isStored = "tests" in call.flags;
  const shrink = stressLine(call, { from: isStored ? source : name });
  const title = `First failure: ${name}, ${result.verdict}: ${result.message}`;
  const commands = [
    `${isStored ? "Its input" : "Regenerate its input"}: ${source}`,
    ...view.isSmall ? [] : [`Shrink it: ${shrink}`],
  ];
  return (room) => [
    ...top(room),
    escapeControls(title),
    ...view.lines(room),
    ...commands.map(escapeControls),
  ];
}
