// Runs the README's example, and some of the benchmark's problems.
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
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

systemTest(
  "The example prints what the README shows",
  async (cwd) => {
    await succeed(["cp", "-R", `${join(ROOT, "docs/example")}/.`, cwd]);
    const [, transcript] = Deno.readTextFileSync(join(ROOT, "README.md"))
      .match(/\$ deno task upsolve ([^]*?)\n```/)!;
    const [command, ...shown] = transcript.split("\n")
      .filter((line) => line !== "...");
    // With a clock that all but stands still, every edit is tried.
    const { code, stdout, stderr } = await exec(cli(...command.split(" ")), {
      cwd,
      tick: 0.001,
    });
    assertEquals(code, 1, stderr);
    const lines = stdout.split("\n").filter((line) => shown.includes(line));
    assertEquals(lines, shown, stdout);
    // Only an overflow fails, and that needs three values.
    const [n, ...values] = numbers(
      Deno.readTextFileSync(join(cwd, "failure.in")),
    );
    assert(n === values.length && n >= 3 && n <= 6, `${values}`);
  },
  NO_GXX,
  NO_PYTHON,
);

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
