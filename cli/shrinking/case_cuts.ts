// Keeps the fewest cases of an input that still fail. No validator is needed, as
// each split is proved: the answers to the parts must make the answer to the whole.
import { concat } from "@std/bytes/concat";
import { Cases } from "./cases.ts";
import type { Attempt } from "./reducer.ts";

const FIRST_PARTS = 8;
const MOST_PARTS = 64;
/** Each part numbers its own cases from 1. */
const CASE_NUMBER = /^(\s*(?:Case|Test|Scenario|Data ?set)\D{0,8})\d+/gim;

/** The reference's answer, if it gives one. */
export type AnswerOf = (input: Uint8Array) => Promise<Uint8Array | undefined>;

export interface Cut {
  readonly cases: Cases;
  readonly kept: readonly number[];
}

/** Returns whether several cases are left, each of which has passed alone. */
export async function cutCases(
  text: Uint8Array,
  answerOf: AnswerOf,
  attempt: Attempt<Cut>,
): Promise<boolean> {
  for (const cases of Cases.guess(text)) {
    const answer = await answerOf(text);
    if (!answer) break;
    const cutter = new Cutter(cases, answer, answerOf, attempt);
    const failOnlyTogether = await cutter.run();
    if (cutter.isProved) return failOnlyTogether;
  }
  return false;
}

class Cutter {
  isProved = false;
  #kept: number[];

  constructor(
    private cases: Cases,
    /** To the cases that are kept. */
    private answer: Uint8Array,
    private answerOf: AnswerOf,
    private attempt: Attempt<Cut>,
  ) {
    this.#kept = Array.from({ length: cases.length }, (_, i) => i);
  }

  async run(): Promise<boolean> {
    for (let count = FIRST_PARTS; this.#kept.length > 1;) {
      const parts = divide(this.#kept, count);
      const answers = await this.#prove(parts);
      if (!answers) return false;
      const result = await this.#keepSome(parts, answers);
      if (result === "fails") continue;
      if (parts.length === this.#kept.length) return result === "passes";
      if ((count *= 2) > MOST_PARTS) break;
    }
    return false;
  }

  /** The answers to the parts, if they do make the whole answer. */
  async #prove(parts: readonly number[][]): Promise<Uint8Array[] | undefined> {
    const whole = wordsOf(this.answer);
    const answers: Uint8Array[] = [];
    let joined = "";
    for (const part of parts) {
      const answer = await this.answerOf(this.cases.write(part));
      const words = answer && wordsOf(answer);
      if (!words || !whole.startsWith(joined += words)) return undefined;
      answers.push(concat([answer, Uint8Array.of(0x0a)]));
    }
    if (joined !== whole) return undefined;
    this.isProved = true;
    return answers;
  }

  /** Tries each part alone, the shortest first, and then all but each. */
  async #keepSome(
    parts: readonly number[][],
    answers: readonly Uint8Array[],
  ): Promise<"fails" | "passes" | "invalid"> {
    const all = [...parts.keys()];
    const sizes = parts.map((part) =>
      part.reduce((sum, index) => sum + this.cases.tokensOf(index), 0)
    );
    const choices = [
      ...all.toSorted((a, b) => sizes[a] - sizes[b]).map((i) => [i]),
      ...all.length > 2 ? all.map((i) => all.toSpliced(i, 1)) : [],
    ];
    let result: "passes" | "invalid" = "passes";
    for (const chosen of choices) {
      const kept = chosen.flatMap((i) => parts[i]);
      const status = await this.attempt("keep cases", {
        cases: this.cases,
        kept,
      });
      if (status === "fails") {
        this.#kept = kept;
        this.answer = concat(chosen.map((i) => answers[i]));
        return status;
      }
      if (status !== "passes") result = "invalid";
    }
    return result;
  }
}

function divide(items: readonly number[], most: number): number[][] {
  const count = Math.min(most, items.length);
  const startOf = (i: number): number => Math.floor(i * items.length / count);
  return Array.from(
    { length: count },
    (_, i) => items.slice(startOf(i), startOf(i + 1)),
  );
}

/** With one space after each, so that two such texts can be joined. */
function wordsOf(answer: Uint8Array): string {
  const text = new TextDecoder().decode(answer).replace(CASE_NUMBER, "$1");
  return `${text} `.replace(/\s+/g, " ").trimStart();
}
