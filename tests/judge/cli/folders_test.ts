import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { pairUp } from "../../../cli/testfiles/pairing.ts";
import { cli, exec, succeed, systemTest } from "../../support.ts";
import { ANSWER, SAMPLE, writeFiles } from "./support.ts";

/** Each layout's tests as "input=answer", and then the files that are not. */
const LAYOUTS: [string, string?][] = [
  ["2.in=2.ans 10.in=10.out 11.in", "2.out orphan.out sol.cpp"],
  ["01=01.a 3.in=3.expected in2.txt=ans2.txt", "01.out out2.txt 3.output"],
  ["in/1=answers/1", "out/1"],
  ["A.IN=a.OUT B.Inp=B.ANS"],
  ["a.in=a.out A.in=A.out"],
  [
    "sample.in=sample.out secret/g1/1.in=secret/g1/1.ans secret/g2/1.in",
    "README",
  ],
  ["01=01.a 02=02.A 03", "problem.xml Makefile"],
  ["in1.txt=out1.txt in2.txt=ans2.txt in3.txt", "notes.txt main.txt"],
  ["input/input00.txt=output/output00.txt input/input01.txt=output/output01.txt"],
  [
    "in/01.txt=out/01.txt in/sample.txt=out/sample.txt",
    "in/gen.py in/README.txt",
  ],
  ["Inputs/1=Answers/1 Inputs/2.in=Answers/2.out"],
  ["1/input.txt=1/output.txt 2/input.txt=2/output.txt"],
  ["task.in.1=task.out.1 task.in.2=task.out.2"],
  ["sample_input_1.txt=sample_output_1.txt x.in.txt=x.out.txt"],
  ["built-in.in=built-in.out time-out.in=time-out.out"],
  ["fills-in-gaps/01=fills-in-gaps/01.a", "fills-in-gaps/notes.txt"],
  ["sample.in", "input.txt output.txt a a.out"],
  ["input.txt=output.txt"],
  ["A.in1=A.ans1 A.in2=A.out2", "A.out1"],
  ["Expected_Value_input0.txt=Expected_Value_output0.txt"],
  ["inputf.in", "outputf.in errorf.in output.in outputf2.in"],
];

for (const [tests, others = ""] of LAYOUTS) {
  Deno.test(`These files pair up: ${tests}`, () => {
    const files = `${tests} ${others}`.trim().split(/[ =]/);
    const found = pairUp(files.toReversed())
      .map(({ input, answer }) => answer ? `${input}=${answer}` : input);
    assertEquals(found, tests.split(" "));
  });
}

const judgeOn = (cwd: string, path: string, ...args: string[]) =>
  exec(
    cli("judge", "gambling", "--tests", path, ...args, "--", "echo", "5", "4"),
    { cwd },
  );

systemTest(
  "--tests goes to any depth, and counts the files that it leaves",
  async (cwd) => {
    writeFiles(join(cwd, "t"), {
      "sample.in": SAMPLE,
      "secret/deep/1.in": "1\n1 1 1 1\n1\n1\n1\n",
      "._a.in": "junk",
      ".git/x.in": "junk",
      "__MACOSX/a.in": "junk",
      "notes.md": "",
      "secret/old.out": "",
    });
    Deno.symlinkSync("..", join(cwd, "t/secret/loop"));
    const { code, stdout } = await judgeOn(cwd, "t");
    assertEquals(code, 1);
    assertStringIncludes(
      stdout,
      "Did not use 2 other files: t/notes.md t/secret/old.out\n",
    );
    assertStringIncludes(stdout, "1 AC, 1 WA, of 2 tests");
    assertStringIncludes(stdout, "Its input: t/secret/deep/1.in\n");
    const { tests, unusedFiles } = JSON.parse(
      (await judgeOn(cwd, "t", "--json")).stdout,
    );
    assertEquals([unusedFiles, tests[0].name, tests[1].name], [
      2,
      "sample",
      "secret/deep/1",
    ]);
  },
);

systemTest("A wrong answer file is blamed, wherever it lies", async (cwd) => {
  writeFiles(cwd, {
    "t/a.in": SAMPLE,
    "t/a.ans": "5 3",
    "u/input/1.txt": SAMPLE,
    "u/output/1.txt": "5 3",
  });
  for (const path of ["t", "t/a.in", "u", "u/input", "u/input/1.txt"]) {
    const { code, stdout, stderr } = await judgeOn(cwd, path);
    // Beside an input that the user named, it may be any old output.
    const isAlone = path.includes(".");
    assertEquals(code, isAlone ? 0 : 2, path);
    assertStringIncludes(
      isAlone ? stdout : stderr,
      path < "u"
        ? "t/a.ans is not a right answer to t/a.in"
        : "u/output/1.txt is not a right answer to u/input/1.txt",
    );
  }
});

systemTest(
  "Of an .ans and an .out, the wrong one earns a note",
  async (cwd) => {
    for (const [wrong, right] of [["ans", "out"], ["out", "ans"]]) {
      const files = { [`a.${wrong}`]: "5 3", [`a.${right}`]: ANSWER };
      writeFiles(cwd, { "a.in": SAMPLE, ...files });
      const { code, stdout } = await judgeOn(cwd, ".");
      assertEquals(code, 0);
      assertStringIncludes(stdout, `Note: a.${wrong} is not a right answer`);
    }
  },
);

systemTest("An archive gets a message that says to unpack it", async (cwd) => {
  writeFiles(cwd, { "t/Tests.ZIP": "PK\x03\x04" });
  for (const path of ["t", "t/Tests.ZIP"]) {
    const { code, stderr } = await judgeOn(cwd, path);
    assertEquals(code, 2);
    assertStringIncludes(stderr, "t/Tests.ZIP is an archive: unpack it");
  }
});

systemTest("Each input is read once", async (cwd) => {
  writeFiles(cwd, {
    "t/1.in": `Input\n${SAMPLE}`,
    "t/1.out": ANSWER,
    "t/2.in": SAMPLE,
  });
  const program = ["--", "sh", "-c", "rm -f t/2.in; echo 5 4"];
  const { stderr } = await succeed(
    cli("judge", "gambling", "--tests", "t", ...program),
    { cwd },
  );
  assertEquals(stderr, 'Note: skipped the heading "Input" on line 1\n');
});

systemTest("A program is never a test or an answer", async (cwd) => {
  writeFiles(cwd, { "a.in": SAMPLE, "b.in": SAMPLE, "b.out": "#!/bin/sh\n" });
  for (const name of ["a.out", "1"]) {
    Deno.copyFileSync("/bin/sh", join(cwd, name));
  }
  const alone = await judgeOn(cwd, "a.in");
  assertEquals([alone.code, alone.stdout.includes("a.out")], [0, false]);
  assertStringIncludes((await judgeOn(cwd, ".")).stdout, "2 AC, of 2 tests");
});

systemTest(
  "An input past the statement's limits is judged, with a note",
  async (cwd) => {
    writeFiles(cwd, { "big.in": `1 201 1 1 1 ${"1 ".repeat(603)}` });
    const note =
      /^Note: big.in is past the statement's limits: .* N, .* 1 to 200, found "201"$/m;
    const { code, stdout } = await judgeOn(cwd, "big.in");
    assertEquals(code, 1);
    assertMatch(stdout, note);
    assertMatch((await judgeOn(cwd, ".", "--json")).stderr, note);
    const stress = cli("stress", "gambling", "--from", "big.in", "--", "true");
    assertMatch((await exec(stress, { cwd })).stdout, note);
  },
);
