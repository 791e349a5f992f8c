// Each solver that has a kit, against the kit's exhaustive search.
import { assert, assertEquals } from "@std/assert";
import { parse } from "../../../lib/input/tokens.ts";
import { integers, smallInput } from "../../inputs.ts";
import { allProblems } from "../../problems.ts";

for (const problem of allProblems) {
  const { id, size } = problem;

  Deno.test(`The tiny fixtures of ${id} agree with exhaustive search`, () => {
    for (const [name, fixture] of Object.entries(problem.fixtures)) {
      const input = parse((tokens) => problem.read(tokens, 1), fixture.input);
      if (!problem.isTiny(input)) continue;
      const searched = problem.bruteForce(input).map(BigInt);
      const expected = integers(fixture.output);
      assertEquals(expected.slice(0, searched.length), searched, name);
    }
  });

  Deno.test(`${id} matches exhaustive search on its own small inputs`, () => {
    for (let seed = 0; seed < 1500; seed++) {
      const input = smallInput(problem, seed, Math.max(size.min, 1 + seed % 8));
      assert(problem.isTiny(input));
      const searched = problem.bruteForce(input).map(BigInt);
      const answer = integers(problem.solve(problem.write(input)));
      const which = `seed ${seed}`;
      assertEquals(answer.slice(0, searched.length), searched, which);
      assertEquals(problem.findFault(input, answer, answer), undefined, which);
    }
  });
}
