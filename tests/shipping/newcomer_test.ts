// Follows the pages that a newcomer reads first, in a fresh copy.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { dirname, join } from "@std/path";
import { writeFiles } from "../judge/cli/support.ts";
import { exec, NO_GIT, ROOT, succeed, systemTest } from "../support.ts";
import { freshCopy, task } from "./support.ts";

const pageAt = (path: string) => Deno.readTextFileSync(join(ROOT, path));

systemTest("The page on adding a problem adds three", async (folder) => {
  const cwd = await freshCopy(folder);
  const env = {
    PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`,
    // All is resolved and embedded, with no download of a runtime.
    DENORT_BIN: Deno.execPath(),
  };
  const files = /^(Write|Add this line to) `(.+?)`[^]*?```.*\n([^]*?)```/gm;
  let stepCount = 0;
  for (const section of pageAt("docs/adding-a-problem.md").split(/^## /m)) {
    for (const [, verb, name, text] of section.matchAll(files)) {
      const path = join(cwd, name);
      Deno.mkdirSync(dirname(path), { recursive: true });
      Deno.writeTextFileSync(path, text, { append: verb !== "Write" });
    }
    for (const [, command, shown] of section.matchAll(/^\$ (.*)\n([^$`]*)/gm)) {
      const { stdout } = await succeed(["sh", "-c", command], { cwd, env });
      assertStringIncludes(stdout, shown.trim());
      stepCount++;
    }
  }
  assertEquals(stepCount, 13);

  writeFiles(join(cwd, "fixtures"), {
    "mean/sample.out": "0.83367",
    "two-factors/sample.out": "1 12",
  });
  const test = ["test", "--no-check", "tests/solvers/fixtures_test.ts"];
  const tested = await exec([Deno.execPath(), ...test], { cwd });
  assertEquals(tested.stdout.match(/^\S+(?= \.\.\. FAILED)/gm), [
    "mean/sample",
    "two-factors/sample",
  ]);
  Deno.mkdirSync(join(cwd, "fixtures/dag-path"));
  const refused = await exec(task("fixture"), { cwd });
  assertEquals(refused.code, 2);
  assertStringIncludes(refused.stderr, "dag-path belongs to no problem");

  const use = `import { problems } from "./mod.ts";
    console.log(problems.subarray.solve("2 -9007199254740995 -9007199254740993"))`;
  const { stdout } = await succeed([Deno.execPath(), "eval", use], { cwd });
  assertEquals(stdout, "-9007199254740993\n\n");
}, NO_GIT);

systemTest("The README's import works from another project", async (cwd) => {
  Deno.symlinkSync(ROOT, join(cwd, "upsolve"));
  Deno.mkdirSync(join(cwd, "mine"));
  const [, code] = pageAt("README.md").match(/```ts ignore\n([^]*?)```/)!;
  // Each line that shows its result in a comment prints it.
  const shown = /^(.*); \/\/ (.*)/gm;
  const program = code.replace(shown, "console.log([$1]);");
  Deno.writeTextFileSync(join(cwd, "mine/use.ts"), program);
  const { stdout } = await succeed([
    Deno.execPath(),
    "run",
    "--check",
    "use.ts",
  ], { cwd: join(cwd, "mine") });
  const results = Array.from(code.matchAll(shown), (line) => `[ ${line[2]} ]`);
  assertEquals(results.length, 2);
  assertEquals(stdout.replace(/\s/g, ""), results.join("").replace(/\s/g, ""));
});

systemTest(
  "A pair too large for exhaustive search is tested by its .out",
  async (folder) => {
    const cwd = await freshCopy(folder);
    // Every effort is 1, so each person solves as many as their budget.
    const input = `1\n30 5 6 7\n${"1 ".repeat(90)}\n`;
    const refused = await exec(task("fixture", "gambling", "large"), {
      cwd,
      input,
    });
    assertStringIncludes(refused.stderr, "too large for exhaustive search");
    Deno.writeTextFileSync(join(cwd, "fixtures/gambling/large.in"), input);
    Deno.writeTextFileSync(join(cwd, "fixtures/gambling/large.out"), "18\n");
    await succeed(task("fixture"), { cwd });
    const filter = ["--filter", "/gambling.large$|tiny fixtures of gambling/"];
    const { stdout } = await succeed([
      Deno.execPath(),
      "test",
      "--no-check",
      ...filter,
    ], { cwd });
    assertStringIncludes(stdout, "ok | 2 passed");
  },
  NO_GIT,
);

systemTest("Publishing would ship the library alone", async () => {
  const publish = ["publish", "--dry-run", "--allow-dirty", "--no-check"];
  const { stderr } = await succeed([Deno.execPath(), ...publish], {
    cwd: ROOT,
  });
  const files = stderr.match(/(?<=file:)\S+/g)!.map((url) =>
    url.slice(ROOT.length)
  );
  assert(files.some((file) => file.endsWith("solve.wasm")));
  assertEquals(
    files.filter((file) => /\b(tests|cli|tools|kit|fixtures)\//.test(file)),
    [],
  );
});
