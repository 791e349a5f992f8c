// The order in which a kit's own steps are tried.
import type { Problem } from "../../lib/kit/problem.ts";
import { countTokens } from "../io/text.ts";
import type { Attempt } from "./reducer.ts";

export async function stepThrough<
  Value,
  Candidate extends { bytes: Uint8Array },
>(
  problem: Problem<Value>,
  best: Value,
  propose: (value: Value) => Candidate,
  attempt: Attempt<Candidate>,
): Promise<void> {
  let current = propose(best);
  /** One round of the steps. After a success it goes on from the same place. */
  async function round(onlyCuts: boolean): Promise<boolean> {
    const start = best;
    let place = 0;
    let before: Value;
    do {
      before = best;
      const tokens = countTokens(current.bytes);
      let index = 0;
      for (const step of problem.simplify(best)) {
        if (index++ < place) continue;
        const value = step();
        const candidate = propose(value);
        const isWanted = !onlyCuts || countTokens(candidate.bytes) < tokens;
        // To offer the current input costs no run, but lets time run out.
        const status = await attempt(
          "a kit's steps",
          isWanted ? candidate : current,
        );
        if (status !== "fails") continue;
        best = value;
        current = candidate;
        place = index - 1;
        break;
      }
    } while (before !== best);
    return best !== start;
  }
  // Tidier values are worth runs only once nothing more can be cut.
  while (await round(true) || await round(false));
}
