// Adds a fixture, or lists the pairs that were put in fixtures/<id>/ by hand.
// index.json repeats a kit's, so that a binary or a package carries them.
// The tests get a list of text imports, which need no permission.
import { SolvedInput } from "../cli/tasks/kit/solved.ts";
import { readWith, writeNew } from "../cli/io/files.ts";
import { lookUp, Refusal } from "../cli/io/refusal.ts";
import { isFile } from "../cli/io/walk.ts";
import { parse } from "../lib/input/tokens.ts";
import type { Fixture, Problem } from "../lib/kit/problem.ts";
import { isExpected } from "../lib/stdio.ts";
import { problems } from "../mod.ts";
import { registry } from "../problems/registry.ts";

function byHand(id: string): string {
  return `Write the .in and the .out in fixtures/${id}/, ` +
    "and run `deno task fixture` alone";
}

async function add<Input>(
  problem: Problem<Input>,
  name: string,
): Promise<void> {
  const { id, read, hint, validate, bruteForce } = problem;
  if (!/^[a-z][a-z\d-]*$/.test(name)) {
    throw new Refusal("NAME takes lower-case letters, digits and dashes");
  }
  if (name === "small" || name in problem.shapes) {
    throw new Refusal(`${name} is the name of a shape`);
  }
  const input = await readWith((tokens) => read(tokens, 1), "-", hint);
  const { inputBytes, answer } = new SolvedInput(problem, input);
  parse(validate, inputBytes);
  if (!problem.isTiny(input)) {
    throw new Refusal(
      `This input is too large for exhaustive search. ${byHand(id)}`,
    );
  }
  const words = new TextDecoder().decode(answer).split(/\s/);
  if (bruteForce(input).some((value, i) => `${value}` !== words[i])) {
    throw new Refusal("The solver and the exhaustive search disagree");
  }
  await writeNew(`fixtures/${id}/${name}.in`, inputBytes);
  await writeNew(`fixtures/${id}/${name}.out`, answer);
}

function namesIn(id: string): string[] {
  return [...Deno.readDirSync(`fixtures/${id}`)]
    .flatMap(({ name }) => name.endsWith(".in") ? [name.slice(0, -3)] : []);
}

/** Fixtures that are listed already keep their order, and new ones go last. */
async function writeIndex(id: string): Promise<void> {
  const folder = `fixtures/${id}`;
  const path = `${folder}/index.json`;
  const listed = JSON.parse(await Deno.readTextFile(path).catch(() => "{}"));
  const found = namesIn(id);
  const index: Record<string, Fixture> = {};
  for (const name of [...Object.keys(listed), ...found.sort()]) {
    if (!found.includes(name)) continue;
    index[name] = {
      input: await Deno.readTextFile(`${folder}/${name}.in`),
      output: await Deno.readTextFile(`${folder}/${name}.out`),
    };
  }
  await Deno.writeTextFile(path, `${JSON.stringify(index, null, 2)}\n`);
}

/** A computed path would need a permission, so each is written out. */
async function writeList(paths: readonly string[]): Promise<void> {
  const imports = paths.map((path, i) => {
    const specifier = JSON.stringify(`../../fixtures/${path}`);
    return `import text${i} from ${specifier} with { type: "text" };`;
  });
  const lines = [
    "// deno-fmt-ignore-file",
    "// Written by `deno task fixture`.",
    ...imports,
    "",
    "export const listed: Record<string, string> = {",
    ...paths.map((path, i) => `  ${JSON.stringify(path)}: text${i},`),
    "};",
  ];
  await Deno.writeTextFile(
    "tests/solvers/fixture_list.ts",
    `${lines.join("\n")}\n`,
  );
}

try {
  const [id, name] = Deno.args;
  if (![0, 2].includes(Deno.args.length)) {
    throw new Refusal("Usage: deno task fixture [ID NAME < INPUT]");
  }
  if (id && !(id in registry) && isFile(`problems/${id}/main.ts`)) {
    throw new Refusal(`${id} has no kit to check an answer. ${byHand(id)}`);
  }
  if (id) {
    await add((await lookUp("problem", id, registry).kit()).problem, name);
  }
  const paths: string[] = [];
  for (const { name: id, isDirectory } of Deno.readDirSync("fixtures")) {
    if (!isDirectory) continue;
    if (!Object.hasOwn(problems, id)) {
      throw new Refusal(
        `fixtures/${id} belongs to no problem. Add this line to problems/mod.ts:\n` +
          `export { NAME as "${id}" } from "./${id}/mod.ts";`,
      );
    }
    for (const name of namesIn(id)) {
      const stem = `${id}/${name}`;
      if (!isFile(`fixtures/${stem}.out`)) {
        throw new Refusal(`fixtures/${stem}.in has no .out beside it`);
      }
      paths.push(`${stem}.in`, `${stem}.out`);
    }
    if (id in registry) await writeIndex(id);
  }
  await writeList(paths.sort());
} catch (error) {
  if (!(error instanceof Refusal || isExpected(error))) throw error;
  console.error(error.message);
  Deno.exit(2);
}
