// What a terminal shows while `stress` is still at work.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { NO_PYTHON, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { atTerminal, finalScreen } from "./terminal.ts";

const HELPERS = ["--gen", "gen", "--reference", "right", "--seed", "3"];

systemTest(
  "A failure is shown before it is shrunk, and Ctrl-C reports it",
  async (cwd) => {
    // Shrinking cannot start until this validator has answered its second question.
    workIn(cwd, { valid: 'read n; test "$n" -gt 0 || exec sleep 20' });
    const shown = await atTerminal(
      cwd,
      ["stress", "wrong", ...HELPERS, "--validator", "valid"],
      [["Actual:", "\x03"]],
    );
    assertMatch(shown, /Actual:[^]*Shrinking: run[^]*Actual:/);
    assertMatch(
      finalScreen(shown).join("\n"),
      /^Input 3 fails \(seed 5\).*\nWA.*\nInput:\n {2}5\nExpected:\n {2}10\nActual:\n {2}11\nRepeat: .* --seed 5\n[^]*\nNot accepted: WA on failure.in$/,
    );
    assertEquals(Deno.readTextFileSync(join(cwd, "failure.in")), "5\n");
  },
  NO_PYTHON,
);

systemTest(
  "The preview follows the shrinking, and only the report stays",
  async (cwd) => {
    const run = workIn(cwd, { valid: 'read n; test "$n" -gt 0' }, {
      "big.txt": "5000\n",
    });
    const args =
      "stress wrong --from big.txt --reference right --validator valid";
    const shown = await atTerminal(cwd, args.split(" "));
    assert(new Set(shown.match(/Input:\r\n {2}\d+/g)).size > 1, shown);
    const piped = (await run(args, 1, 0.001)).replace(
      "The input is already in",
      "Saved the input to",
    );
    assertEquals(finalScreen(shown), piped.trimEnd().split("\n"));
  },
  NO_PYTHON,
);

systemTest(
  "No status is drawn where a pipe's reader may write",
  async (cwd) => {
    workIn(cwd, {}, { "1.in": "1", "1.ans": "2" });
    const shown = await atTerminal(cwd, ["judge", "right"], [], '"$@" | cat');
    assert(!shown.includes("Test 1 of"), shown);
    assertMatch(shown, /Found .*\r\n1 +AC.*\r\nAccepted.*\r\n$/);
  },
  NO_PYTHON,
);

systemTest(
  "A program's failures have one name, whatever the flags",
  async (cwd) => {
    const run = workIn(cwd, {
      a: "",
      b: "echo 1",
      b_gen: 'echo "$1"',
      b_brute: "echo 2",
    });
    for (
      const [i, flags] of ["", "--gen gen", "--gen gen --reference right"]
        .entries()
    ) {
      assertMatch(
        await run(`stress b ${flags} --seed ${i + 1}`, 1, 1),
        /WA on b-failure(-\d)?.in\n$/,
      );
    }
  },
);
