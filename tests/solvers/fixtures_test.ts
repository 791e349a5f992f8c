// Each solver must give the answer in NAME.out for the input in NAME.in.
import { assert } from "@std/assert";
import { partsOf } from "../../lib/text_solver.ts";
import { problems, type TextSolver } from "../../mod.ts";
import { mayRead, pairs } from "./fixture_files.ts";

const solvers: Record<string, TextSolver> = problems;

for (const { id, name, input, output: expected } of pairs) {
  Deno.test(`${id}/${name}`, () => {
    assert(Object.hasOwn(solvers, id), `problems/mod.ts has no "${id}"`);
    const { compare } = partsOf(solvers[id]);
    const check = (what: string, actual: string) => {
      const fault = compare({ input, expected, actual });
      assert(fault === undefined, `${what}: ${fault}`);
    };
    check(`${name}.out is no right answer`, expected);
    check("The solver is wrong", solvers[id].solve(input));
  });
}

if (!mayRead) {
  Deno.test.ignore(
    "A pair that was only dropped in needs `deno test -R`, or `deno task fixture`",
    () => {},
  );
}
