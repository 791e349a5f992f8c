// A failure that was seen is kept, unless its limit may have been unfair.
import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { isFile } from "../../../cli/io/walk.ts";
import { Runs } from "../../../cli/judging/runs.ts";
import type { Limits } from "../../../cli/programs/run/limits.ts";
import type { Run } from "../../../cli/programs/run/run.ts";
import { systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";

const PROGRAM = { command: [] };
const INPUT = new Uint8Array(0);
const LIMITS = { seconds: 1, memoryMb: 256, outputMb: 32 } as Limits;
const CROWDED = { exceeded: "time", hadCompany: true } as const;

/** Gives these results in turn, and lists whether each run was to be alone. */
function runsOf(...results: Partial<Run>[]) {
  const asked: boolean[] = [];
  const runs = new Runs({
    run(_program, _input, _limits, extras) {
      asked.push(extras?.isAlone ?? false);
      return Promise.resolve(
        { seconds: 1, cpuSeconds: 1, ...results.shift() } as Run,
      );
    },
  });
  const excess = async (limits = LIMITS) =>
    (await runs.run(PROGRAM, INPUT, limits)).exceeded;
  return { asked, runs, excess };
}

Deno.test("A timeout beside other work is tried again alone", async () => {
  const { asked, runs, excess } = runsOf(CROWDED, {}, { exceeded: "time" });
  assertEquals([await excess(), await excess()], [undefined, "time"]);
  assertEquals(asked, [false, true, true]);
  assertMatch(runs.notes()[0], /^Time ran out in 1 run, but not on a second/);
});

Deno.test("Company does not excuse a busy loop that comes and goes", async () => {
  assertEquals(await runsOf(CROWDED, { seconds: 0.01 }).excess(), "time");
});

Deno.test("A run that was started ahead counts, unless its output had less room", async () => {
  const cut = { exceeded: "output" } as const;
  const { runs, excess } = runsOf(cut, cut, {});
  runs.startAhead(PROGRAM, INPUT, LIMITS);
  assertEquals(await excess(), "output");
  runs.startAhead(PROGRAM, INPUT, LIMITS);
  assertEquals(await excess({ ...LIMITS, outputMb: 99 }), undefined);
});

systemTest("One slow crash among quick runs is a failure", async (folder) => {
  const log = join(folder, "log");
  const run = workIn(join(folder, "w"), {
    once: `read n; echo $((2 * n))
      if test $n = 9 && test ! -e '${log}'; then : >'${log}'; sleep 0.3; exit 1; fi`,
  });
  assertMatch(
    await run(
      "stress once --gen gen --reference right --seed 1 --seconds 2 --memory-limit 4000",
      1,
    ),
    /RE: exit code 1[^]*not deterministic: \d+ runs gave 1 RE/,
  );
});

systemTest(
  "The inputs that were begun ahead are dropped at a failure",
  async (folder) => {
    const log = join(folder, "log");
    const run = workIn(join(folder, "w"), {
      late: "read n; echo $((2 * n + (n == 30)))",
      slow:
        `read n; test $n -gt 30 && { sleep 20; : >'${log}'; }; echo $((2 * n))`,
      valid: 'test "$(cat)" -gt 0',
    });
    const helpers = "--gen gen --reference slow --validator valid";
    await run(`stress late ${helpers} --seed 1 --time-limit 9`, 1, 0.3);
    assertEquals(isFile(log), false);
  },
);
