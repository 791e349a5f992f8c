// Every resource has a bound. Each runaway here also stops by itself.
import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertThrows,
} from "@std/assert";
import { join } from "@std/path";
import { buildHelper, flagProgram } from "../../../cli/helpers/build.ts";
import { Calls } from "../../../cli/helpers/interactors/calls.ts";
import { Interactor } from "../../../cli/helpers/interactors/interactor.ts";
import { decide } from "../../../cli/judging/verdict.ts";
import { Builds } from "../../../cli/programs/build/builds.ts";
import { limitsOf } from "../../../cli/programs/run/limits.ts";
import { withRunner } from "../../../cli/programs/run/session.ts";
import { requireDeno } from "../../../cli/programs/run/version.ts";
import { unchecked } from "../../../cli/tasks/task.ts";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  NOT_LINUX,
  systemTest,
} from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing } from "./support.ts";

const TEST = { "1.in": "5\n", "1.ans": "10\n", "2.in": "4\n" };

systemTest(
  "All that is written in a private folder has a bound",
  async (cwd) => {
    // Links take no room on the disk, but each counts as a file.
    const run = workIn(cwd, {
      many:
        "head -c 30000000 /dev/zero >0; for i in $(seq 50); do ln 0 $i; done; sleep 9",
    }, TEST);
    assertMatch(
      await run("judge many --tests 1.in --time-limit 9", 1),
      /OLE: wrote over 1024 MB of files\n/,
    );
    assertMatch(
      await run("judge right --tests 2.in --reference many", 2),
      /reference many failed on 2.in: it wrote over 1024 MB/,
    );
  },
);

systemTest(
  "run bounds memory and files, and says so",
  async (cwd) => {
    workIn(cwd, {
      limits: "ulimit -S -d",
    }, {
      "large.py": 'f = open("log", "wb", 0); f.seek(600 << 20); f.write(b"x")',
    });
    const run = (name: string) => exec(cli("run", name), { cwd, input: "" });
    assertMatch(
      (await run("large.py")).stderr,
      /RE: .*a file may have only 512 MB/,
    );
    // The limit of at most 4 GB, and the backstop's 4 GB more.
    assert(+(await run("limits")).stdout <= 2 * 4096 * 1024);
  },
  NO_PYTHON,
  NOT_LINUX,
);

systemTest(
  "The backstop stops a leak, and no honest program",
  async (cwd) => {
    const reserving = (gigabytes: number, orElse: string) =>
      `#include <stdio.h>
#include <sys/mman.h>
int main() {
  char *all = mmap(0, ${gigabytes}L << 30, 3, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (all == MAP_FAILED) { ${orElse} }
  *all = 10; printf("%d", *all);
}`;
    const run = workIn(cwd, {}, {
      ...TEST,
      "large.c": reserving(3, "return 1;"),
      "leak.c": reserving(5, 'return !puts("refused");'),
      "huge.c": reserving(5, 'return perror("mmap"), 1;'),
    });
    await run("judge large.c --tests 1.in", 0);
    assertMatch(await run("judge leak.c --tests 1.in", 1), /is "refused"/);
    await run("judge huge.c --tests 1.in", 0);
    await run(
      "judge leak.c --tests 1.in --compiler 'gcc -fsanitize=address'",
      0,
    );
  },
  NO_GXX,
  NOT_LINUX,
);

/** The ruling on endless queries, each of which gets its reply after `pause` seconds. */
function talkEndlessly(cwd: string, pause: number) {
  workIn(cwd, {
    talk: `while read x; do sleep ${pause}; echo no; done; exit 1`,
  });
  return withRunner(async (runner) => {
    const limits = { ...await limitsOf(0.1, 256), talkSeconds: 1 };
    const judged = new Builds({ commandLine: [] }, runner, () => limits);
    const choice = { text: "talk", origin: "flag", start: cwd } as const;
    const helper = await buildHelper(flagProgram("interactor", choice), {
      judged,
    });
    const input = new Uint8Array(0);
    const stage = new Interactor(helper, new Calls(helper)).stageFor({
      name: "1",
      input,
      answer: input,
    });
    const script = `for i in $(seq ${
      Math.ceil(20 / pause)
    }); do echo is it; read x; done`;
    const run = await stage.run(
      { command: ["sh", "-c", script] },
      input,
      limits,
    );
    return decide(run, limits, unchecked(input, "none"));
  });
}

systemTest("A conversation that never ends is a TLE", async (cwd) => {
  const { verdict, message } = await talkEndlessly(cwd, 0.01);
  assertEquals(verdict, "TLE");
  assertMatch(message, /^was still talking after 1 s and \d+ exchanges$/);
});

systemTest(
  "A conversation that its interactor holds up is no TLE",
  async (cwd) => {
    await assertRejects(
      () => talkEndlessly(cwd, 2),
      Error,
      "The interactor talk replies so slowly that 1 takes over 1 s",
    );
  },
  NOT_LINUX,
);

systemTest("A saved transcript has at most 16 MB", async (cwd) => {
  const run = workIn(cwd, {
    talk: "tail -n 1 >&2; exit 1",
    flood: "seq 3000000",
  }, TEST);
  const report = await run("stress flood --from 1.in --interactor talk", 1, 10);
  assertMatch(report, /start and end are in failure.transcript/);
  const saved = Deno.readTextFileSync(join(cwd, "failure.transcript"));
  assert(saved.length <= 16 * 2 ** 20);
  assert(saved.startsWith("> 1\n") && saved.endsWith("> 3000000\n"));
  assert(saved.includes("the whole has 3000000 lines"));
});

systemTest(
  "stress keeps the transcript of its best failure alone",
  async (folder) => {
    const cwd = join(folder, "work");
    const run = workIn(cwd, {
      // The transcripts lie beside its test.
      talk: `ls "\${1%/*}"/../*/transcript-* | wc -l >>"${folder}/counts"
      read x; echo no; exit 1`,
      valid: 'read n; test "$n" -gt 0',
      asks: "echo 1; read x",
    }, { "1.in": "987654321\n" });
    await run("stress asks --from 1.in --interactor talk --validator valid", 1);
    const counts = Deno.readTextFileSync(join(folder, "counts")).split("\n");
    assert(
      counts.length > 10 && Math.max(...counts.map(Number)) <= 3,
      `${counts}`,
    );
    assert(listing(cwd).includes("failure.transcript"));
  },
);

systemTest("A reader that leaves is no fault of the program's", async (cwd) => {
  workIn(cwd, { many: "exec seq 9999999", own: "kill -PIPE $$" });
  const piped = (name: string, reader: string) =>
    exec(["sh", "-c", `"$@" | ${reader}`, "sh", ...cli("run", name)], { cwd });
  const left = await piped("many", "head -n 1");
  assertEquals(left.stdout, "1\n");
  assertMatch(left.stderr, /^It was stopped, as nothing reads/);
  assertMatch((await piped("own", "cat")).stderr, /RE: killed by SIGPIPE/);
});

systemTest(
  "run says when a terminal has cut a line",
  async (cwd) => {
    workIn(cwd, { first: "head -n 1 | wc -c" }, {
      "paste.py": `import os, pty, sys
child, terminal = pty.fork()
if child == 0: os.execv(sys.argv[1], sys.argv[1:])
os.write(terminal, b"1 " * 3000 + b"\\n")
try:
    while piece := os.read(terminal, 9999): os.write(1, piece)
except OSError: pass`,
    });
    const { stdout } = await exec([
      "python3",
      "paste.py",
      ...cli("run", "first"),
    ], { cwd });
    assertMatch(stdout, /a terminal cuts a line at 4095 characters/);
  },
  NO_PYTHON,
  NOT_LINUX,
);

Deno.test("An old Deno is refused by its number", () => {
  for (const version of ["1.46.3", "2.3.7", "2.4.3"]) {
    assertThrows(() => requireDeno("2.4.4", "It", version), Error, version);
  }
  for (const version of ["2.4.4", "2.10.0", "3.0.0-rc.1", "2.4.4+abc"]) {
    requireDeno("2.4.4", "It", version);
  }
});

systemTest(
  "A run that starts ahead gets the same room for files",
  async (cwd) => {
    const run = workIn(cwd, {
      roomy: "exec dd of=notes bs=1M seek=100 2>/dev/null",
    });
    await run("stress roomy --gen gen --reference none --seconds 1", 0);
  },
);

systemTest(
  "Control runs do not pile up in a long list of tests",
  async (root) => {
    const cwd = join(root, "work");
    const log = join(root, "starts.log");
    // It notes how many of this command's shells there are, each time that it starts.
    const start =
      `ps -A -o args= | grep -c "^/bin/sh .*\${1%/*/*}" >>${log}; read n <"$1"; echo $n`;
    const check = "test $x = $((2 * n)) || exit 1";
    const tests = Object.fromEntries(
      Array.from({ length: 20 }, (_, i) => [`many/${i}.in`, `${i + 1}\n`]),
    );
    workIn(cwd, {
      prompt: `${start}; read x || exit 0; ${check}`,
      patient: `${start}; while read x; do ${check}; done`,
    }, tests);
    const shellsWith = async (interactor: string) => {
      Deno.writeTextFileSync(log, "");
      const args = ["right", "--tests", "many", "--interactor", interactor];
      assertEquals((await exec(cli("judge", ...args), { cwd })).code, 0);
      return Deno.readTextFileSync(log).trim().split("\n").map(Number);
    };
    // One that ends before its input does has judged the answer.
    const { length } = await shellsWith("prompt");
    assert(length < 30, `It started ${length} times`);
    const most = Math.max(...await shellsWith("patient"));
    assert(most > 1 && most < 10, `There were ${most} shells`);
  },
);
