/** What became of a candidate. It is "seen" if it was tried before, and valid. */
export type Trial = "fails" | "passes" | "invalid" | "seen";

/**
 * Proposes simpler inputs one by one, and is told what became of each. It goes
 * on from the last that fails. To propose nothing only lets the clock be read.
 */
export type Edits<Candidate, Return = void> = Generator<
  Candidate | undefined,
  Return,
  Trial
>;
