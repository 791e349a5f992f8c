// docs/messages.md quotes what the command really says.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { doubtAsJson } from "../../../cli/report/doubts.ts";
import { cli, exec, NO_PYTHON, ROOT, systemTest } from "../../support.ts";
import { writeFiles } from "./support.ts";

/** Each section's quotation on one line, by its heading. */
function quotations() {
  const page = Deno.readTextFileSync(join(ROOT, "docs/messages.md"));
  return Object.fromEntries(
    Array.from(
      page.matchAll(/^### (.*)\n\n((?:> .*\n)+)/gm),
      ([, title, lines]) => [title, lines.replace(/\n?> /g, " ").trim()],
    ),
  );
}

const NOTHING = new Uint8Array(0);
const DOUBTS = {
  "unnamed test": { file: "1.in" },
  "unconfirmed helper": { file: "brute.py", role: "reference" },
  "contradicted answer": { file: "a-1.ans", stored: NOTHING, other: NOTHING },
  "crash on samples": { file: "brute.py" },
  "own output": { file: "a-1.out" },
  "empty answer": { file: "a-1.out" },
  "failed trial": { file: "check.py", role: "checker", finding: "" },
  "seed as size": { file: "gen.py", seed: 5000 },
  "crash on saved failure": { file: "failure.in" },
  "unchecked edit": { file: "failure.in" },
  "small stack": { file: "a.py", stackMb: 64, memoryMb: 256 },
};

systemTest("The page of messages has each doubt, in its own words", () => {
  const source = Deno.readTextFileSync(join(ROOT, "cli/report/doubts.ts"));
  const kinds = Array.from(source.matchAll(/case "(.*)":/g), (it) => it[1]);
  assertEquals(kinds, Object.keys(DOUBTS));
  for (const [kind, facts] of Object.entries(DOUBTS)) {
    const doubt = { kind, reference: "brute.py", ...facts };
    assertEquals(quotations()[kind], doubtAsJson(doubt, "a.py").reason);
  }
});

const DOUBLES = "print(2 * int(input()))";
const SAMPLE = { "a-1.in": "1", "a-1.ans": "2" };
const GEN = { "gen.py": "import sys; print(sys.argv[1])" };
const STRESS = "stress a.py --seed 1";
const REFUSALS = {
  "No test": ["judge a.py", {}],
  "No helper": [STRESS, {}],
  "No answer": ["judge a.py", { "a-1.in": "1" }],
  "Two helpers for one job": [STRESS, { "brute.py": "", "slow.py": "" }],
  "Python 2": ["judge a.py", { ...SAMPLE, "a.py": "print 2" }],
  "Another language": ["judge a.pl", { ...SAMPLE, "a.pl": "" }],
  "A helper crashed": [STRESS, { ...GEN, "brute.py": "1 / 0" }],
  "An invalid input": [STRESS, { ...GEN, "valid.py": "assert False" }],
  "The same input every time": [STRESS, { "gen.py": "print(1)" }],
  "A silent reference": [STRESS, { ...GEN, "brute.py": "" }],
};

systemTest("The page of messages quotes real refusals", async (folder) => {
  for (const [title, [line, files]] of Object.entries(REFUSALS)) {
    const cwd = join(folder, title);
    writeFiles(cwd, { "a.py": DOUBLES, ...files });
    const { code, stderr } = await exec(cli(...line.split(" ")), { cwd });
    assertEquals(code, 2, title);
    assertStringIncludes(stderr, quotations()[title]);
  }
}, NO_PYTHON);
