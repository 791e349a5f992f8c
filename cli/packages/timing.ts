// The time limit of a package that states none. The format derives it from the
// slowest submission that may not time out, and we do so only when a program needs it.
import { basename } from "@std/path";
import type { Helper } from "../helpers/helper.ts";
import { once } from "../io/once.ts";
import { unlessRefused } from "../io/refusal.ts";
import { progress, warn } from "../io/terminal.ts";
import { languageName } from "../programs/endings.ts";
import type { Run } from "../programs/run/run.ts";
import { canRun } from "../programs/shell.ts";
import type { Pair } from "../testfiles/pairing.ts";
import type { PackageBuilder } from "./builder.ts";
import type { Contents } from "./contents.ts";
import { type Timed, timedSubmissions } from "./timed.ts";

/** A submission that needs longer is not one that ran like this at the contest. */
const MOST_SECONDS = 30;

const TIMING =
  "Timing the package's own submissions, to find its time limit. That may take minutes, and --time-limit skips it.";

interface Time {
  readonly seconds: number;
  readonly submission: string;
  readonly test: string;
}

export class Timing {
  notes: string[] = [];

  constructor(
    private contents: Contents,
    private builder: PackageBuilder,
    private run: (submission: Helper, test: Pair) => Promise<Run>,
  ) {}

  findLimit: () => Promise<number> = once(async () => {
    const { folder, metadata: { timeFactor, timeStep, isLegacy } } =
      this.contents;
    warn(TIMING);
    const times: Time[] = [];
    for (const timed of await timedSubmissions(folder, isLegacy)) {
      times.push(...await this.#timesOf(timed));
    }
    const [slowest] = times.sort((a, b) => b.seconds - a.seconds);
    if (!slowest) {
      this.notes = [
        "No accepted submission runs here, so the contest's time limit may be longer than ours.",
      ];
      return 0;
    }
    const { seconds, submission, test } = slowest;
    const steps = Math.ceil(+(seconds * timeFactor / timeStep).toFixed(6));
    const limit = +(Math.max(steps, 1) * timeStep).toFixed(3);
    this.notes = [
      `The slowest submission that may not time out, ${submission}, took ${seconds} s of CPU time on ${test}. By the format's rule, that makes a time limit of ${limit} s.`,
    ];
    return limit;
  });

  /** Contests run Python with PyPy, but a submission may need CPython. */
  async #timesOf(timed: Timed): Promise<Time[]> {
    const usesPyPy = languageName(timed) === "Python" && await canRun("pypy3");
    return usesPyPy && await unlessRefused(this.#timesWith(timed, "pypy3")) ||
      await unlessRefused(this.#timesWith(timed)) || [];
  }

  /** Nothing, unless it gets through every test. */
  async #timesWith(
    { path, mayFail, isTimedOn }: Timed,
    compiler?: string,
  ): Promise<Time[] | undefined> {
    const tests = [...this.contents.tests.keys()].filter(({ name }) =>
      isTimedOn(name)
    );
    if (tests.length === 0) return [];
    const submission = basename(path);
    const times: Time[] = [];
    const timing = { seconds: MOST_SECONDS, compiler, isMetered: true };
    const helper = await this.builder.build("reference", path, timing);
    for (const test of tests) {
      progress(`Timing ${submission} on ${test.name}`);
      const run = await this.run(helper, test);
      const hasFailed = run.crash || run.talk?.rejection;
      if (run.exceeded || hasFailed && !mayFail) return undefined;
      const seconds = run.cpuSeconds ?? run.seconds;
      times.push({ seconds, submission, test: test.name });
    }
    return times;
  }
}
