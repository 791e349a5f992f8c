// `add` and `new`, and the messages that lead to them.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { cli, exec, NO_PYTHON, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing, writeFiles } from "./support.ts";
import { atTerminal } from "./terminal.ts";

const SUM = "input()\nprint(sum(map(int, input().split())))";
const GUESS = `low, high = 1, 101
while high - low > 1:
    print("?", (low + high) // 2, flush=True)
    if input() == "<": high = (low + high) // 2
    else: low = (low + high) // 2
print("!", low)`;

const read = (cwd: string, name: string) =>
  Deno.readTextFileSync(join(cwd, name));

systemTest(
  "add gives a test to one program, and overwrites nothing",
  async (cwd) => {
    const programs = ["a.py", "a2.py", "sum.py", "1900A.py", "B. Two words.py"];
    const run = workIn(cwd, {}, { "a-1.out": "", ".x": "\ufeff1\r\n2" });
    for (const [i, program] of programs.entries()) {
      writeFiles(cwd, { [program]: `print(${i})`, ".y": `${i}` });
      await run(`add "${program}" .x .y`, 0);
    }
    for (const program of programs) {
      assertMatch(
        await run(`judge "${program}"`, 0),
        /Accepted: 1 AC, of 1 test/,
      );
    }
    assertEquals(["a-1.out", "a-2.in"].map((it) => read(cwd, it)), [
      "",
      "1\n2\n",
    ]);
    const piped = await exec(cli("add", "c.cpp"), { cwd, input: "7" });
    assertEquals(piped.stdout, "Saved the input to c-1.in, with no answer\n");

    const before = listing(cwd);
    assertMatch(await run("add a.py a-1.out", 2), /input is empty/);
    assertMatch(await run("add a.py .x missing", 2), /Cannot read missing/);
    assertMatch(await run("add .x .y", 2), /is no program/);
    assertEquals(listing(cwd), before);
  },
  NO_PYTHON,
);

systemTest(
  "At a terminal, add asks for the input and the answer",
  async (cwd) => {
    const shown = await atTerminal(cwd, ["add", "a.cpp"], [
      ["Paste the input", "2\n3 4\n\x04"],
      ["Paste the answer", `${"7".repeat(5000)}\n\x04`],
    ]);
    assertMatch(shown, /cuts a line at .* as ANSWER[^]*a-1.in and a-1.ans/);
    assertEquals(read(cwd, "a-1.in"), "2\n3 4\n");
  },
  NO_PYTHON,
);

for (const role of ["gen", "reference", "validator", "checker", "interactor"]) {
  systemTest(
    `A new ${role} gives a verdict only once it is edited`,
    async (cwd) => {
      const talks = role === "interactor";
      const run = workIn(cwd, {}, { "a.py": talks ? GUESS : SUM });
      const roles = talks ? [role] : new Set(["gen", "reference", role]);
      let skeleton = "";
      const edit = (name: string) =>
        writeFiles(cwd, {
          [name]: read(cwd, name).replace(/# Remove(.*\n){3}/, ""),
        });
      for (const other of roles) {
        const [, name] = (await run(`new a.py ${other}`, 0)).match(
          /^Wrote (\S+)\. Edit it\.$/m,
        )!;
        if (other === role) skeleton = name;
        else edit(name);
      }
      const search = "stress a.py --seconds 1 --seed 1";
      assertMatch(await run(search, 2), /still the skeleton/);
      edit(skeleton);
      assertMatch(await run(`new a.py ${role}`, 2), /Cannot write .*exists/);
      await run(search, 0);
      writeFiles(cwd, { "a.py": talks ? 'print("! 0")' : "print(0)" });
      assertMatch(await run(search, 1), /Not accepted: WA/);
    },
    NO_PYTHON,
  );
}

systemTest("new says when a helper will need its flag", async (cwd) => {
  const run = workIn(cwd, {}, { "a.py": "", "a_gen.cpp": "" });
  assertMatch(await run("new a.py gen", 0), /give it as --gen a_gen.py/);
  assertMatch(await run("new a.py brute", 2), /Did you mean "reference"/);
});

systemTest("A slip of the hand is told what was meant", async (cwd) => {
  const run = workIn(cwd, {}, { "f.cpp": "" });
  assertMatch(await run("test f.cpp", 2), /Did you mean "judge"/);
  for (
    const line of ["judge f", "stress dawn f", "run f", "add f", "new f gen"]
  ) {
    assertMatch(await run(line, 2), /Did you mean f.cpp\?/);
  }
  assertMatch(
    await run("judge f.cpp", 2),
    /f-1.in with f-1.ans[^]*upsolve add f.cpp/,
  );
  writeFiles(join(cwd, "own"), { "f.cpp": "" });
  assertMatch(
    await run("stress own/f.cpp", 2),
    /own\/f_gen.py[^]*upsolve new own\/f.cpp gen/,
  );
});

systemTest(
  "run refuses a saved secret, and says what replays it",
  async (cwd) => {
    const run = workIn(cwd, { interactor: "echo 5; read x; test $x = 10" }, {
      "failure.in": "upsolve secret 1\nseed 4\ndraws\n",
    });
    const refusal = await run("run wrong failure.in", 2);
    const [, replay] = refusal.match(/To replay it: upsolve (.*)/)!;
    assert((await run(replay, 1)).includes("> 11"));
  },
);
