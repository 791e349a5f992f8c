// A contest's folder whose truth we know. Each problem is to multiply a number
// up to 99 by its own factor, its sample is 1, and a wrong program errs above 4.
import { assert } from "@std/assert";
import { dirname, join } from "@std/path";
import { cli, exec } from "../../support.ts";
import { writeFiles } from "../cli/support.ts";
import type { Script } from "./faults.ts";

/** What each problem's program is called. With one name, it is rewritten. */
export const NAMINGS = {
  letters: ["a", "b", "c"],
  titles: ["A. Theatre Square.sh", "A. Watermelon.sh", "B. Expected Value.sh"],
  words: ["sum", "s", "path"],
  reused: ["main"],
};

/** Where a sample and its answer lie. Without NAME, each problem overwrites them. */
export const LAYOUTS = [
  ["NAME_1.in", "NAME_1.out"],
  ["tests/NAME/1.in", "tests/NAME/1.ans"],
  ["testcases/NAME_input0.txt", "testcases/NAME_output0.txt"],
  ["NAME.in1", "NAME.ans1"],
  ["samples/n1.in", "samples/n1.out"],
  ["in1.txt", "ans1.txt"],
];

/** For a sample or a helper that another problem may have left. */
const WHOSE_FILE =
  /^Undecided: (.* has no program's name|no sample has shown|the reference .* contradicts)/m;

export interface Style {
  naming: keyof typeof NAMINGS;
  layout: string[];
  hasOwnBrutes: boolean;
}

export interface Problem {
  program: string;
  factor: number;
  isRight: boolean;
  /** `stress` has saved a test that the wrong program fails. */
  hasFailure: boolean;
}

export class Round {
  problems: Problem[] = [];
  #started = 0;
  #searches = 0;
  /** The factor that each sample and brute force is for, by its path. */
  #factors = new Map<string, number>();

  constructor(readonly cwd: string, readonly style: Style) {
    this.script("gen", "echo $((1 + $1 % 9))");
  }

  get canStart() {
    return this.#started < 3;
  }

  script(name: string, text: string) {
    const path = join(this.cwd, name);
    Deno.writeTextFileSync(path, `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  }

  start(isRight: boolean) {
    const program = NAMINGS[this.style.naming][this.#started] ??
      this.problems[0].program;
    const factor = 2 + this.#started++;
    const problem = { program, factor, isRight, hasFailure: false };
    this.problems = this.problems.filter((it) => it.program !== program);
    this.problems.push(problem);
    this.edit(problem, isRight);
    const [input, answer] = this.#sampleOf(problem);
    writeFiles(this.cwd, { [input]: "1\n", [answer]: `${factor}\n` });
    this.#factors.set(input, factor);
  }

  edit(problem: Problem, isRight: boolean) {
    problem.isRight = isRight;
    const slip = isRight ? "0" : "(n > 4)";
    this.script(
      problem.program,
      `read n; test $n -le 99 && echo $((${problem.factor} * n + ${slip}))`,
    );
  }

  rewriteBrute(problem: Problem) {
    const path = this.#bruteOf(problem);
    this.script(path, `read n; echo $((${problem.factor} * n))`);
    this.#factors.set(path, problem.factor);
  }

  /** Its sample and its brute force go along. What we saved stays behind. */
  rename(problem: Problem) {
    const pathsOf = () => [
      problem.program,
      this.#bruteOf(problem),
      ...this.#sampleOf(problem),
    ];
    const before = pathsOf();
    const old = this.#factors;
    problem.program = problem.program.replace(/(\.sh)?$/, "_v2$1");
    for (const [i, path] of pathsOf().entries()) {
      const isThere = i !== 1 || old.has(before[i]);
      if (!isThere) continue;
      Deno.mkdirSync(dirname(join(this.cwd, path)), { recursive: true });
      Deno.renameSync(join(this.cwd, before[i]), join(this.cwd, path));
      if (old.has(before[i])) old.set(path, old.get(before[i])!);
    }
  }

  async judge(problem: Problem) {
    const isFailed = !problem.isRight && problem.hasFailure;
    await this.expect(
      ["judge", problem.program],
      isFailed ? 1 : 0,
      this.#hasSample(problem) ? undefined : WHOSE_FILE,
    );
  }

  async stress(problem: Problem) {
    const brute = this.#factors.get(this.#bruteOf(problem));
    // With no brute force, nothing is checked, and the report says so.
    if (brute === undefined) return;
    const args = ["stress", problem.program, "--seed", "1", "--seconds", "6"];
    // The one generator goes with the one brute force, and not with a program's own.
    const isGenKnown = !this.style.hasOwnBrutes || this.problems.length === 1;
    const isClear = this.#hasSample(problem) && brute === problem.factor &&
      (isGenKnown || problem.isRight);
    const truth = problem.isRight ? 0 : 1;
    const code = await this.expect(
      args,
      truth,
      isClear ? undefined : WHOSE_FILE,
    );
    problem.hasFailure ||= code === 1;
  }

  /** Judges on the inputs 3 to 5, with a helper that may go wrong on one. */
  async judgeWith(
    problem: Problem,
    helper: Script,
    at: number,
    complaint?: RegExp,
  ) {
    const [flag, script] = helper(problem.factor, at);
    // A checker must then do more than see that the two are equal.
    const zero = flag === "--checker" ? "0" : "";
    // Hidden, so that nothing here is found for another command.
    for (const n of [3, 4, 5]) {
      writeFiles(this.cwd, {
        [`.faults/${n}.in`]: `${n}\n`,
        [`.faults/${n}.ans`]: `${zero}${problem.factor * n}\n`,
      });
    }
    this.script(".helper", script);
    const flags = ["--tests", ".faults", flag, ".helper"];
    const truth = problem.isRight ? 0 : 1;
    await this.expect(["judge", problem.program, ...flags], truth, complaint);
  }

  /** Searches the inputs 30, 40 and 50, with one helper that goes wrong. */
  async stressWith(
    problem: Problem,
    helper: Script,
    at: number,
    complaint?: RegExp,
  ) {
    const [flag, script] = helper(problem.factor, at);
    const scripts = {
      "--gen": "echo $((30 + $1 % 3 * 10))",
      "--reference": `read n; echo $((${problem.factor} * n))`,
      [flag]: script,
    };
    const args = [
      "stress",
      problem.program,
      "--seed",
      "500",
      "--seconds",
      "0.6",
    ];
    for (const [name, text] of Object.entries(scripts)) {
      const file = name.replace("--", ".");
      this.script(file, text);
      args.push(name, file);
    }
    const saved = `.saved/${++this.#searches}.in`;
    const truth = problem.isRight ? 0 : 1;
    // With a slow clock, there is time to shrink.
    const code = await this.expect(
      [...args, "--out", saved],
      truth,
      complaint,
      0.1,
    );
    if (code !== 1) return;
    const n = parseInt(Deno.readTextFileSync(join(this.cwd, saved)));
    assert(2 * at <= n && n <= 99, `The saved input, ${n}, is not valid`);
  }

  /** Exit code 2 is right too, if it comes with `complaint`. The other verdict never is. */
  async expect(args: string[], truth: number, complaint?: RegExp, tick = 1) {
    const { code, stdout, stderr } = await exec(cli(...args), {
      cwd: this.cwd,
      tick,
    });
    const isTrue = code === truth ||
      code === 2 && complaint?.test(stdout + stderr);
    assert(isTrue, `${args.join(" ")} exits ${code}:\n${stdout}${stderr}`);
    assert(!stderr.includes("A fault in upsolve"), stderr);
    return code;
  }

  #hasSample(problem: Problem) {
    return this.#factors.get(this.#sampleOf(problem)[0]) === problem.factor;
  }

  #sampleOf(problem: Problem) {
    return this.style.layout.map((path) =>
      path.replace("NAME", stemOf(problem))
    );
  }

  #bruteOf(problem: Problem) {
    return this.style.hasOwnBrutes ? `${stemOf(problem)}_brute.sh` : "brute";
  }
}

function stemOf({ program }: Problem) {
  return program.replace(/\.sh$/, "");
}
