// Runs the transcripts of the docs, and some of the benchmark's problems.
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { splitWords } from "../../../cli/io/words.ts";
import { buildProblems, shrink } from "../../../tools/shrink/problems.ts";
import { shrinkSetup } from "../../../tools/shrink/setups.ts";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  numbers,
  ROOT,
  succeed,
  systemTest,
} from "../../support.ts";

/** Each command of a page's transcript, with the lines that it shows. */
function stepsOf(page: string) {
  const transcript = Deno.readTextFileSync(join(ROOT, page)).match(
    /```console\n([^`]*upsolve [^]*?)```/,
  )![1];
  return transcript.split(/\$ (?:deno task )?upsolve /).slice(1).map((step) =>
    step.trimEnd().split("\n").filter((line) => line !== "...")
  );
}

for (
  const [page, folder, count] of [
    ["docs/folders.md", "example", 5],
    ["docs/interactive.md", "interactive", 2],
  ] as const
) {
  systemTest(
    `The example prints what ${page} shows`,
    async (cwd) => {
      await succeed(["cp", "-R", `${join(ROOT, "docs", folder)}/.`, cwd]);
      const steps = stepsOf(page);
      assertEquals(steps.length, count);
      const printed = new Map<string, { stdout: string; stderr: string }>();
      const assertShows = ([command, ...shown]: string[]) => {
        const { stdout, stderr } = printed.get(command)!;
        const lines = stdout.split("\n").filter((line) => shown.includes(line));
        assertEquals(lines, shown, stdout + stderr);
      };
      for (const step of steps) {
        const [command] = step;
        // With a clock that all but stands still, every edit is tried.
        const { stdout, stderr } = await exec(cli(...splitWords("", command)), {
          cwd,
          tick: 0.001,
          // Its stdout is the program's, so `run` needs a process of its own.
          input: command.startsWith("run") ? "" : undefined,
        });
        printed.set(command, { stdout, stderr });
        assertShows(step);
      }
      if (folder !== "example") return;
      // The README shows more of one of those commands.
      const [inReadme] = stepsOf("README.md");
      assertShows(inReadme);
      // Only an overflow fails, and that needs three values.
      const [n, ...values] = numbers(
        Deno.readTextFileSync(join(cwd, "failure.in")),
      );
      assert(n === values.length && n >= 3 && n <= 6, `${values}`);
    },
    NO_GXX,
    NO_PYTHON,
  );
}

systemTest(
  "Trees, graphs, queries, names and draws shrink to valid failures",
  async (folder) => {
    const { binary } = await buildProblems(folder, "-O0");
    const run = (args: string[]) => exec(cli(...args), { tick: 0.001 });
    const names = [
      "tree-queries",
      "long-cycle",
      "permutation",
      "grid",
      "tall-grid",
      "named-targets",
      "named-edges",
      "covering-rows",
    ];
    for (const name of names) {
      const { tokens, isValidFailure, text } = await shrink(
        binary,
        name,
        1000,
        run,
      );
      assert(isValidFailure && tokens <= 12, text);
    }
    for (
      const name of ["clock_rand.c", "device_shuffle.cpp", "stdin_seed.cpp"]
    ) {
      const { tokens, isValidFailure, text } = await shrinkSetup(
        binary,
        name,
        run,
      );
      assert(isValidFailure && tokens <= 20, text);
    }
  },
  NO_GXX,
);
