// Waits that nobody asked for. Runs are counted, so that no test rests on a clock.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { readText } from "../../../cli/io/files.ts";
import { systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing, writeFiles } from "./support.ts";

/** A line of shell that counts its runs, and what tells that count. */
function counter(folder: string) {
  const path = join(folder, "runs");
  return { line: `printf . >>'${path}'`, count: () => readText(path).length };
}

systemTest(
  "Once time is up, a search tries one input and no more",
  async (folder) => {
    const { line, count } = counter(folder);
    const run = workIn(join(folder, "work"), {
      gen: `${line}; sleep .4; echo "$1"`,
    });
    const report = await run(
      "stress right --gen gen --reference right --seconds 1",
      0,
      2,
    );
    assertMatch(report, /No failure in 1 input/);
    assertEquals(count(), 1);
  },
);

systemTest(
  "A reference that timed out is asked again only once it has changed",
  async (folder) => {
    const { line, count } = counter(folder);
    const brute =
      `${line}; read n; test $n -lt 99 || exec sleep 20; echo $((2 * n))`;
    const cwd = join(folder, "work");
    const run = workIn(cwd, { brute }, {
      "1.in": "1",
      "1.ans": "2",
      "failure.in": "99",
    });
    const runsOf = async (report: RegExp) => {
      const before = count();
      assertMatch(await run("judge right --time-limit 1", 0), report);
      return count() - before;
    };
    const first = await runsOf(/1 AC, 1 not judged/);
    assertEquals(await runsOf(/1 AC, 1 not judged/), first - 1);
    workIn(cwd, { brute: brute.replace("-lt 99", "-lt 100") });
    assertEquals(await runsOf(/2 AC/), first);
  },
);

systemTest(
  "A short input that gets no shorter is left alone",
  async (folder) => {
    const { line, count } = counter(folder);
    const numbers = Array.from({ length: 20 }, (_, i) => 500 + 7 * i).join(" ");
    const run = workIn(join(folder, "work"), {
      one: "echo 1",
      picky: `${line}; test "$(cat)" = "${numbers}" && echo 2 || echo 1`,
      valid: "grep -q '^[0-9]'",
    }, { "big.txt": `${numbers}\n` });
    await run(
      "stress picky --from big.txt --reference one --validator valid",
      1,
    );
    // Up to 20 of them only repeat the failure.
    assert(count() < 45, `${count()}`);
  },
);

systemTest(
  "A difference that a flag would explain is neither shrunk nor saved",
  async (cwd) => {
    const run = workIn(cwd, {
      real: "read n; echo $((2 * n)).000000",
      mixed: "read n; echo $((2 * n + (n > 6))).0",
      valid: 'read n; test "$n" -gt 0',
    }, { "big.txt": "500" });
    const before = listing(cwd);
    assertMatch(
      await run(
        "stress real --gen gen --reference right --validator valid --seed 500",
        1,
      ),
      /Input:\n {2}500\n[^]*\nNot accepted: WA .* allows --tolerance 1e-9\n$/,
    );
    assertEquals(listing(cwd), before);
    await run(
      "stress mixed --from big.txt --reference right --validator valid",
      1,
      0.001,
    );
    assertEquals(readText(join(cwd, "failure.in")), "7\n");
  },
);

systemTest(
  "Where an input stays large, a small known test that fails is taken",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "1.in": "1",
      "1.ans": "2",
      "2.in": "6",
      "2.ans": "12",
    });
    writeFiles(cwd, { "big.txt": `9\n${"1 ".repeat(99)}` });
    assertMatch(
      await run("stress wrong --from big.txt --reference right", 1),
      /so does a shorter one \(test 2\)[^]*Input:\n {2}6\n/,
    );
  },
);
