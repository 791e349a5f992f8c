// From a call and a folder's names to a config, with no file and no process.
import { assertEquals, assertThrows } from "@std/assert";
import type { Folder } from "../../../cli/finding/folder.ts";
import { configOf, type Facts } from "../../../cli/finding/config.ts";
import { configLines } from "../../../cli/report/config.ts";
import { isSaved } from "../../../cli/testfiles/pairing.ts";

type Flags = Record<string, string>;

interface Options extends Partial<Pick<Facts, "command" | "given">> {
  flags?: Flags;
  comment?: Flags;
  /** By input: the program, and then the samples that it had. */
  records?: Flags;
}

/** The first of `files` is the program. In a name, + stands for a space. */
function config(files: string, options: Options = {}) {
  const { command = "judge", flags = {}, comment, records = {}, given } =
    options;
  const names = files.split(" ").map((name) => name.replaceAll("+", " "));
  const folder: Folder = {
    names: names.toSorted(),
    kindOf: (name) => name === "a.out" ? "binary" : "text",
    markOf: ({ input }) => input,
    recordOf(input) {
      if (!records[input]) return undefined;
      const [program, samples = ""] = records[input].split(" ");
      return { program, samples, origin: "", edits: "", original: "" };
    },
    cph: () => undefined,
  };
  const call = { operands: [names[0]], hasNoId: true, flags, commandLine: [] };
  return configOf({
    command,
    call,
    folder,
    given,
    comment: comment && { place: "a.cpp:1", flags: comment },
  });
}

/** The inputs that are taken, with "?" if in doubt, and after "|" those that are left out and named. */
function testsOf(files: string, options?: Options) {
  const made = config(files, options);
  const left = made.leftOut.map(({ path }) => path);
  const words = [
    ...made.tests!.map(({ input, isUnnamed }) =>
      isUnnamed ? `${input}?` : input
    ),
    ...left.length ? ["|", ...left] : [],
  ];
  return words.map((word) => word.replaceAll(" ", "+")).join(" ");
}

/** The files, the tests, and a failure's name. */
const LAYOUTS = [
  ["main.py test/sample-1.in test/sample-1.out", "test/sample-1.in"],
  [
    "a.cpp in1.txt ans1.txt input.txt output.txt failure.in",
    "in1.txt failure.in",
  ],
  [
    "a.cpp a_input0.txt a_output0.txt b_input0.txt",
    "a_input0.txt | b_input0.txt",
  ],
  [
    "B.cpp A.cpp A_1.in B_1.in B_1.ans 1.in 1.ans 2.in",
    "B_1.in 1.in? | 2.in",
    "B-failure",
  ],
  [
    "b.cpp a.cpp 1.in 1.out a-failure.in b-failure-2.in",
    "b-failure-2.in 1.in?",
    "b-failure",
  ],
  ["a.cpp input/1.txt output/1.txt output/a.class", "input/1.txt"],
  ["1900A.cpp 1873D_Eraser.cpp 1.in", "1.in?", "1900A-failure"],
  ["abc300_a.py abc300_b.py 1.in", "1.in?", "abc300_a-failure"],
  ["abc300_a.py a1.in b1.in", "a1.in | b1.in"],
  ["problemA.py problemB.py 1.in", "1.in?", "problemA-failure"],
  ["1001.cpp 1002.cpp 1.in", "1.in?", "1001-failure"],
  ["1900A_dp.cpp 1900A_greedy.cpp 1.in", "1.in"],
  ["C2.py C1.py 1.in", "1.in?", "C2-failure"],
  ["b1.cpp b2.cpp b1_1.in b2_1.in", "b1_1.in", "b1-failure"],
  ["a_old.cpp a.cpp a1.in failure.in helper-fault.in", "a1.in failure.in"],
  ["a.cpp a.in big.in", "a.in big.in"],
  ["a.cpp template.cpp a.in tests/1.in", "tests/1.in a.in"],
  ["sum.cpp path.cpp 1.in", "1.in"],
  ["sum.cpp sum1.in path1.in summit.in", "path1.in sum1.in summit.in"],
  [
    "sum.cpp path.cpp sum1.in path1.in 1.in 1.out",
    "sum1.in 1.in? | path1.in",
    "sum-failure",
  ],
  ["sol.cpp fixed.cpp big.in samples/1.in", "samples/1.in big.in"],
  ["main.py tests/a.in tests/b.in", "tests/a.in tests/b.in"],
  ["c.cpp tests/c/1.in tests/d/1.in", "tests/c/1.in | tests/d/1.in"],
  ["2.cpp 1.cpp 1.in 2.in 21.in 21.out", "2.in 21.in? | 1.in", "2-failure"],
  ["c.cpp a1.in b1.in", "| a1.in b1.in"],
  ["a.cpp input.txt output.txt outputf.in", ""],
  ["a.cpp a.in a.out", "a.in"],
  ["a.cpp 1.in in.txt ans.txt", "1.in in.txt"],
  ["main.py tests/n1.in tests/n_max.in", "tests/n_max.in tests/n1.in"],
  ["a.cpp tests/k1.in tests/x2.in", "tests/k1.in tests/x2.in"],
  [
    "main.py big.py tests/1.in tests/big.in",
    "tests/1.in? | tests/big.in",
    "main-failure",
  ],
  ["sol.cpp sol2.cpp 1.in 2.in", "1.in 2.in"],
  ["a.cpp a2.cpp 1.in", "1.in"],
  ["a.cpp a2.cpp a1.in a2.in", "a1.in | a2.in", "a-failure"],
  ["a2.cpp a.cpp a_1.in", "| a_1.in", "a2-failure"],
  ["a_2.cpp a.cpp a1.in a2.in", "a1.in a2.in"],
  [
    "A.+Tram.cpp A.+Way.cpp A.+Tram_input0.txt A.+Way_input0.txt",
    "A.+Tram_input0.txt",
    "A. Tram-failure",
  ],
  [
    "A.cpp B.cpp A.in1 A.ans1 B.in1 testcases/A_2.in",
    "testcases/A_2.in A.in1",
    "A-failure",
  ],
];

Deno.test("A program gets its own tests, and each that may be its own is named", () => {
  for (const [files, tests, stem = "failure"] of LAYOUTS) {
    assertEquals(
      [testsOf(files), config(files).failureStem],
      [tests, stem],
      files,
    );
  }
  assertEquals(
    configLines(config("a2.cpp a.cpp a_1.in")),
    ["Left out a_1.in: it has the name of a.cpp. If both are for one problem, rename a2.cpp to a_2.cpp."],
  );
});

Deno.test("A saved failure goes with its samples, or else with its program", () => {
  const cases = [
    ["a.cpp b.cpp a1.in a1.out b1.in", "a.cpp a1.in", "a1.in failure.in"],
    ["b.cpp a.cpp a1.in b1.in b1.out", "a.cpp a1.in", "b1.in"],
    ["new.cpp 1.in 1.out", "old.cpp 1.in", "1.in failure.in"],
    ["main.py 2.in 2.out", "main.py 1.in", "2.in | failure.in"],
    ["main.py", "main.py", "failure.in"],
    ["path.py sum.py", "sum.py", "| failure.in"],
  ];
  for (const [files, record, tests] of cases) {
    const records = { "failure.in": record };
    assertEquals(
      testsOf(`${files} failure.in failure.out`, { records }),
      tests,
      files,
    );
  }
  const named = {
    comment: { tests: "t" },
    given: [{ name: "1", input: "t/1.in" }],
  };
  assertEquals(
    testsOf("a.cpp 2.in failure.in", named),
    "t/1.in failure.in | 2.in",
  );
  const { samples } = config("a.cpp 1.in 1.out 2.in failure.in failure.out");
  assertEquals(samples.map(({ input }) => input), ["1.in"]);
});

/** Each flag in force, with the first letter of its origin. */
function choicesOf(files: string, options?: Options) {
  const { choices } = config(files, { command: "stress", ...options });
  return Object.entries(choices).map(([name, it]) =>
    `${name}=${it!.text}:${it!.origin[0]}`
  ).sort().join(" ");
}

Deno.test("A helper is found by whole words", () => {
  const cases = [
    [
      "a.cpp gen.py Brute_Force.cpp checker.py",
      "checker=checker.py:n gen=gen.py:n reference=Brute_Force.cpp:n",
    ],
    [
      "b.cpp a.cpp gen.py b_gen.py a_slow.py naiveB.cpp",
      "gen=b_gen.py:n reference=naiveB.cpp:n",
    ],
    ["b.cpp a_gen.py genA.cpp check_sorted.cpp agent.cpp", ""],
    ["brute.cpp gen.cpp gen_big.py gen.txt", "gen=gen.cpp:n"],
    ["s.py bfs.py incorrect.py invalid.py gens.py good.py", ""],
    [
      "A.java AGen.java BruteForce2.java",
      "gen=AGen.java:n reference=BruteForce2.java:n",
    ],
    [
      "x.cpp x__Good.cpp x__Generator.cpp brute.cpp",
      "gen=x__Generator.cpp:n reference=x__Good.cpp:n",
    ],
  ];
  for (const [files, choices] of cases) {
    assertEquals(choicesOf(files), choices, files);
  }
  assertEquals(
    config("b.cpp a.cpp b_gen.py brute.py", { command: "stress" }).choices
      .reference!.isShared,
    true,
  );
  assertThrows(
    () => choicesOf("a.cpp brute.py slow.cpp"),
    Error,
    "could each be meant. To choose, put this among the first lines of a.cpp:\n  // upsolve: --reference brute.py",
  );
});

Deno.test("A typed flag beats a comment, which beats a name", () => {
  const cases: [Options, string][] = [
    [
      { comment: { gen: "m.py", checker: "none" } },
      "gen=m.py:c reference=brute.py:n",
    ],
    [
      { comment: { tolerance: "0.1" } },
      "gen=gen.py:n reference=brute.py:n tolerance=0.1:c",
    ],
    [
      { comment: { tolerance: "0.1" }, flags: { checker: "c.py" } },
      "checker=c.py:f gen=gen.py:n reference=brute.py:n",
    ],
    [
      { comment: { reference: "none" }, flags: { reference: "r.py" } },
      "checker=check.py:n gen=gen.py:n reference=r.py:f",
    ],
    [
      { flags: { from: "1.in" } },
      "checker=check.py:n from=1.in:f reference=brute.py:n",
    ],
    [
      { flags: { gen: "g.py" } },
      "checker=check.py:n gen=g.py:f reference=brute.py:n",
    ],
    // These say where inputs come from, and what judges an output.
    [{ flags: { gen: "g.py", checker: "c.py" } }, "checker=c.py:f gen=g.py:f"],
    [
      { flags: { from: "1.in", reference: "r.py" } },
      "from=1.in:f reference=r.py:f",
    ],
  ];
  for (const [options, choices] of cases) {
    assertEquals(choicesOf("a.cpp gen.py brute.py check.py", options), choices);
  }
  assertEquals(
    configLines(
      config("a.cpp gen.py check.py", {
        command: "stress",
        flags: { gen: "gen.py", reference: "r.py" },
      }),
    ),
    ["Not used: check.py. To use it, add --checker check.py"],
  );
});

Deno.test("Only a reference that was given, or a search's, overrules a saved answer", () => {
  const overruled = (options: Options) =>
    config(
      "a.cpp gen.py brute.py 1.in 1.out 2.in 2.ans failure.in failure.out",
      options,
    )
      .tests!.filter((test) => test.isFallback).map(({ input }) =>
        isSaved(input) ? "saved" : input
      );
  assertEquals(overruled({}), []);
  assertEquals(overruled({ command: "stress" }), ["saved"]);
  assertEquals(overruled({ flags: { reference: "r.py" } }), ["saved"]);
});
