// Each way to ship is built from a fresh copy of the project, and then run from
// another folder.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { Buffer } from "node:buffer";
import { dirname, join } from "@std/path";
import { SolvedInput } from "../../cli/tasks/kit/solved.ts";
import { parse } from "../../lib/input/tokens.ts";
import { writeFiles } from "../judge/cli/support.ts";
import { allProblems, ropeway } from "../problems.ts";
import { texts } from "../solvers/fixture_files.ts";
import { listed } from "../solvers/fixture_list.ts";
import { withScratch } from "../../tools/run.ts";
import {
  encode,
  exec,
  hasPermissions,
  NO_GIT,
  succeed,
  systemTest,
} from "../support.ts";
import { freshCopy, keepOnlyDist, task } from "./support.ts";

const { input: SAMPLE, output: ANSWER } = ropeway.fixtures.sample;

async function assertSolvesAndJudges(upsolve: string[], cwd: string) {
  for (const problem of allProblems) {
    for (const { input } of Object.values(problem.fixtures)) {
      const { stdout } = await succeed([...upsolve, "solve", problem.id], {
        input,
        cwd,
      });
      const checker = new SolvedInput(
        problem,
        parse((tokens) => problem.read(tokens, 1), input),
      );
      assertEquals(checker.findFault(encode(stdout)), undefined);
    }
  }
  await succeed([...upsolve, "gen", "ropeway", "sample", "--out", "tests"], {
    cwd,
  });
  Deno.writeTextFileSync(
    join(cwd, "mine.ts"),
    `console.log(${JSON.stringify(ANSWER)} as string);`,
  );
  const env = { PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}` };
  const { stdout } = await succeed([
    ...upsolve,
    "judge",
    "ropeway",
    "mine.ts",
    "--tests",
    "tests",
  ], { cwd, env });
  assertStringIncludes(stdout, "Accepted: 1 AC");
}

systemTest(
  "The compile embeds the kernels and fixtures, and no development dependency",
  async (folder) => {
    const cwd = await freshCopy(folder);
    // With Deno in the runtime's place, all is resolved and embedded, but the result does not run.
    const env = { DENORT_BIN: Deno.execPath() };
    const { stdout, stderr } = await succeed(
      task("compile", "--target", Deno.build.target),
      { cwd, env },
    );
    const listing = stdout + stderr;
    assertStringIncludes(listing, "deno-std");
    assert(
      !/fast-check|assemblyscript|binaryen|_test\.ts/.test(listing),
      listing,
    );
    const read = (path: string) =>
      Buffer.from(Deno.readFileSync(join(cwd, path)).buffer);
    const binary = read("dist/upsolve");
    for (
      const file of [
        "lib/input/scanner/kernel.wasm",
        "problems/gambling/kernel.wasm",
        "problems/dawn/solve.wasm",
        "fixtures/ropeway/index.json",
      ]
    ) {
      assert(binary.includes(read(file)), file);
    }
    const plain = await succeed([
      Deno.execPath(),
      "compile",
      "-o",
      "dist/dawn",
      "problems/dawn/main.ts",
    ], { cwd, env });
    assertMatch(plain.stdout + plain.stderr, /^(?![^]*fast-check)[^]*deno-std/);
    assertMatch(
      (await exec(task("compile", "--target", "nowhere"), { cwd, env })).stderr,
      /^error: invalid value 'nowhere'/m,
    );
  },
  NO_GIT,
);

/** Whether `deno compile` has, or can download, its runtime. */
const hasRuntime = hasPermissions && await withScratch(async (cwd) => {
  Deno.writeTextFileSync(join(cwd, "empty.js"), "");
  return (await exec([Deno.execPath(), "compile", "empty.js"], { cwd }))
    .code === 0;
});
const NO_RUNTIME = hasPermissions && !hasRuntime &&
  !Deno.env.get("UPSOLVE_REQUIRE_BINARY") &&
  "deno compile cannot download its runtime here";

systemTest(
  "The compiled binaries solve and judge",
  async (folder) => {
    const cwd = await freshCopy(folder);
    await succeed(task("compile"), { cwd });
    await succeed([
      Deno.execPath(),
      "compile",
      "-o",
      "dist/ropeway",
      "problems/ropeway/main.ts",
    ], { cwd });
    const dist = keepOnlyDist(cwd);
    await assertSolvesAndJudges([join(dist, "upsolve")], folder);
    assertEquals(
      (await succeed([join(dist, "ropeway")], { input: SAMPLE, cwd: folder }))
        .stdout,
      ANSWER,
    );
  },
  NO_GIT,
  NO_RUNTIME,
);

systemTest("One command adds a fixture", async (folder) => {
  const cwd = await freshCopy(folder);
  const add = (name: string, input: string) =>
    exec(task("fixture", "gambling", name), { cwd, input });
  assertEquals((await add("added", "1 1 2 2 2 3 3 2")).code, 0);
  assertEquals(
    Deno.readTextFileSync(join(cwd, "fixtures/gambling/added.out")),
    "1\n",
  );
  const { stdout } = await succeed(
    task("upsolve", "gen", "gambling", "added"),
    { cwd },
  );
  assertEquals(stdout, "1\n1 2 2 2\n3\n3\n2\n");
  assertEquals((await add("sample", "1 1 2 2 2 3 3 2")).code, 2);
}, NO_GIT);

systemTest("Bare deno test has every fixture", () => {
  assertEquals(listed, texts, "Run `deno task fixture`");
});

systemTest("deno test fails on a wrong fixture", async (folder) => {
  const cwd = await freshCopy(folder);
  const failures = async (...flags: string[]) => {
    const test = [Deno.execPath(), "test", "--no-check", ...flags];
    const { stdout } = await exec([...test, "tests/solvers/fixtures_test.ts"], {
      cwd,
    });
    return stdout.match(/^\S+(?= \.\.\. FAILED)/gm);
  };
  writeFiles(join(cwd, "fixtures"), {
    "dawn/sample-1.out": "3\n1 2 3 4 5\n",
    "gambling/dropped.in": "1 1 2 2 2 3 3 2",
    "gambling/dropped.out": "0",
    "ropeway/sample.out": "206 214 0 101",
  });
  const changed = ["dawn/sample-1", "ropeway/sample"];
  assertEquals(await failures(), changed);
  assertEquals(
    await failures("-R"),
    changed.toSpliced(1, 0, "gambling/dropped"),
  );
}, NO_GIT);

systemTest("A problem's own tests fail on an edit", async (folder) => {
  const cwd = await freshCopy(folder);
  const edits = [
    ["ropeway/solve.ts", "total + rise", "total + rise + 1", /source is wrong/],
    ["dawn/solve.ts", "transitions++", "transitions--", /source is wrong/],
    ["gambling/table.ts", "a >= lowestRow", "a > p1", /source is wrong/],
    ["gambling/kernel.as.ts", "//", "// ", /has changed.*deno task wasm/],
    ["ropeway/format.ts", "yield* tokens.ints", "tokens.ints", /no `yield\*`/],
  ] as const;
  for (const [file, before, after, message] of edits) {
    const path = join(cwd, "problems", file);
    const text = Deno.readTextFileSync(path);
    Deno.writeTextFileSync(path, text.replace(before, after));
    const filter = ["--filter", `${dirname(file)}/`];
    const files = ["fixtures", "wasm"].map((it) =>
      `tests/solvers/${it}_test.ts`
    );
    const test = [Deno.execPath(), "test", "--no-check", ...filter, ...files];
    const { code, stdout } = await exec(test, { cwd });
    assertEquals(code, 1);
    assertMatch(stdout, message);
    assertStringIncludes(stdout, "only dropped in");
    Deno.writeTextFileSync(path, text);
  }
}, NO_GIT);

systemTest("The installed command works from anywhere", async (folder) => {
  const root = join(folder, "install root");
  await succeed(task("install"), {
    cwd: await freshCopy(folder),
    env: { DENO_INSTALL_ROOT: root },
  });
  // No Deno on this PATH, as for someone who runs it through npx.
  const path = `PATH=${join(root, "bin")}:/usr/bin:/bin`;
  await assertSolvesAndJudges(["env", path, "upsolve"], folder);
}, NO_GIT);

systemTest("The package works in Deno and Node, with types", async (folder) => {
  const copy = await freshCopy(folder);
  const cwd = join(folder, "project");
  await succeed(task("pack"), { cwd: copy });
  const dist = keepOnlyDist(copy);
  const [{ name: tarball }] = Deno.readDirSync(dist);
  Deno.mkdirSync(cwd);
  Deno.writeTextFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  await succeed(["npm", "install", "--offline", join(dist, tarball)], { cwd });

  const sample = JSON.stringify(SAMPLE);
  const use = `import { problems, solveGambling } from "@upsolve/upsolve";
    console.log(problems.ropeway.solve(${sample}) + problems.dawn.solve("2 1 1 1 2") +
      solveGambling({ budgets: [1, 1, 1], efforts: [[1], [1], [1]] }));`;
  Deno.writeTextFileSync(join(cwd, "use.js"), use);
  Deno.writeTextFileSync(
    join(cwd, "use.ts"),
    `${use}\n// @ts-expect-error\nif (!problems) problems.dawn.solve(1);\n// @ts-expect-error\nproblems.nothing;`,
  );
  for (
    const command of [["node", "use.js"], [
      Deno.execPath(),
      "run",
      "--check=all",
      "use.ts",
    ]]
  ) {
    assertEquals(
      (await succeed(command, { cwd })).stdout,
      `${ANSWER}0\n1 2\n1\n`,
    );
  }
  await assertSolvesAndJudges([
    Deno.execPath(),
    "run",
    "-A",
    "node_modules/@upsolve/upsolve/cli/main.js",
  ], cwd);
}, NO_GIT);
