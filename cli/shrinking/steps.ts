// The order in which a kit's own steps are tried.
import type { Problem } from "../../lib/kit/problem.ts";
import { countTokens } from "../io/text.ts";
import type { Edits } from "./edits.ts";

export function* stepThrough<Value, Candidate extends { bytes: Uint8Array }>(
  problem: Problem<Value>,
  best: Value,
  propose: (value: Value) => Candidate,
): Edits<Candidate> {
  let tokens = countTokens(propose(best).bytes);
  /** One pass through the steps. After a success it goes on from the same place. */
  function* pass(onlyShorter: boolean): Edits<Candidate, boolean> {
    const start = best;
    let place = 0;
    let before: Value;
    do {
      before = best;
      let index = 0;
      for (const step of problem.simplify(best)) {
        if (index++ < place) continue;
        const value = step();
        const candidate = propose(value);
        const count = countTokens(candidate.bytes);
        const isWanted = !onlyShorter || count < tokens;
        if ((yield isWanted ? candidate : undefined) !== "fails") continue;
        [best, tokens, place] = [value, count, index - 1];
        break;
      }
    } while (before !== best);
    return best !== start;
  }
  // Tidier values are worth runs only once nothing more can be cut.
  while ((yield* pass(true)) || (yield* pass(false)));
}
