import { escapeControls } from "../../lib/input/error.ts";
import { fitLine, fitLines, plural } from "../../lib/kit/text.ts";
import { findPackageAround } from "../testfiles/folders.ts";
import type { OpenTask, Task, Test } from "../tasks/task.ts";
import type { Config } from "../finding/config.ts";
import { isStdin } from "../io/files.ts";
import { explain, Refusal, unlessRefused } from "../io/refusal.ts";
import { infoOf } from "../io/walk.ts";
import { shellLine } from "../io/words.ts";
import { clearLive, say, screenSize } from "../io/terminal.ts";
import { EXIT_CODES } from "../doubts/outcome.ts";
import { Examiner } from "../judging/examiner.ts";
import { faultNotes } from "../judging/faults.ts";
import { doubtAsJson, undecidedLines, warningLines } from "../report/doubts.ts";
import { type Judge, withJudge } from "../judging/judge.ts";
import {
  runTests,
  type TestResult,
  type TestRuns,
} from "../judging/test_runs.ts";
import { LEAST_CUT_ROWS, type Room } from "../report/excerpt.ts";
import { isSurelyWhole, viewFailure } from "../report/failure.ts";
import { hasCases } from "../report/focus.ts";
import { configLines, leftOutCount } from "../report/config.ts";
import { fitScreen } from "../report/screen.ts";
import { skipNotes } from "../report/skips.ts";
import {
  figuresLine,
  groupTable,
  testLine,
  verdictLine,
} from "../report/tables.ts";
import { readRecord } from "../testfiles/record.ts";
import type { Command } from "../usage/command.ts";
import { readConfig } from "./facts.ts";
import {
  DETAILS,
  JUDGE_FLAGS,
  sanitizeNote,
  settingsOf,
  stressLine,
} from "./flags.ts";
import { saveTranscript } from "./saving.ts";
import { taskOf } from "./task.ts";

export const command: Command = {
  about: "run your program on our test suite, or on your tests",
  operands: "[ID] PROGRAM",
  flags: JUDGE_FLAGS,
  details: DETAILS,
  exits:
    "0 all accepted, 1 not, 2 undecided, a compile error, or bad usage, tests or helpers",
  example: "dawn mine.cpp --time-limit 1.5",
  async run(call): Promise<number> {
    const { config, otherFiles } = await readConfig("judge", call);
    const task = await taskOf(config);
    const settings = settingsOf(task, config);
    const pointer = packagePointer(config);
    const open: Task["open"] = (judged) =>
      task.open(judged, config.tests).catch((error) => {
        throw new Refusal([explain(error), ...pointer].join("\n"));
      });
    return withJudge({ ...task, open }, settings, (judge, opened) => {
      const opening = [
        ...configLines(config),
        ...[...task.summary ?? [], ...pointer].map(escapeControls),
        ...settings.sanitize ? [sanitizeNote(judge.limits)] : [],
      ];
      const context = { config, id: task.id, otherFiles, opening };
      return judgeAll(context, judge, opened);
    });
  },
};

/** What a report needs to know, besides the results. */
interface Context {
  readonly config: Config;
  readonly id: Task["id"];
  readonly otherFiles: readonly string[];
  /** What to say before any test is run. */
  readonly opening: readonly string[];
}

async function judgeAll(
  { config, id, otherFiles, opening }: Context,
  judge: Judge,
  task: OpenTask,
): Promise<number> {
  const { tests } = task;
  const { isJson, trust } = config.options;
  const program = config.call.operands.at(-1) ?? "";
  const screen = screenSize();
  const tell = (lines: readonly string[]): void => {
    clearLive();
    for (const line of lines) isJson ? console.error(line) : say(line);
  };
  const examiner = new Examiner(judge, task, trust);
  const start = [...opening, ...warningLines(examiner.doubts(), program)];
  tell(start);
  const width = tests.reduce((most, it) => Math.max(most, it.name.length), 4);
  const hasRows = !isJson && !screen;
  const show = (row?: TestResult): boolean =>
    !hasRows || say(testLine(width, row));
  if (tests.length > 1) show();
  const runs = await runTests(judge, examiner, tests, show);
  const { rows, first, unanswered, notRun } = runs;
  const fault = runs.fault ?? task.brokenHelper;
  if (fault && rows.length === 0) throw fault;
  const tooSlow = runs.skipped - unanswered;
  const skips = skipNotes({ tooSlow, unanswered }, rows.length);
  if (first) await judge.requireKnownOutput(first);
  const refusal = fault ??
    (first ? undefined : await refusalOf(task.confirmPass()));

  const outcome = examiner.outcomeOf(runs.bases);
  // A sure failure did not need the helper, whatever became of that.
  const isRefused = refusal !== undefined && outcome.kind !== "fail";
  const notes = [
    ...testNotes(tests, runs),
    ...skips,
    ...task.notes(first),
    ...judge.notes(),
    ...runs.notes,
    ...refusal && !isRefused ? faultNotes(refusal) : [],
    ...editNotes(runs),
  ];
  const ending = undecidedLines(outcome.doubts, program);
  if (isJson) {
    tell([...notes, ...ending]);
    say(JSON.stringify({
      problem: id,
      outcome: isRefused ? "refused" : outcome.kind,
      verdict: first?.result.verdict ?? "AC",
      doubts: outcome.doubts.map((doubt) => doubtAsJson(doubt, program)),
      likelyCause: first?.result.cause.text ?? null,
      warnings: first?.result.warnings ?? [],
      timeLimitSeconds: judge.limits.seconds,
      memoryLimitMb: judge.limits.memoryMb,
      notRun,
      skipped: runs.skipped,
      unusedFiles: otherFiles.length + config.leftOut.length,
      tests: rows.map(({ group: _, ...row }) => row),
    }));
  } else {
    if (otherFiles.length > 0) notes.push(unusedNote(otherFiles));
    const isDecided = !isRefused && outcome.kind !== "undecided";
    const failure = describeFirstFailure(config, runs);
    const verdict = verdictLine(runs, isDecided) + leftOutCount(config);
    // A pipe has had a row for each test, which may say it all.
    const isSaid = hasRows && rows.length === 1 && rows[0].memoryMb !== null;
    const figures = isSaid ? [] : [figuresLine(rows)];
    const gap = hasRows && tests.length > 1 ? [""] : [];
    const view = (room: Room): string[] => [
      ...screen ? groupTable(rows, room.rows + 2) : gap,
      ...failure(room),
      ...notes,
      // They give way on a crowded screen.
      ...room.rows > LEAST_CUT_ROWS ? figures : [],
      verdict,
      ...ending,
    ];
    say(...fitScreen(view, start));
  }
  if (isRefused) throw refusal;
  // Tests are left only if nobody reads the report any more.
  const isCutOff = outcome.kind === "pass" && notRun > 0;
  return EXIT_CODES[isCutOff ? "fail" : outcome.kind];
}

async function refusalOf(work: Promise<void>): Promise<Refusal | undefined> {
  let refusal: Refusal | undefined;
  await unlessRefused(work, (error) => refusal = error);
  return refusal;
}

/** A package's tests, without its validator and limits, can give a false verdict. */
function packagePointer({ options, call, tests }: Config): string[] {
  const path = options.tests ?? tests?.[0]?.input;
  const folder = call.hasNoId && !options.package && path &&
    findPackageAround(path);
  if (!folder) return [];
  const flag = shellLine(["--package", folder]);
  return [
    `Note: these tests are in a package. With ${flag}, its limits and its way to check an output are used too.`,
  ];
}

/** Those of the first failure come first, since the rest may only be counted. */
function testNotes(tests: readonly Test[], { first }: TestRuns): string[] {
  const ordered = new Set([first?.test, ...tests]);
  const notes = [...ordered].flatMap((test) => test?.notes ?? []);
  return fitLines(notes, 2, "note", escapeControls);
}

/** For unchecked edits that were saved without the input that they came from. */
function editNotes({ rows }: TestRuns): string[] {
  const failed = rows.filter(({ verdict }) => verdict !== "AC");
  const records = failed.map(({ source }) => readRecord(source));
  const [first] = records;
  const isBare = records.every((it) =>
    it?.edits === "unchecked" && !it.hasUnedited
  );
  if (!first || !isBare) return [];
  const [{ source }] = failed;
  return [
    `We edited ${source}, and no validator checked it, so it may break the problem's constraints. If it does, remove it.`,
    ...first.original ? [`To try the original again: ${first.original}`] : [],
  ].map(escapeControls);
}

function unusedNote(unused: readonly string[]): string {
  const start = `Did not use ${plural(unused.length, "other file")}:`;
  return fitLine(start, unused.map(escapeControls));
}

/** For any room that its excerpts may get. */
function describeFirstFailure(
  config: Config,
  { first }: TestRuns,
): (room: Room) => string[] {
  if (!first) return () => [];
  const { test: { name, source }, input, question, result } = first;
  const answer = question.answerFile;
  const view = viewFailure(question, result);
  const isStored = config.given || config.call.hasNoId;
  const shrink = shrinkAdvice(config, isStored ? source : name);
  const title = `First failure: ${name}, ${result.verdict}: ${result.message}`;
  const transcript = result.talk?.transcript;
  const canShrink = !view.isSmall &&
    (input.shrinker.kind !== "none" || hasCases(input.bytes));
  const commands = [
    `${isStored ? "Its input" : "Regenerate its input"}: ${source}`,
    ...answer ? [`Its answer: ${answer}`] : [],
    ...transcript && !isSurelyWhole(transcript)
      ? [saveTranscript(transcript)]
      : [],
    ...canShrink ? shrink : [],
  ];
  return (room) => [
    escapeControls(title),
    ...view.lines(room),
    ...commands.map(escapeControls),
  ];
}

/** A command is printed only if it would run as it stands. */
function shrinkAdvice(config: Config, from: string): string[] {
  const { call, choices } = config;
  const isFile = !isStdin(from) && infoOf(from);
  if (call.hasNoId ? !isFile : isStdin(from)) return [];
  const canJudge = ["reference", "package", "interactor"].some((name) =>
    name in choices
  );
  if (call.hasNoId && !canJudge) {
    return ["To be shown a command that shrinks it, add --reference FILE"];
  }
  return [`Shrink it: ${stressLine(config, { from })}`];
}
