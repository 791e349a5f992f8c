// Shrinking is a list of reducers, each of which proposes one kind of edit.

/** What became of a candidate. One that is "not smaller" was not run. */
export type AttemptStatus = "fails" | "passes" | "invalid" | "not smaller";

/**
 * Tries a candidate for the named reducer. If it "fails", it is the one to go on
 * from. When time is up this throws, so a reducer need not watch the clock.
 */
export type Attempt<Candidate> = (
  reducer: string,
  candidate: Candidate,
) => Promise<AttemptStatus>;

/** What a reducer works on. */
export interface Editor {
  /** The name of the reducer that is running. */
  reducer: string;
  /** How many times there has been something new to work on. */
  readonly changes: number;
}

export interface Reducer<E extends Editor> {
  readonly name: string;
  run(editor: E): Promise<void> | void;
}

/** Cheap and bold reducers come first, so any change goes back to the top. */
export async function runReducers<E extends Editor>(
  reducers: readonly Reducer<E>[],
  editor: E,
): Promise<void> {
  for (let next = 0; next < reducers.length;) {
    const { name, run } = reducers[next];
    const before = editor.changes;
    editor.reducer = name;
    await run(editor);
    next = editor.changes > before ? 0 : next + 1;
  }
}

/** Each reducer's figures in this process, for the benchmark. */
export const tally = new Map<string, { runs: number; successes: number }>();

export function countRun(reducer: string, status: AttemptStatus): void {
  const { runs = 0, successes = 0 } = tally.get(reducer) ?? {};
  tally.set(reducer, {
    runs: runs + 1,
    successes: successes + +(status === "fails"),
  });
}
