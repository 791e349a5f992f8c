import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { OutputReader } from "../../../cli/tasks/kit/output.ts";
import { dawn, ropeway } from "../../problems.ts";
import {
  cli,
  encode,
  exec,
  NOT_LINUX,
  succeed,
  systemTest,
} from "../../support.ts";
import { ANSWER, SAMPLE, writeFiles } from "./support.ts";

const OUTPUTS: [string, string?][] = [
  ["\ufeff5\xa0\r\n\r\n-40 \x1a\r\n"],
  ["5 -40\x1a"],
  [
    "5\r\n\r\n\r-0",
    'line 4: expected an integer, found "-0": zero takes no minus sign',
  ],
  [
    "005 04",
    'line 1: expected an integer, found "005": leading zeros are not allowed',
  ],
  [
    "5\n-04",
    'line 2: expected an integer, found "-04": leading zeros are not allowed',
  ],
  [
    "5 00",
    'line 1: expected an integer, found "00": leading zeros are not allowed',
  ],
  ["+5 4", 'line 1: expected an integer, found "+5"'],
  ["5\x1a 4", 'line 1: expected an integer, found "5\\x1a"'],
  ["5 4\n0", 'line 2: expected the end after 2 integers, found "0"'],
  ["5\n", "expected 2 integers, found 1"],
];

for (const [text, fault] of OUTPUTS) {
  Deno.test(`The output ${JSON.stringify(text)} reads alike in any pieces`, () => {
    // The padding gets past the bytes that are held back to tell the encoding.
    const bytes = encode(text.replace(/^\ufeff?/, `$&${" ".repeat(1024)}`));
    for (let cut = 1020; cut <= bytes.length; cut++) {
      const reader = new OutputReader(2).push(bytes.subarray(0, cut))
        .push(bytes.subarray(cut)).end();
      assertEquals(reader.fault, fault);
      if (!fault) assertEquals(reader.values, [5n, -40n]);
    }
  });
}

systemTest("check follows testlib's exit codes", async (cwd) => {
  const scenes = dawn.fixtures["sample-1"].input;
  const { input: line, output: totals } = ropeway.fixtures.sample;
  const cases: [string, string[], number, string][] = [
    ["dawn", [scenes, "3\n1 5 4 2 3\n"], 0, "ok"],
    ["ropeway", [line, "\ufeff206 \r\n214\r\n\r\n0\t100\x1a", totals], 0, "ok"],
    [
      "ropeway",
      [line, "206 214 -1 100"],
      1,
      "answer 3 (case 2, change 1) is -1, expected 0",
    ],
    [
      "gambling",
      [SAMPLE, "5 5"],
      1,
      "case 2 is 5, expected 4",
    ],
    ["ropeway", [line, "206 214 0"], 2, "expected 4 integers, found 3"],
    [
      "ropeway",
      [line, `${totals}1`],
      2,
      'line 5: expected the end after 4 integers, found "1"',
    ],
    ["ropeway", [line, "206 214 0 1e2"], 2, 'expected an integer, found "1e2"'],
    ["ropeway", ["1 x", totals], 3, "0.txt: Bad input at line 1"],
    [
      "dawn",
      [scenes, "3\n4 2 3 1 5\n", "1\n1 2 3 4 5\n"],
      3,
      "2.txt is not a right answer",
    ],
  ];
  for (const [id, files, expectedCode, message] of cases) {
    files.forEach((text, i) =>
      Deno.writeTextFileSync(join(cwd, `${i}.txt`), text)
    );
    const { code, stderr } = await exec(
      cli("check", id, ...files.map((_, i) => `${i}.txt`)),
      { cwd },
    );
    assertEquals(code, expectedCode, stderr);
    assertStringIncludes(stderr, message);
  }
  await succeed(cli("check", "dawn", "0.txt", "-"), {
    cwd,
    input: "3 4 2 3 1 5",
  });
  assertEquals(
    (await exec(cli("check", "dawn", "0.txt", "missing"), { cwd })).code,
    2,
  );
});

systemTest(
  "check writes testlib's words to stderr and to a report",
  async (cwd) => {
    writeFiles(cwd, { in: SAMPLE, ans: ANSWER, wrong: "5 5", short: "5" });
    const cases: [string, number, string][] = [
      ["in ans ans", 0, "ok the output is right"],
      ["in wrong ans", 1, "wrong answer the answer to case 2 is 5, expected 4"],
      ["in short ans", 2, "wrong output format expected 2 integers, found 1"],
      [
        "in ans wrong",
        3,
        "FAIL wrong is not a right answer to in: the answer to case 2 is 5, expected 4",
      ],
      ["gone ans ans", 3, "FAIL Cannot read gone: No such file or directory"],
    ];
    for (const [files, exit, line] of cases) {
      const { code, stderr } = await exec(
        cli("check", "gambling", ...files.split(" "), "report"),
        { cwd },
      );
      assertEquals([code, stderr], [exit, `${line}\n`]);
      assertEquals(Deno.readTextFileSync(join(cwd, "report")), stderr);
    }
    for (const report of ["./ans", "no/such/folder"]) {
      const { code, stderr } = await exec(
        cli("check", "gambling", "in", "wrong", "ans", report),
        { cwd },
      );
      assert(code === 3 && stderr.startsWith("FAIL "), stderr);
    }
    assertEquals(Deno.readTextFileSync(join(cwd, "ans")), ANSWER);
  },
);

systemTest("An output that we may not read is our failure", async (cwd) => {
  writeFiles(cwd, { in: SAMPLE });
  const folder = Deno.makeTempDirSync({ dir: "/dev/shm" });
  try {
    writeFiles(folder, { out: ANSWER });
    const { code, stderr } = await exec(
      cli("check", "gambling", "in", join(folder, "out")),
      { cwd },
    );
    assertEquals(code, 3);
    assertMatch(stderr, /^FAIL Cannot read .*--allow-all\)\n$/);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}, NOT_LINUX);

systemTest(
  "check stops an endless output at its first fault or the byte limit",
  async (cwd) => {
    writeFiles(cwd, { in: SAMPLE, ans: ANSWER });
    const cases: [string, string, number, string][] = [
      ["yes", "-", 2, 'expected an integer, found "y"'],
      ["true", "/dev/zero", 2, "expected an integer"],
      ["LC_ALL=C tr '\\0' '\\377' </dev/zero", "-", 2, "expected an integer"],
      [
        "LC_ALL=C tr '\\0' '\\377' </dev/zero",
        "ans -",
        3,
        "- is not a right answer",
      ],
      ["tr '\\0' 7 </dev/zero", "-", 2, "expected an integer"],
      ["tr '\\0' ' ' </dev/zero", "-", 2, "Cannot read -: it is over 512 MiB"],
    ];
    for (const [source, files, exit, message] of cases) {
      const check = cli("check", "gambling", "in", ...files.split(" "));
      const { code, stderr } = await exec([
        "sh",
        "-c",
        `${source} | "$@"`,
        "sh",
        ...check,
      ], { cwd });
      assertEquals(code, exit, source);
      assertStringIncludes(stderr, message);
    }
  },
);

systemTest("A FAIL keeps a REPORT that is the user's own file", async (cwd) => {
  writeFiles(cwd, { "1.in": SAMPLE, "1.out": ANSWER, "2.in": SAMPLE });
  const checkOver = async (old: string, answer: string) => {
    writeFiles(cwd, { last: old });
    const command = cli("check", "gambling", "1.in", "1.out", answer, "last");
    const { code, stderr } = await exec(command, { cwd });
    return { code, stderr, now: Deno.readTextFileSync(join(cwd, "last")) };
  };
  for (const old of [ANSWER, "ok then\nmy notes\n", "\n"]) {
    const { code, stderr, now } = await checkOver(old, "2.in");
    assertEquals([code, now], [3, old]);
    assertMatch(stderr, /^FAIL 2.in is not .*\nKept last, which is not/);
  }
  for (const old of ["", "ok 2 numbers", "wrong answer it is 5\n"]) {
    const { stderr, now } = await checkOver(old, "2.in");
    assertEquals(now, stderr);
  }
  const { now } = await checkOver(ANSWER, "1.out");
  assertEquals(now, "ok the output is right\n");
});
