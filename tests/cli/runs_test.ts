// The search's shortcuts never decide a verdict.
import { assertEquals } from "@std/assert";
import { Runs } from "../../cli/judging/runs.ts";
import type { Limits } from "../../cli/programs/limits.ts";
import type { Run } from "../../cli/programs/runner.ts";

const PROGRAM = { command: [] };
const INPUT = new Uint8Array(0);
const LIMITS = { seconds: 1, memoryMb: 256 } as Limits;

/** Gives these results in turn, and lists how each run was asked for. */
function runsOf(...results: Partial<Run>[]) {
  const asked: string[] = [];
  const runs = new Runs({
    run({ isUnmetered }, _input, _limits, extras) {
      asked.push(extras?.isAlone ? "alone" : isUnmetered ? "bare" : "metered");
      return Promise.resolve(
        { seconds: 1, cpuSeconds: 1, ...results.shift() } as Run,
      );
    },
  });
  return { asked, runs, run: () => runs.run(PROGRAM, INPUT, LIMITS, false) };
}

Deno.test("A timeout beside other work is tried again alone", async () => {
  const { asked, run } = runsOf({ exceeded: "time", hadCompany: true }, {}, {
    exceeded: "time",
  });
  assertEquals([(await run()).exceeded, (await run()).exceeded], [
    undefined,
    "time",
  ]);
  assertEquals(asked, ["metered", "alone", "alone"]);
});

Deno.test("A run that had time to fill the memory is metered", async () => {
  const { asked, run } = runsOf({ seconds: 0.002 }, { seconds: 0.002 }, {
    seconds: 0.04,
  }, { exceeded: "memory" });
  await run();
  await run();
  assertEquals((await run()).exceeded, "memory");
  assertEquals(asked, ["metered", "bare", "bare", "metered"]);
});

Deno.test("A run that was started ahead counts, unless its output was cut", async () => {
  const { asked, runs, run } = runsOf({}, { exceeded: "output" }, {});
  for (const count of [1, 3]) {
    runs.startAhead(PROGRAM, INPUT, LIMITS);
    assertEquals([(await run()).exceeded, asked.length], [undefined, count]);
  }
});
