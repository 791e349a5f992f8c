// Shrinking is a list of passes, each of which proposes one kind of edit.

/** What became of a candidate. One that is "not smaller" was not run. */
export type AttemptStatus = "fails" | "passes" | "invalid" | "not smaller";

/**
 * Tries a candidate for the named pass. If it "fails", it is the one to go on
 * from. When time is up this throws, so a pass need not watch the clock.
 */
export type Attempt<Candidate> = (
  pass: string,
  candidate: Candidate,
) => Promise<AttemptStatus>;

/** What a pass works on. */
export interface Editor {
  /** The name of the pass that is running. */
  pass: string;
  /** How many times there has been something new to work on. */
  readonly changes: number;
}

export interface Pass<E extends Editor> {
  readonly name: string;
  run(editor: E): Promise<void> | void;
}

/** Cheap and bold passes come first, so any change goes back to the top. */
export async function runPasses<E extends Editor>(
  passes: readonly Pass<E>[],
  editor: E,
): Promise<void> {
  for (let next = 0; next < passes.length;) {
    const { name, run } = passes[next];
    const before = editor.changes;
    editor.pass = name;
    await run(editor);
    next = editor.changes > before ? 0 : next + 1;
  }
}

/** Each pass's figures in this process, for the benchmark. */
export const tally = new Map<string, { runs: number; successes: number }>();

export function countRun(pass: string, status: AttemptStatus): void {
  const { runs = 0, successes = 0 } = tally.get(pass) ?? {};
  tally.set(pass, {
    runs: runs + 1,
    successes: successes + +(status === "fails"),
  });
}
