import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { suite } from "../../../cli/tasks/kit/suite.ts";
import { dawn, gambling, ropeway } from "../../problems.ts";
import { cli, exec, succeed, systemTest } from "../../support.ts";

systemTest(
  "Every command has help with an example, and there is a version",
  async () => {
    for (
      const name of [
        "list",
        "solve",
        "validate",
        "check",
        "gen",
        "judge",
        "stress",
      ]
    ) {
      assertStringIncludes(
        (await succeed(cli(name, "--help"))).stdout,
        `Example: upsolve ${name}`,
      );
    }
    assertMatch(
      (await succeed(cli("--version"))).stdout,
      /^upsolve \d+\.\d+\.\d+\n$/,
    );
    assertStringIncludes(
      (await succeed(cli("list"))).stdout,
      "gambling: Fair Gambling (1 s, 1024 MB)",
    );
  },
);

systemTest(
  "Usage errors say what is wrong, with no stack trace",
  async (cwd) => {
    const cases: [string, number, string][] = [
      ["", 2, "Usage: upsolve COMMAND"],
      ["slove dawn", 2, 'Did you mean "solve"?'],
      ["solve ropway", 2, 'Did you mean "ropeway"?'],
      ["solve constructor", 2, "Choose from: dawn, gambling, ropeway"],
      ["solve dawn --explian", 2, 'Did you mean "--explain"?'],
      ["solve dawn --json --explain", 2, "Choose one"],
      ["solve dawn --json=no", 2, "--json takes no value"],
      [
        "solve dawn missing.in",
        2,
        "Cannot read missing.in: No such file or directory",
      ],
      ["solve dawn .", 2, "Cannot read .: Is a directory"],
      ["solve dawn a b", 2, 'Unexpected argument "b"'],
      ["gen dawn chian", 2, 'Did you mean "chain"?'],
      ["gen dawn --seed", 2, "--seed needs a value"],
      ["gen dawn --seed -1", 2, '--seed cannot be "-1"'],
      ["gen dawn --size 1", 2, "--size takes an integer from 2 to 100000"],
      ["judge dawn", 2, "Missing PROGRAM"],
      ["judge dawn --time-limit 0 -- true", 2, "--time-limit takes seconds"],
      ["judge dawn -- no-such-command", 2, 'Cannot run "no-such-command"'],
      ["judge dawn --tests . -- true", 2, "has no .in file"],
      ["stress dawn --from nothing -- true", 2, "Cannot read nothing"],
      ["validate", 3, "Missing ID"],
      ["check dawn a b --nope", 3, 'FAIL Unknown flag "--nope"'],
    ];
    for (const [line, expectedCode, message] of cases) {
      const { code, stdout, stderr } = await exec(
        cli(...line.split(" ").filter(Boolean)),
        { cwd },
      );
      assertEquals([code, stdout], [expectedCode, ""], line);
      assertStringIncludes(stderr, message);
      assert(!stderr.includes("file://"));
    }
  },
);

systemTest("solve prints the answer, the plan or JSON", async (cwd) => {
  const solve = async (input: string, ...args: string[]) =>
    (await succeed(cli("solve", ...args), { input, cwd })).stdout;
  Deno.writeTextFileSync(join(cwd, "007"), ropeway.fixtures.sample.input);
  assertEquals(
    await solve("", "ropeway", "007"),
    ropeway.fixtures.sample.output,
  );

  const scenes = "3 2 2 3 1 1 2 1 2";
  const line = "1 3 2 4 9 4 000 1 2 7";
  const team = "1 2 2 2 1 1 2 2 9 9 9";
  assertStringIncludes(
    await solve(scenes, "dawn", "--explain"),
    "Run 1: 2 -[1]-> 3 -[2]-> 1\n",
  );
  assertStringIncludes(
    await solve(line, "ropeway", "--explain"),
    "total 7\n    Towers at 2\n    S.T.S\n      ^\n",
  );
  assertStringIncludes(
    await solve(team, "gambling", "--explain"),
    "Member 2: effort 2 of 2, solves 1\n",
  );
  assertEquals(JSON.parse(await solve(scenes, "dawn", "--json")), {
    transitions: 2,
    order: [2, 3, 1],
  });
  assertEquals(JSON.parse(await solve(line, "ropeway", "--json")), {
    cases: [{ totals: [7], unchanged: { total: 8, towers: [1, 3] } }],
  });
  assertEquals(JSON.parse(await solve(team, "gambling", "--json")).cases, [{
    solved: 2,
    members: [{ problems: [2], effort: 2, budget: 2 }, {
      problems: [1],
      effort: 2,
      budget: 2,
    }, { problems: [], effort: 0, budget: 1 }],
  }]);
});

systemTest(
  "validate holds to the statement where solve is lenient",
  async () => {
    const line = `3000 3000 ${"1 ".repeat(3000)} ${"0".repeat(3000)} 1 1 1\n`;
    const cases = [
      [
        "dawn",
        "2\n2 7 7\n1 1\n",
        "line 2, column 5: expected distinct colours",
      ],
      [
        "gambling",
        `2\n${`101 1 1 1 ${"1 ".repeat(303)}\n`.repeat(2)}`,
        "N to add up to at most 200",
      ],
      ["ropeway", `4\n${line.repeat(4)}`, "k to add up to at most 10000"],
    ];
    for (const [id, input, message] of cases) {
      await succeed(cli("solve", id), { input });
      const { code, stderr } = await exec(cli("validate", id), { input });
      assertEquals(code, 3);
      assertStringIncludes(stderr, message);
    }
    await succeed(cli("validate", "dawn"), {
      input: dawn.fixtures["sample-1"].input,
    });
  },
);

systemTest("Each test's gen command prints that test", async () => {
  for (const test of suite(gambling).filter((_, i) => i % 20 === 0)) {
    assertEquals(
      (await succeed(cli(...test.source.split(" ").slice(1)))).stdout,
      gambling.write(test.load() as []),
    );
  }
});

systemTest("gen --out writes the suite, and never over a file", async (cwd) => {
  await succeed(cli("gen", "gambling", "--out", "a b"), { cwd });
  const folder = join(cwd, "a b");
  assertEquals(
    [...Deno.readDirSync(folder)].length,
    2 * suite(gambling).length,
  );
  assertEquals(
    Deno.readTextFileSync(join(folder, "sample.out")),
    gambling.fixtures.sample.output,
  );
  Deno.writeTextFileSync(join(folder, "sample.in"), "mine");
  assertEquals(
    (await exec(cli("gen", "gambling", "--out", "a b"), { cwd })).code,
    2,
  );
  assertEquals(Deno.readTextFileSync(join(folder, "sample.in")), "mine");
});

systemTest(
  "A shape that shares a fixture's name is chosen by --size",
  async () => {
    const gen = async (...args: string[]) =>
      (await succeed(cli("gen", "dawn", "split-colour", ...args))).stdout;
    assertEquals(await gen(), dawn.fixtures["split-colour"].input);
    assertMatch(await gen("--size", "30"), /^30\n/);
  },
);
