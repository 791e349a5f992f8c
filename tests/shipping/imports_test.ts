// The shape of the import graph.
import { assert, assertEquals } from "@std/assert";
import { fromFileUrl, join, relative } from "@std/path";
import { allProblems } from "../problems.ts";
import {
  NO_PYTHON,
  NOT_X64_LINUX,
  ROOT,
  succeed,
  systemTest,
} from "../support.ts";
import { installed } from "./support.ts";

interface Module {
  specifier: string;
  dependencies?: Record<"code" | "type", { specifier: string } | undefined>[];
}

/** What each of our files imports, types and dynamic imports included. */
async function graphOf(entry: string) {
  const info = [Deno.execPath(), "info", "--json", entry];
  const { stdout } = await succeed(info, { cwd: ROOT });
  const paths = (urls: (string | undefined)[]) =>
    urls.flatMap((url) =>
      url?.startsWith("file:") ? [relative(ROOT, fromFileUrl(url))] : []
    );
  const graph = new Map<string, string[]>();
  for (
    const { specifier, dependencies = [] } of JSON.parse(stdout)
      .modules as Module[]
  ) {
    const imports = dependencies.flatMap((
      { code, type },
    ) => [code?.specifier, type?.specifier]);
    for (const path of paths([specifier])) graph.set(path, paths(imports));
  }
  return graph;
}

const SCRIPTS = allProblems.map(({ id }) => `problems/${id}/main.ts`);

systemTest(
  "The library and the scripts load no kit, fixture or command",
  async () => {
    for (const entry of ["mod.ts", ...SCRIPTS]) {
      const files = [...(await graphOf(entry)).keys()];
      assert(files.includes("lib/input/tokens.ts"));
      assertEquals(
        files.filter((file) => /(^|\/)(kit|fixtures|cli)\//.test(file)),
        [],
      );
    }
  },
);

systemTest("Imports point one way, with no circle", async () => {
  const layers = [
    /^lib\/(?!kit)/,
    /^lib\/kit/,
    /^problems\/[\w-]+\/(?!kit)/,
    /^fixtures|^problems\/[\w-]+\/kit/,
    /^problems|^mod|^deno\.json/,
    ...[
      "io",
      "(usage|testfiles|hooks|doubts)",
      "(shrinking|programs)",
      "helpers",
      "tasks",
      "(diagnosis|packages|finding)",
      "judging",
      "report",
      "commands",
    ].map((folder) => new RegExp(`^cli/${folder}/`)),
    /^cli\/main/,
  ];
  const layerOf = (file: string) =>
    layers.findIndex((layer) => layer.test(file));
  const problemOf = (file: string) =>
    file.match(/^(?:problems|fixtures)\/([\w-]+)\//)?.[1];
  for (const entry of ["mod.ts", "cli/main.ts", ...SCRIPTS]) {
    const graph = await graphOf(entry);
    const done = new Set<string>();
    const visit = (file: string, above: string[]) => {
      assert(!above.includes(file), [...above, file].join(" -> "));
      if (done.has(file)) return;
      done.add(file);
      for (const imported of graph.get(file)!) {
        const isRegistry = /^(problems\/[\w-]+|mod)\.ts$/.test(file);
        const isForeign = problemOf(imported) &&
          problemOf(imported) !== problemOf(file);
        assert(layerOf(imported) <= layerOf(file), `${file} -> ${imported}`);
        const [from, to] = [file, imported].map((path) => path.split("/")[1]);
        const isSideways = file.startsWith("cli/") && from !== to &&
          layerOf(imported) === layerOf(file);
        assert(!isSideways, `${file} -> ${imported}`);
        assert(isRegistry || !isForeign, `${file} -> ${imported}`);
        visit(imported, [...above, file]);
      }
    };
    visit(entry, []);
  }
});

systemTest(
  "The library, the scripts and the command run on Deno 2.4",
  async (folder) => {
    const deno = await installed("@deno/linux-x64-glibc", "2.4.4", "deno");
    // It shares our packages, since it may not be able to download its own.
    const { npmCache } = JSON.parse(
      (await succeed([Deno.execPath(), "info", "--json"])).stdout,
    );
    Deno.symlinkSync(npmCache, join(folder, "npm"));
    const run = async (input: string, ...args: string[]) =>
      (await succeed([deno, ...args], {
        input,
        cwd: ROOT,
        env: { DENO_DIR: folder },
      })).stdout;
    for (const { id, fixtures } of allProblems) {
      const [{ input, output }] = Object.values(fixtures);
      const call = `problems.${id}.solve(${JSON.stringify(input)})`;
      const library =
        `import { problems } from "./mod.ts"; console.log(${call})`;
      const outputs = [
        await run(input, "run", `problems/${id}/main.ts`),
        await run(input, "run", "cli/main.ts", "solve", id),
        await run("", "eval", library),
      ];
      for (const text of outputs) {
        assertEquals(
          parseInt(text),
          parseInt(output),
        );
      }
    }
    const nonBlocking =
      "import os, sys; os.set_blocking(0, False); os.execv(sys.argv[1], sys.argv[1:])";
    const late = await succeed([
      ...["sh", "-c", '(printf "1 1 "; sleep 1; cat) | "$@"', "sh"],
      ...[
        "python3",
        "-c",
        nonBlocking,
        deno,
        "run",
        "problems/gambling/main.ts",
      ],
    ], { input: "1 1 1 1 1 1", cwd: ROOT, env: { DENO_DIR: folder } });
    assertEquals(late.stdout, "1\n");
    const mine = join(folder, "mine.ts");
    Deno.writeTextFileSync(
      mine,
      'import fs from "fs"; require("os"); console.log(5, fs && 4);',
    );
    const tests = [
      "--tests",
      "fixtures/gambling/sample.in",
      "--time-limit",
      "20",
    ];
    await run(
      "",
      "run",
      "-RW",
      "--allow-run",
      "cli/main.ts",
      "judge",
      "gambling",
      mine,
      ...tests,
    );
  },
  NOT_X64_LINUX,
  NO_PYTHON,
);
