// Runs the transcripts of the docs, and some of the benchmark's problems.
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { splitWords } from "../../cli/io/words.ts";
import { buildProblems, shrink } from "../../tools/shrink/problems.ts";
import { shrinkSetup } from "../../tools/shrink/setups.ts";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  numbers,
  ROOT,
  succeed,
  systemTest,
} from "../support.ts";

for (
  const [page, folder, count] of [
    ["README.md", "example", 1],
    ["docs/own-problems.md", "example", 5],
    ["docs/interactive.md", "interactive", 2],
  ] as const
) {
  systemTest(
    `The example prints what ${page} shows`,
    async (cwd) => {
      await succeed(["cp", "-R", `${join(ROOT, "docs", folder)}/.`, cwd]);
      const transcript = Deno.readTextFileSync(join(ROOT, page)).match(
        /```console\n([^`]*upsolve [^]*?)```/,
      )![1];
      const [, ...steps] = transcript.split(/\$ (?:deno task )?upsolve /);
      assertEquals(steps.length, count);
      for (const step of steps) {
        const [command, ...shown] = step.trimEnd().split("\n")
          .filter((line) => line !== "...");
        // With a clock that all but stands still, every edit is tried.
        const { stdout, stderr } = await exec(cli(...splitWords("", command)), {
          cwd,
          tick: 0.001,
          // Its stdout is the program's, so `run` needs a process of its own.
          input: command.startsWith("run") ? "" : undefined,
        });
        const lines = stdout.split("\n").filter((line) => shown.includes(line));
        assertEquals(lines, shown, stdout + stderr);
      }
      if (folder !== "example") return;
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
      const { tokens, isValidFailure, text } = await shrink(binary, name, 1000);
      assert(isValidFailure && tokens <= 12, text);
    }
    for (
      const name of ["clock_rand.c", "device_shuffle.cpp", "stdin_seed.cpp"]
    ) {
      const { tokens, isValidFailure, text } = await shrinkSetup(binary, name);
      assert(isValidFailure && tokens <= 20, text);
    }
  },
  NO_GXX,
);
