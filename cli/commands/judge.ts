import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import type { Command } from "../usage/command.ts";
import { problemOf } from "../usage/values.ts";
import {
  type Judge,
  LIMIT_FLAGS,
  type Result,
  withJudge,
} from "../judging/judge.ts";
import { storedTests } from "../inputs/stored.ts";
import { suite, type Test } from "../inputs/suite.ts";
import { crashExcerpt, progress, say, tint } from "../io/terminal.ts";

/** A program that hangs on every test would otherwise take many minutes. */
const MAX_TIMEOUTS = 5;

type Row = Pick<Test, "name" | "source"> & Omit<Result, "stdout">;

export const command: Command = {
  about: "run your program on the test suite",
  operands: "ID PROGRAM",
  flags: {
    "tests DIR": "use DIR's NAME.in, with NAME.out or NAME.ans, instead",
    ...LIMIT_FLAGS,
    json: "print the results as JSON",
  },
  exits: "0 all accepted, 1 not, 2 bad usage, bad tests or a compile error",
  example: "dawn mine.cpp --time-limit 1.5",
  async run(call): Promise<number> {
    const problem = await problemOf(call),
      { flags } = call,
      isJson = "json" in flags;
    const tests = flags.tests
      ? await storedTests(problem, flags.tests)
      : suite(problem);
    return withJudge(problem, call, async (judge) => {
      const rows = await runTests(judge, tests, !isJson);
      const notRun = tests.length - rows.length,
        failure = rows.find(({ verdict }) => verdict !== "AC");
      if (isJson) {
        say(JSON.stringify({
          problem: problem.id,
          verdict: failure?.verdict ?? "AC",
          timeLimitSeconds: judge.limits.seconds,
          memoryLimitMb: judge.limits.memoryMb,
          notRun,
          tests: rows.map(({ stderr: _, ...row }) => row),
        }));
      } else {
        say("", ...summary(rows, notRun));
        if (failure) {
          say(
            ...describe(
              failure,
              flags.tests ? "Its input" : "Regenerate its input",
            ),
          );
        }
      }
      return failure || notRun ? 1 : 0;
    });
  },
};

async function runTests(
  judge: Judge,
  tests: Test[],
  showRows: boolean,
): Promise<Row[]> {
  const rows: Row[] = [],
    width = Math.max(4, ...tests.map(({ name }) => name.length));
  const show = (
    name: string,
    verdict: string,
    time: string,
    memory: string,
  ): boolean =>
    !showRows ||
    say(
      `${escapeControls(name).padEnd(width)}  ${verdict}${time.padStart(10)}${
        memory.padStart(11)
      }`,
    );
  show("Test", "Verdict", "Time", "Memory");
  for (const { name, source, load } of tests) {
    progress(`Test ${rows.length + 1} of ${tests.length}: ${name}`);
    const { stdout: _, ...result } = await judge.test(await load());
    rows.push({ name, source, ...result });
    const { verdict, seconds, memoryMb } = result;
    const memory = memoryMb === null ? "unknown" : `${memoryMb.toFixed(1)} MB`;
    const isRead = show(
      name,
      tint(verdict.padEnd(7), verdict === "AC"),
      `${seconds.toFixed(3)} s`,
      memory,
    );
    if (
      !isRead ||
      rows.filter((row) => row.verdict === "TLE").length === MAX_TIMEOUTS
    ) break;
  }
  return rows;
}

function summary(rows: Row[], notRun: number): string[] {
  const verdicts = rows.map(({ verdict }) => verdict);
  const counts = [...new Set(verdicts)].map((verdict) =>
    `${verdicts.filter((other) => other === verdict).length} ${verdict}`
  );
  if (notRun) counts.push(`${notRun} not run after ${MAX_TIMEOUTS} timeouts`);
  const isAccepted = verdicts.every((verdict) => verdict === "AC");
  const slowest = Math.max(...rows.map(({ seconds }) => seconds));
  const peaks = rows.flatMap(({ memoryMb }) => memoryMb ?? []);
  return [
    `${tint(isAccepted ? "Accepted" : "Not accepted", isAccepted)}: ${
      counts.join(", ")
    }, of ${plural(rows.length + notRun, "test")}`,
    `Slowest ${slowest.toFixed(3)} s; ` +
    (peaks.length
      ? `most memory ${Math.max(...peaks).toFixed(1)} MB`
      : "peak memory was not measured, which needs GNU time"),
  ];
}

function describe(
  { name, verdict, message, stderr, source }: Row,
  sourceLabel: string,
): string[] {
  return [
    `First failure: ${escapeControls(name)}, ${verdict}: ${message}`,
    ...crashExcerpt({ verdict, stderr }),
    `${sourceLabel}: ${escapeControls(source)}`,
  ];
}
