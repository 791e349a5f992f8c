// What was seen is kept, and what we print works.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { NO_GXX, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";

const read = (cwd: string, name: string) =>
  Deno.readTextFileSync(join(cwd, name));

systemTest("A failure outlives a later fault of the checker", async (cwd) => {
  const run = workIn(cwd, {
    tiring: `echo >>asked; test "$(wc -l <asked)" -lt 4 || exit 9
      cmp -s "$2" "$3"`,
    picky: 'test "$(cat "$1")" != 6 || exit 9; cmp -s "$2" "$3"',
  }, { "t/1.in": "5\n", "t/2.in": "6\n", "t/3.in": "7\n" });
  const flags = "wrong --reference right";
  assertMatch(
    await run(`stress ${flags} --checker tiring --from t/1.in`, 1),
    /WA: [^]*Note: The checker tiring failed[^]*Saved the input to failure.in/,
  );
  assertEquals(read(cwd, "failure.in"), "5\n");
  const judge = `judge ${flags} --checker picky --tests t`;
  assertMatch(
    await run(judge, 1),
    /Note: The checker picky failed[^]*2 WA, 1 not run after a fault, of 3/,
  );
  const { verdict, notRun } = JSON.parse(await run(`${judge} --json`, 1));
  assertEquals([verdict, notRun], ["WA", 1]);
});

systemTest("The input on which a helper faults is saved", async (cwd) => {
  const run = workIn(cwd, {
    late: 'read n; test "$n" != 3 && echo $((2 * n))',
  });
  const stress = "stress right --gen gen --reference right --seed 1";
  assertMatch(
    await run(`${stress} --reference late`, 2),
    /Saved the input of seed 3 to helper-fault.in\n$/,
  );
  await run(`${stress} --validator late --out odd.in`, 2);
  assertEquals([read(cwd, "helper-fault.in"), read(cwd, "odd.in")], [
    "3\n",
    "3\n",
  ]);
});

systemTest("A failure becomes a test, once", async (cwd) => {
  const run = workIn(cwd, {}, { "failure.out": "mine" });
  const stress = "stress wrong --gen gen --reference right --seed 5";
  assertMatch(
    await run(stress, 1, 1),
    /to failure-2.in\n.* failure-2.out\nNot accepted: WA on failure-2.in\n$/,
  );
  assertMatch(await run(stress, 1, 1), /already in failure-2.in\n/);
  assertEquals([read(cwd, "failure.out"), read(cwd, "failure-2.out")], [
    "mine",
    "10\n",
  ]);
  await run("judge wrong --tests .", 1);
  await run("judge wrong --tests . --reference wrong", 0);
  // With no reference there is no answer to save.
  await run("stress crash --gen gen --seed 7", 1, 1);
  assertMatch(await run("judge right --tests .", 0), /1 AC, 1 not judged/);
  assertMatch(await run("judge crash --tests .", 1), /2 RE, of 2/);
});

systemTest("An answer beside --from lets shrinking start", async (cwd) => {
  const long = "7\n".repeat(200);
  const run = workIn(cwd, {
    brute: "set -- $(cat); test $# -lt 100 && echo $#",
    zero: "echo 0",
    valid: 'test -n "$(cat)"',
  }, {
    "big.in": long,
    "big.ans": "200",
    "big2.in": long,
    "big2.out": "200",
  });
  const helpers = "zero --validator valid";
  for (const name of ["big", "big2"]) {
    const line = `stress ${helpers} --reference brute --from ${name}.in`;
    assertMatch(await run(line, 1), /tokens to \d\./);
  }
  const advice = await run(`judge ${helpers} --tests big.in`, 1);
  assert(!advice.includes("upsolve stress"), advice);
  assertMatch(advice, /add --reference FILE/);
  const report = await run(
    `judge ${helpers} --tests big.in --reference brute`,
    1,
  );
  await run(report.match(/Shrink it: upsolve (.*)/)![1], 1);
});

systemTest(
  "stress --sanitize names a cause that needs much stack",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "1.in": "5",
      "a.c": `int main(int count, char **args) {
  volatile char all[20 << 20];
  volatile char *volatile end = all + (20 << 20) - 1;
  return end[count];
}`,
    });
    const flags = "--from 1.in --reference right --sanitize --memory-limit 16";
    assertMatch(await run(`stress a.c ${flags}`, 1, 1), /cause: a.c:4: read/);
  },
  NO_GXX,
);

systemTest("When time runs out, the printed command goes on", async (cwd) => {
  const run = workIn(cwd, {
    slow: 'test -n "$(cat)"',
    one: "echo 1",
    two: "echo 2",
  }, { "big.in": "x\n".repeat(100_000) });
  const flags = "--reference one --validator slow --from big.in --seconds 1";
  const report = await run(`stress two ${flags}`, 1, 1.5);
  assertMatch(report, /tokens to \d+\.[^]*Time ran out before/);
  assertMatch(report, /was checked by slow/);
  const rest = await run(report.match(/Go on: upsolve (.*)/)![1], 1);
  assertMatch(rest, /Shrunk from \d\d+ tokens to 1\.\n/);
  assert(!rest.includes("Time ran out"), rest);
});

systemTest("An input that is too large to edit is said to be", async (cwd) => {
  const run = workIn(cwd, { valid: "" }, { "big.in": "5\n".repeat(8e6) });
  const flags = "--from big.in --reference right --validator valid";
  assertMatch(
    await run(`stress wrong ${flags}`, 1),
    /not made smaller[^]*too large to edit/,
  );
});

systemTest(
  "A reference that is slow to start does not stop the shrinking",
  async (cwd) => {
    const run = workIn(cwd, {
      slow: "sleep 1.1; wc -w",
      zero: "echo 0",
      valid: 'test "$(uniq)" = x',
    }, { "a.in": "x\n".repeat(8), "a.ans": "8" });
    assertMatch(
      await run(
        "stress zero --from a.in --reference slow --validator valid",
        1,
      ),
      /8 tokens to 1\./,
    );
  },
);
