// Inputs that hold several cases.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { cutCases } from "../../../cli/shrinking/case_cuts.ts";
import { Random, times } from "../../../lib/kit/random.ts";
import { decode, encode, NO_GXX, numbers, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";

/** What is left of `text`, and whether its cases fail only together. */
async function cut(
  text: string,
  solve: (text: string) => string,
  fails: (text: string) => boolean,
) {
  const isLeak = await cutCases(
    encode(text),
    (input) => Promise.resolve(encode(solve(decode(input)))),
    (_reducer, { cases, kept }) => {
      const candidate = decode(cases.write(kept));
      if (!fails(candidate)) return Promise.resolve("passes");
      text = candidate;
      return Promise.resolve("fails");
    },
  );
  return [text, isLeak];
}

const random = new Random(1);
const size = () => random.int(1, 4);
const digits = (count: number) =>
  times(count, () => random.int(1, 9)).join(" ");
const rows = (count: number, width: number) =>
  times(count, () => `${digits(width)}\n`).join("");
const hasMark = (text: string) => text.includes("777");

/** How to make a case, one that fails, and how many numbers follow a case's first two. */
const FORMATS: Record<
  string,
  [() => string, string, (a: number, b: number) => number]
> = {
  "one line": [() => rows(1, 2), "777 1\n", () => 0],
  "a list": [
    (n = size()) => `${n}\n${rows(1, n)}`,
    "2\n5  777\n",
    (n) => n - 1,
  ],
  "a tree": [
    (n = size()) => `${n} 1\n${rows(n - 1, 2)}`,
    "2 1\n777 1\n",
    (n) => 2 * n - 2,
  ],
  "a list and queries": [
    (n = size(), q = size()) => `${n} ${q}\n${rows(1, n)}${rows(q, 2)}`,
    "1 2\n777\n1 1\n1 1\n",
    (n, q) => n + 2 * q,
  ],
  "a grid after a blank line": [
    (n = size(), m = size()) => `\n${n} ${m}\n${rows(n, m)}`,
    "\n1 1\n777\n",
    (n, m) => n * m,
  ],
};

for (const [name, [make, failing, restOf]] of Object.entries(FORMATS)) {
  Deno.test(`The failing case is given alone: ${name}`, async () => {
    const solve = (text: string) => {
      const [count, ...values] = numbers(text);
      return times(count, (i) => {
        const own = values.splice(0, 2 + restOf(values[0], values[1]));
        return `Case #${i + 1}:\n${own.join("\n")}\n`;
      }).join("");
    };
    const cases = times(200, () => make()).with(137, failing);
    const text = `200\n${cases.join("")}`;
    assertEquals(await cut(text, solve, hasMark), [`1\n${failing}`, false]);
  });
}

Deno.test("Rows that only look like cases stay whole", async () => {
  const text = `40\n${rows(39, 1)}777\n`;
  const values = (text: string) => numbers(text).slice(1);
  let sum = 0;
  const solvers = [
    (text: string) => `${Math.max(...values(text))}`,
    (text: string) => values(text).sort().join("\n"),
    (text: string) => (sum = 0, values(text).map((it) => sum += it).join("\n")),
    () => "",
  ];
  for (const solve of solvers) {
    assertEquals(await cut(text, solve, hasMark), [text, false]);
  }
});

Deno.test("Cases that fail only together are kept together", async () => {
  const text = `100\n${rows(9, 1)}777\n${rows(80, 1)}888\n${rows(9, 1)}`;
  const echo = (text: string) => text.replace(/.*/, "");
  assertEquals(await cut(text, echo, (text) => /777[^]*888/.test(text)), [
    "2\n777\n888\n",
    true,
  ]);
});

/** Each case is a list on two lines, and its answer is the sum. */
const sums = (start: string, slip: string) =>
  `read t; while read n && read row; do ${start}
    for x in $row; do sum=$((sum + x)); done; echo $((sum + ${slip})); done`;
const PROGRAMS = {
  sums: sums("sum=0", "0"),
  three: sums("sum=0", "(n == 3)"),
  leaks: sums("", "0"),
};

systemTest("stress needs no validator to find the case", async (cwd) => {
  const run = workIn(cwd, PROGRAMS, {
    "big.in": `5\n1\n4\n2\n5 5\n3\n6 7 8\n1\n9\n2\n1 2\n`,
    "gen.c": `#include <stdio.h>
#include <stdlib.h>
int main() {
  printf("200");
  for (int t = 0; t < 200; t++) {
    int n = 1 + rand() % 30;
    for (printf("\\n%d\\n", n); n--;) printf("%d ", 1 + rand() % 1000);
  }
  puts("");
}`,
  });
  const stress = async (program: string, start: string) => {
    const out = `${crypto.randomUUID()}.in`;
    const line = `stress ${program} ${start} --reference sums --out ${out}`;
    const report = await run(line, 1, 0.01);
    assertEquals(report.includes("not reset"), program === "leaks", report);
    return `${numbers(Deno.readTextFileSync(join(cwd, out)))}`;
  };
  assertEquals(await stress("three", "--from big.in"), "1,3,6,7,8");
  assertMatch(await stress("three", "--gen gen.c --seed 1"), /^1,3,\d,\d,\d$/);
  assertMatch(await stress("leaks", "--gen gen.c --seed 1"), /^2,1,\d,1,\d$/);
  assert((await stress("leaks", "--from big.in")).startsWith("2,"));
}, NO_GXX);
