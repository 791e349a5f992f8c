// Helpers that are right, however odd they look. None may be refused or doubted:
// the right program must pass, and the wrong one fail.
import { join } from "@std/path";
import { systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";

const TESTS = { "1.in": "1\n", "1.ans": "2\n", "2.in": "5\n", "2.ans": "10\n" };
const READS = 'read n <"$1"; read x rest <"$2"; read y <"$3"';
const ASKS = 'read n <"$1"; echo "$n"; read x';
const IS_RIGHT = 'test "$x" = $((2 * n))';
const DOUBLES = "echo $((2 * n))";

interface Unusual {
  helper: string;
  /** In the place of the usual two, which double a number. */
  right?: string;
  wrong?: string;
  files?: Record<string, string>;
}

const CHECKERS: Record<string, string | Unusual> = {
  "quotes any valid string": {
    helper:
      `${READS}; case $x in *[!a-z]*) exit 1; esac; echo "ok found $x" >&2`,
    right: "echo xyz",
    wrong: "read n; test $n = 1 && echo abc || echo 7",
    files: { "1.ans": "abc", "2.ans": "abc" },
  },
  "quotes it with no ok": {
    helper: `${READS}; case $x in *[!a-z]*) exit 1; esac; echo "found $x"`,
    right: "echo xyz",
    wrong: "echo 7",
    files: { "1.ans": "abc", "2.ans": "abc" },
  },
  "tells an exact answer from a close one": {
    helper: `${READS}; test "$x" = $y && echo ok exact && exit
      test "$x" -ge $((y - 1)) && test $x -le $((y + 1)) && echo ok within tolerance`,
    right: "read n; echo $((2 * n + 1))",
    wrong: "read n; echo $((3 * n))",
  },
  "takes any better answer, and says so": {
    helper:
      `${READS}; test "$x" -ge $y || exit 1; test $x = $y && echo same || echo better`,
    wrong: "echo 2",
  },
  "never reads the answer": `${READS}; ${IS_RIGHT}`,
  "rejects with exit code 2": `${READS}; ${IS_RIGHT} || exit 2`,
  "counts its wrong cases aloud":
    `${READS}; ${IS_RIGHT} && echo "0 wrong of $n"`,
  "gives full points": `${READS}; ${IS_RIGHT} && echo "points 100" >&2`,
  "has only the optimum for an answer": {
    helper: `${READS}; test "$rest" && test "$x" = $y`,
    right: "read n; echo $((2 * n)) n+n",
    wrong: "read n; echo $((2 * n + (n > 4))) n+n",
  },
  "takes yes in any case": {
    helper: `${READS}; test "$(echo $x | tr A-Z a-z)" = $y && echo "ok $x"`,
    right: "read n; test $n = 1 && echo YES || echo No",
    wrong: "echo YES",
    files: { "1.ans": "yes", "2.ans": "no" },
  },
};

const INTERACTORS: Record<string, string | Unusual> = {
  "is silent": `${ASKS}; ${IS_RIGHT}`,
  "tells the program its verdict":
    `${ASKS}; ${IS_RIGHT} && echo 1 || { echo -1; exit 1; }`,
  "waits for the program to speak first": {
    helper: `read hello; ${ASKS}; ${IS_RIGHT}`,
    right: `echo hello; read n; ${DOUBLES}`,
    wrong: "echo hello; read n; echo 2",
  },
  "praises two right answers in different words": {
    helper: `${ASKS}; ${IS_RIGHT} && echo "ok exact" >&2 && exit
      test "$x" -ge $((2 * n - 1)) && test $x -le $((2 * n + 1)) && echo "ok close" >&2`,
    wrong: "read n; echo $((3 * n))",
  },
  "logs the whole conversation":
    `${ASKS}; echo "sent $n, got $x" >&2; ${IS_RIGHT}`,
};

const GENERATORS: Record<string, string | Unusual> = {
  "ends with no line break": "printf %s $((1 + $1 % 9))",
  "reads its seed from stdin": "read seed; echo $((1 + seed % 9))",
  "chatters on stderr": 'echo "error: none, seed $1" >&2; echo $((1 + $1 % 9))',
  "writes a file": "echo $((1 + $1 % 9)) >input.txt",
  "prints CRLF": "printf '%s\\r\\n' $((1 + $1 % 9))",
};

const REFERENCES: Record<string, string | Unusual> = {
  "pads its output": 'read n; printf "\\n  %s  \\r\\n" $((2 * n))',
  "chatters on stderr": `read n; echo "Error: wrong turn" >&2; ${DOUBLES}`,
  "crashes on a large sample": {
    helper: `read n; test $n -lt 100 && ${DOUBLES}`,
    files: { "3.in": "1000000", "3.ans": "2000000" },
  },
  "crashes on the smallest sample": {
    helper: `read n; test $n -gt 0 && ${DOUBLES}`,
    files: { "0.in": "0", "0.ans": "0" },
  },
  "is too slow for a sample": {
    helper: `read n; test $n -lt 100 || exec sleep 9; ${DOUBLES}`,
    files: { "3.in": "500", "3.ans": "1000" },
  },
};

const KINDS = [
  ["checker", "judge", CHECKERS],
  ["interactor", "judge", INTERACTORS],
  ["gen", "stress", GENERATORS],
  ["brute", "stress", REFERENCES],
] as const;

for (const [name, command, helpers] of KINDS) {
  systemTest(`An unusual ${name} is believed`, async (folder, t) => {
    for (const [habit, given] of Object.entries(helpers)) {
      const { helper, files, ...programs } = typeof given === "string"
        ? { helper: given, files: {} }
        : given;
      const isSearch = command === "stress";
      const scripts = {
        ...isSearch && {
          gen: "echo $((1 + $1 % 9))",
          brute: `read n; ${DOUBLES}`,
          // It passes every sample, so that only the search can fail it.
          wrong: "read n; echo $((2 * n + (n == 7)))",
        },
        ...programs,
        [name]: helper,
      };
      const run = workIn(join(folder, habit), scripts, { ...TESTS, ...files });
      const flags = isSearch ? "--seed 1 --seconds 12 --time-limit .5" : "";
      await t.step(habit, async () => {
        await run(`${command} right ${flags}`, 0, 1);
        await run(`${command} wrong ${flags}`, 1, 1);
      });
    }
  });
}
