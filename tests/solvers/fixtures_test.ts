// Each solver must give the answer in NAME.out for the input in NAME.in.
import { assert, fail } from "@std/assert";
import { type Format, parse } from "../../lib/input/tokens.ts";
import { partsOf } from "../../lib/text_solver.ts";
import { problems, type TextSolver } from "../../mod.ts";
import { decode, encode } from "../inputs.ts";
import { mayRead, pairs } from "./fixture_files.ts";
import { outcome } from "./lib/splits.ts";
import { builds } from "./wasm_sources.ts";

const solvers: Record<string, TextSolver> = problems;

for (const { id, name, input, output: expected } of pairs) {
  Deno.test(`${id}/${name}`, () => {
    assert(Object.hasOwn(solvers, id), `problems/mod.ts has no "${id}"`);
    const { answer, compare } = partsOf(solvers[id]);
    const check = (what: string, actual: string) => {
      const fault = compare({ input, expected, actual });
      assert(fault === undefined, `${what}: ${fault}`);
    };
    check(`${name}.out is no right answer`, expected);
    check("The solver is wrong", solvers[id].solve(input));
    check("Fed in tiny pieces, the solver is wrong", inPieces(answer, input));
    const build = builds.find(({ folder }) => folder === `problems/${id}`);
    if (!build) return;
    const bySource: Format<Uint8Array> = (tokens) =>
      Reflect.apply(answer, undefined, [tokens, build.plain]);
    check("The TypeScript source is wrong", decode(parse(bySource, input)));
  });
}

for (const id of Object.keys(solvers)) {
  if (pairs.some((pair) => pair.id === id)) continue;
  Deno.test(`${id}/has a fixture`, () => {
    fail(`Put a pair in fixtures/${id}/, and run \`deno task fixture\``);
  });
}

// Outside any test, so that no filter hides it.
if (!mayRead) {
  console.log(
    "A pair that was only dropped in needs `deno test -R`, or `deno task fixture`.",
  );
}

/** A large input comes in pieces, so a sample must stand that too. */
function inPieces(answer: Format<Uint8Array>, input: string) {
  const bytes = encode(input);
  // A byte each, unless that would make a large fixture slow.
  const size = Math.ceil(bytes.length / 1000);
  const cuts = [...bytes.keys()].filter((at) => at % size === 0);
  const { output, error } = outcome(answer, bytes, cuts);
  return output ?? fail(`Fed in tiny pieces, the format fails: ${error}`);
}
