// The tests and helpers that lie beside a program.
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { join, relative } from "@std/path";
import { ContestFolder } from "../../../cli/finding/folder.ts";
import { systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { writeFiles } from "./support.ts";

function folderWith(parent: string, names: string) {
  const cwd = Deno.makeTempDirSync({ dir: parent });
  const files = names.split(" ");
  writeFiles(cwd, Object.fromEntries(files.map((name) => [name, "1"])));
  const short = (path?: string) => path && relative(cwd, path);
  return { folder: new ContestFolder(join(cwd, files[0])), short };
}

/** The files, of which the first is the program; the inputs to take; and a failure's name. */
const LAYOUTS = [
  ["main.py test/sample-1.in test/sample-1.out", "test/sample-1.in"],
  [
    "a.cpp in1.txt ans1.txt input.txt output.txt failure.in",
    "in1.txt failure.in",
  ],
  [
    "a.cpp a_input0.txt a_output0.txt b_input0.txt",
    "a_input0.txt",
    "a-failure",
  ],
  ["B.cpp A.cpp A_1.in B_1.in B_1.ans 1.in", "B_1.in", "B-failure"],
  [
    "b.cpp a.cpp 1.in a-failure.in b-failure-2.in",
    "1.in b-failure-2.in",
    "b-failure",
  ],
  ["b1.cpp b2.cpp b1_1.in b2_1.in", "b1_1.in", "b1-failure"],
  ["a_old.cpp a.cpp a1.in failure.in helper-fault.in", "a1.in failure.in"],
  ["sum.cpp sum1.in path1.in summit.in", "sum1.in"],
  ["sol.cpp fixed.cpp big.in samples/1.in", "samples/1.in big.in"],
  ["c.cpp tests/c/1.in tests/d/1.in", "tests/c/1.in", "c-failure"],
  ["2.cpp 1.cpp 1.in 2.in 21.in", "2.in", "2-failure"],
  ["c.cpp a1.in b1.in", "", "c-failure"],
  ["a.cpp input.txt output.txt", ""],
];

systemTest("A program's own tests are found, and no other's", (parent) => {
  for (const [files, inputs, stem = "failure"] of LAYOUTS) {
    const { folder, short } = folderWith(parent, files);
    const found = folder.tests.map(({ input }) => short(input)).join(" ");
    assertEquals([found, short(folder.failureStem)], [inputs, stem], files);
  }
});

systemTest("A helper is known by its name", (parent) => {
  const cases = [
    [
      "a.cpp gen.py Brute_Force.cpp checker.py",
      "gen.py Brute_Force.cpp checker.py",
    ],
    [
      "b.cpp a.cpp gen.py b_gen.py a_slow.py naiveB.cpp",
      "b_gen.py naiveB.cpp ",
    ],
    ["b.cpp a_gen.py genA.cpp check_sorted.cpp agent.cpp", "  "],
    ["brute.cpp gen.cpp gen_big.py gen.txt", "gen.cpp  "],
  ];
  for (const [files, wanted] of cases) {
    const { folder, short } = folderWith(parent, files);
    const roles = ["gen", "reference", "checker"] as const;
    assertEquals(roles.map((it) => short(folder.helper(it))).join(" "), wanted);
  }
  const { folder } = folderWith(parent, "a.cpp brute.py slow.cpp");
  assertThrows(() => folder.helper("reference"), Error, "slow.cpp could each");
});

systemTest("judge and stress need only the program", async (cwd) => {
  const run = workIn(cwd, { brute: "read n; echo $((2 * n))" });
  assertMatch(await run("judge wrong", 2), /^Found no test .*--tests/);
  writeFiles(cwd, { "1.in": "1", "1.out": "2" });
  assertMatch(
    await run("judge wrong", 0),
    /Found beside wrong: 1 test \(1\)\n/,
  );
  assertMatch(
    await run("stress wrong --seed 1", 1, 1),
    /^Found beside wrong: --gen gen, --reference brute\n/,
  );
  assertMatch(await run("judge wrong", 1), /First failure: failure, WA/);
  // A helper that is named turns the looking off.
  assertMatch(
    await run("stress wrong --gen gen --seconds .1", 0),
    /not checked/,
  );
  Deno.removeSync(join(cwd, "brute"));
  Deno.removeSync(join(cwd, "gen"));
  writeFiles(cwd, { "2.in": "2" });
  assertMatch(await run("judge right", 0), /2 AC, 1 not judged, of 3/);
  assertMatch(await run("stress right", 2), /^Found no generator .*--gen/);
});

systemTest("cph's file gives tests and limits", async (cwd) => {
  const tests = [{ input: "5\r\n", output: "10" }, { input: "1", output: "" }, {
    input: "",
    output: "",
  }];
  const run = workIn(cwd, {}, {
    ".cph/.wrong_0a1b.prob": JSON.stringify({
      tests,
      timeLimit: 3500,
      memoryLimit: 99,
    }),
    ".cph/.right_0a1b.prob": "{",
  });
  const json = JSON.parse(await run("judge wrong --json --memory-limit 77", 1));
  assertEquals(
    [json.verdict, json.skipped, json.timeLimitSeconds, json.memoryLimitMb],
    ["WA", 1, 3.5, 77],
  );
  assertMatch(await run("judge right", 2), /right_0a1b.prob is not JSON/);
});
