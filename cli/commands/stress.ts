import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import { EXIT_CODES } from "../doubts/outcome.ts";
import type { Config } from "../finding/config.ts";
import { BUDGET, timerLessBuilds } from "../io/budget.ts";
import { makeFolder, refuseIfTaken } from "../io/files.ts";
import { say } from "../io/terminal.ts";
import { withJudge } from "../judging/judge.ts";
import {
  flagsThatAccept,
  Stress,
  type StressSettings,
} from "../judging/stress.ts";
import { configLines } from "../report/config.ts";
import type { Command } from "../usage/command.ts";
import { readConfig } from "./facts.ts";
import { DETAILS, sanitizeNote, SEARCH_FLAGS, settingsOf } from "./flags.ts";
import { StressReport } from "./stress_report.ts";
import { taskOf } from "./task.ts";

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "[ID] PROGRAM",
  flags: SEARCH_FLAGS,
  details: DETAILS,
  exits:
    "0 none found, 1 found, 2 undecided, a compile error, or bad usage or helpers",
  example: "ropeway mine.py --seconds 10",
  async run(call): Promise<number> {
    const { config } = await readConfig("stress", call);
    const task = await taskOf(config);
    const settings = settingsOf(task, config);
    const { searchSeconds = BUDGET.search, out, from } = config.options;
    if (out !== undefined) {
      refuseIfTaken(out);
      await makeFolder(dirname(out));
    }
    const given = from ?? config.tests;
    let report: StressReport | undefined;
    const onStop = (): void => report?.endBySaving();
    const isTimeUp = timerLessBuilds(searchSeconds);
    const searching = {
      ...settings,
      given,
      onStop,
      isTimeUp,
      expectsFailure: true,
    };
    return withJudge(task, searching, async (judge, open) => {
      const notes = from && open.tests[0].notes || [];
      const lines = [...configLines(config), ...notes, ...task.summary ?? []];
      for (const line of lines) say(escapeControls(line));
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      const stress = new Stress(judge, open, stressSettingsOf(config));
      report = new StressReport(config, stress);
      report.startSearch();
      try {
        await stress.find(isTimeUp);
        report.endSearch();
      } catch (error) {
        throw report.refusalOf(error);
      }
      if (stress.search.best) await handleFailure(stress, report, out);
      else report.endWithoutFailure();
      return EXIT_CODES[stress.outcome.kind];
    });
  },
};

function stressSettingsOf({ options, tests }: Config): StressSettings {
  const { seed, trust, searchSeconds } = options;
  const seconds = searchSeconds ?? BUDGET.search;
  const shrinkSeconds = Math.max(seconds, BUDGET.leastShrinking);
  return {
    seed: seed ?? 1 + Math.floor(Math.random() * 1e6),
    trust,
    knownTests: tests?.length ?? 0,
    shrinkSeconds,
    mostShrinkSeconds: searchSeconds ? shrinkSeconds : BUDGET.mostShrinking,
  };
}

async function handleFailure(
  stress: Stress,
  report: StressReport,
  out: string | undefined,
): Promise<void> {
  const { judge, task, search } = stress;
  await judge.requireKnownOutput(search.best!);
  if (task.brokenHelper) search.faults.add(task.brokenHelper);
  // A difference that a flag explains is seldom a bug, so it is neither shrunk nor saved.
  const flags = flagsThatAccept(search.best!);
  if (flags && out === undefined) return report.endBySuggesting(flags);
  if (!flags) {
    await search.faults.survive(async () => {
      report.startShrinking();
      await stress.shrink();
      await report.showFailure();
    });
  }
  report.endBySaving();
}
