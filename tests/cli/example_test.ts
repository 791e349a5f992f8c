// Runs the transcript in docs/own-problems.md, and some of the benchmark's problems.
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
  ROOT,
  succeed,
  systemTest,
} from "../support.ts";

systemTest(
  "The example in the docs prints what they show",
  async (cwd) => {
    await succeed(["cp", "-R", `${join(ROOT, "docs/example")}/.`, cwd]);
    const page = Deno.readTextFileSync(join(ROOT, "docs/own-problems.md"));
    const [, ...steps] = page.match(/```console\n([^]*?)```/)![1].split(
      "$ upsolve ",
    );
    assertEquals(steps.length, 3);
    for (const step of steps) {
      const [command, ...shown] = step.trimEnd().split("\n");
      const { stdout, stderr } = await exec(cli(...splitWords("", command)), {
        cwd,
      });
      const lines = stdout.split("\n").filter((line) => shown.includes(line));
      assertEquals(lines, shown, stdout + stderr);
    }
  },
  NO_GXX,
  NO_PYTHON,
);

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
