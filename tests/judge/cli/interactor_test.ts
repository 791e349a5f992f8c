// The forms that an interactor may have, and the trust that it must earn.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  numbers,
  ROOT,
  systemTest,
} from "../../support.ts";
import { workIn } from "./doubling.ts";
import { sh, writeFiles } from "./support.ts";
import { converse, judgeWith, RIGHT, writeScript } from "./talking.ts";

const WRONG = "read n; echo $((2 * n + 1))";
const TALKS_ON = "read n; echo 7; read reply; echo 8; echo 9";
const ASKS = `read n <"$1"; echo "$n"; read x`;
const IS_RIGHT = 'test "$x" = $((2 * n))';

const IN_WORDS = {
  "on stderr": `${ASKS}; ${IS_RIGHT} && echo Yes >&2 || echo Nope >&2`,
  "to the program": `${ASKS}; ${IS_RIGHT} && echo 1 || echo -1`,
  "but for nonsense":
    `${ASKS}; test "$x" -gt 0 || exit 1; ${IS_RIGHT} && echo Yes >&2 || echo Nope >&2`,
  "to the program, but for nonsense":
    `${ASKS}; test "$x" -gt 0 || exit 1; ${IS_RIGHT} && echo Y || echo N`,
  "or gives none": ASKS,
};

for (const [name, script] of Object.entries(IN_WORDS)) {
  systemTest(
    `An interactor that exits 0 and gives its verdict ${name} gives no pass`,
    async (cwd) => {
      writeScript(cwd, "talk", script);
      for (const program of [WRONG, "read n; echo 7", TALKS_ON]) {
        const { code, stderr } = await judgeWith(cwd, "talk", ...sh(program));
        assertEquals(code, 2, program);
        assertMatch(
          stderr,
          /^The interactor talk (exits 0|accepts even)[^]*\nUndecided: /,
        );
      }
    },
  );
}

systemTest(
  "Trust in one way to exit 0 does not cover another",
  async (cwd) => {
    writeScript(
      cwd,
      "talk",
      `${ASKS}; test "$x" -gt 90 && echo "Out of range" >&2 && exit; ${IS_RIGHT}`,
    );
    writeFiles(cwd, { "t/1.in": "1\n", "t/2.in": "2\n" });
    const program = sh("read n; test $n = 1 && echo 2 || echo 95");
    const { code, stdout } = await exec(
      cli("judge", "--tests", "t", "--interactor", "talk", ...program),
      { cwd },
    );
    assertEquals(code, 2);
    assertStringIncludes(stdout, 'says "Out of range"');
  },
);

systemTest("A problem with many right answers is still judged", async (cwd) => {
  const atLeast = `${ASKS}; test "$x" -ge "$n" && echo "ok, $x" >&2`;
  assertEquals(await converse(cwd, atLeast, RIGHT), "AC");
  assertMatch(await converse(cwd, atLeast, "echo 3"), /^WA/);
});

systemTest("A right program may talk on after the last reply", async (cwd) => {
  const confirms = `${ASKS}; ${IS_RIGHT} && echo =`;
  const program = `${RIGHT}; read reply; echo "! 42"`;
  assertEquals(await converse(cwd, confirms, program), "AC");
});

systemTest("Trust does not depend on which side wrote first", async (cwd) => {
  // A replay does not wait, so there the number comes after the long answer.
  const anyRow = `sleep 0.1; ${ASKS}; ${IS_RIGHT} && cat >/dev/null`;
  const longAnswer = "read n; seq 42 40000";
  assertEquals(await converse(cwd, anyRow, longAnswer), "AC");
});

systemTest(
  "A checker judges what the interactor writes, and is asked for if it is missing",
  async (cwd) => {
    const passesOn = `${ASKS}; echo "$x" >"$2"; echo ok >&2`;
    writeScript(cwd, "check", `cmp -s "$2" "$3" || { echo differs; exit 1; }`);
    writeFiles(cwd, { "1.ans": "42\n" });
    const checker = ["--checker", "check"];
    assertEquals(await converse(cwd, passesOn, RIGHT, ...checker), "AC");
    assertEquals(
      await converse(cwd, passesOn, WRONG, ...checker),
      "WA differs",
    );
    const { code, stderr } = await judgeWith(cwd, "talk", ...sh(WRONG));
    assertEquals(code, 2);
    assertStringIncludes(stderr, "give --checker");
  },
);

const TOOL = `import subprocess, sys
n = int((open(sys.argv[2]) if sys.argv[2:] else sys.stdin).read())
with subprocess.Popen(sys.argv[1], shell=True, stdin=-1, stdout=-1, text=True) as child:
    print(n, file=child.stdin, flush=True)
    assert int(child.stdout.readline()) == 2 * n, "not the double"
print("Done")
`;

systemTest(
  "A testing tool starts the program itself, and the verdicts are still ours",
  async (cwd) => {
    writeFiles(cwd, { "tool.py": TOOL });
    for (
      const [tool, program, wanted] of [
        ["tool.py {program}", RIGHT, /"AC"/],
        ["tool.py {program} {input}", RIGHT, /"AC"/],
        [
          "tool.py {program}",
          `${WRONG}; read n || exit 9`,
          /"WA".*not the double/,
        ],
        ["tool.py {program}", "exit 9", /"RE"/],
        ["tool.py {program}", `${RIGHT}; exit 9`, /"RE"/],
        ["tool.py {program}", "read a; read b", /both sides wait/],
        ["tool.py 'echo 42 #{program}'", RIGHT, /without starting/],
      ] as const
    ) {
      const { stdout, stderr } = await judgeWith(cwd, tool, ...sh(program));
      assertMatch(stdout + stderr, wanted);
    }
  },
  NO_PYTHON,
);

systemTest("A package's validator is its interactor", async (cwd) => {
  const scores = `${ASKS}; echo "log" >"$3/judgemessage.txt"
test "$x" -ge "$n" || { echo "too low" >>"$3/judgemessage.txt"; exit 43; }
echo "$x" >"$3/score.txt"; exit 42`;
  for (
    const [yaml, validator] of [
      ["validation: custom interactive score", "output_validators/talk"],
      [
        "problem_format_version: 2025-09\ntype: interactive",
        "output_validator/run",
      ],
    ]
  ) {
    const folder = Deno.makeTempDirSync({ dir: cwd });
    writeFiles(folder, {
      "problem.yaml": `${yaml}\nlimits: {time_limit: 2}`,
      "data/secret/1.in": "21\n",
      "data/secret/1.ans": "",
    });
    writeScript(folder, validator, scores);
    writeScript(folder, "submissions/accepted/right", RIGHT);
    for (
      const [program, wanted] of [
        [RIGHT, /^Accepted/m],
        ["echo 3", /WA: log too low\nInput:\n {2}21\nConversation/],
        [
          "read n; echo 30",
          /WA: it scores 30, and the jury's answer scores 42/,
        ],
      ] as const
    ) {
      const command = cli("judge", "--package", folder, ...sh(program));
      const { stdout, stderr } = await exec(command, { cwd });
      assertMatch(stdout + stderr, wanted);
    }
    // Only the legacy format has graders.
    if (yaml.includes("2025-09")) continue;
    writeFiles(folder, { "graders/fewest.py": "" });
    const fewer = cli("judge", "--package", folder, ...sh("read n; echo 30"));
    assertMatch(
      (await exec(fewer, { cwd })).stdout,
      /short of a full score[^]*^Accepted/m,
    );
  }
});

systemTest(
  "A long transcript is shown by its two ends, and saved whole",
  async (cwd) => {
    const asks =
      `i=0; while test $i -lt 5000; do read x || exit 2; echo $i; i=$((i + 1)); done; exit 1`;
    writeScript(cwd, "talk", asks);
    writeFiles(cwd, { "1.in": "1\n" });
    // Once rejected, it would talk on.
    const program = sh("for i in $(seq 99999); do echo next; read x; done");
    const { stdout } = await exec(
      cli("stress", "--from", "1.in", "--interactor", "talk", ...program),
      { cwd, tick: 10 },
    );
    assertMatch(
      stdout,
      /program\):\n {2}> next\n {2}< 0\n[^]*more lines\n[^]*< 4999\n/,
    );
    assert(stdout.split("\n").length <= 31, stdout);
    const wanted = Array.from({ length: 5000 }, (_, i) => `> next\n< ${i}\n`);
    const saved = Deno.readTextFileSync(join(cwd, "failure.transcript"));
    assert(saved.replace(/> next\n$/, "") === wanted.join(""));
  },
);

const SEARCH = join(ROOT, "tests/judge/cli/guessing/a.cpp");
const ANSWERS = `for (int turn = 0; turn < 11; turn++) {
    char kind; int x;
    if (scanf(" %c %d", &kind, &x) < 2) return 1;
    if (kind == '!') return x != secret;
    puts(secret < x ? "yes" : "no"); fflush(stdout);
  }
  return 1;`;
const interactorThat = (start: string) =>
  `#include <cstdio>
#include <cstdlib>
#include <random>
int main(int, char **argv) {
  int n, secret;
  ${start};
  printf("%d\\n", n); fflush(stdout);
  ${ANSWERS}
}`;
const READS = interactorThat(
  `fscanf(fopen(argv[1], "r"), "%d %d", &n, &secret)`,
);

const SET_UPS: Record<string, [Record<string, string>, ...string[]]> = {
  "its own draws, as shares of a range": [{
    "talk.cpp": interactorThat(`std::mt19937 engine(std::random_device{}());
      n = std::uniform_int_distribution<>(1, 1000)(engine);
      secret = std::uniform_int_distribution<>(1, n)(engine)`),
  }],
  "a generator's draws": [
    {
      "talk.cpp": READS,
      "make.c": `#include <stdio.h>
#include <stdlib.h>
int main(int c, char **v) { srand(atoi(v[1])); int n = 1 + rand() % 1000; printf("%d %d\\n", n, 1 + rand() % n); }`,
    },
    "--gen",
    "make.c",
  ],
  "a validator": [
    {
      "talk.cpp": READS,
      "1.in": "1000 1000\n",
      "valid": `#!/bin/sh\nread n x && test 1 -le "$x" && test "$x" -le "$n"`,
    },
    ...["--from", "1.in", "--validator", "sh valid"],
  ],
};

for (const [name, [files, ...flags]] of Object.entries(SET_UPS)) {
  systemTest(`A wrong binary search is shrunk through ${name}`, async (cwd) => {
    writeFiles(cwd, files);
    const args = [SEARCH, "--interactor", "talk.cpp", "--seed", "1", ...flags];
    const { code, stdout, stderr } = await exec(cli("stress", ...args), {
      cwd,
      tick: 0.001,
    });
    assertEquals(code, 1, stderr);
    const transcript = Deno.readTextFileSync(join(cwd, "failure.transcript"));
    assert(numbers(transcript.slice(2))[0] <= 4, stdout);
  }, NO_GXX);
}

systemTest("A secret that was saved in format 1 still opens", async (cwd) => {
  writeFiles(cwd, { "1.in": "upsolve secret 1\nseed 5\ndraws 6 2\n" });
  const interactor = join(ROOT, "tests/judge/cli/guessing/interactor.py");
  const flags = ["--tests", "1.in", "--interactor", interactor];
  const command = cli("judge", ...flags, ...sh("read n; echo ! 0"));
  const { stdout } = await exec(command, { cwd });
  assertMatch(stdout, /WA: the number was 3\n.*\n {2}< 7\n/);
  // As an ordinary input it would be ignored, and another secret would be drawn.
  writeFiles(cwd, { "1.in": "upsolve secret 1\nseed five\n" });
  const { code, stderr } = await exec(command, { cwd });
  assertEquals(code, 2);
  assertMatch(stderr, /^1.in: a saved secret must have/);
}, NO_PYTHON);

systemTest(
  "A saved secret keeps its meaning where Python is seeded again",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "1.in": "upsolve secret 1\nseed 5\ndraws\n",
      "talk.py":
        "import random\nrandom.seed()\nprint(random.randint(1, 10**9))\ninput()\nexit(1)",
    });
    // As the release that made this format draws it.
    assertMatch(
      await run("judge right --tests 1.in --interactor talk.py", 1),
      /< 194939859\n/,
    );
  },
  NO_PYTHON,
);
