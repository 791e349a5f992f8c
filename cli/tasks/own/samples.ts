// Tries helpers on the program's samples, which is how one shows whose it is.
import type { Checker, Posed } from "../../helpers/checkers/checker.ts";
import { findDifference } from "../../helpers/checkers/words.ts";
import { HelperFault } from "../../helpers/helper.ts";
import type { Reference } from "../../helpers/reference.ts";
import type { Validator } from "../../helpers/validator.ts";
import { once } from "../../io/once.ts";
import { isBlank, withFinalLineBreak } from "../../io/text.ts";
import type { Pair } from "../../testfiles/pairing.ts";
import { openTest, sizeOf, smallestFirst } from "./tests.ts";

const MOST_TRIED = 3;
const MOST_BYTES = 4096;
/** Such a number may be a size or a range that a brute force cannot cope with. */
const LARGE_NUMBER = /\d{5}/;

export interface Sample extends Posed {
  readonly answerFile: string;
  readonly isLarge: boolean;
}

/** How a reference did on the samples. */
export type SampleResult =
  | { readonly kind: "confirmed" | "untried" | "crashes" }
  | {
    readonly kind: "contradicts";
    readonly sample: Sample;
    readonly output: Uint8Array;
  };

export class Samples {
  constructor(readonly pairs: readonly Pair[]) {}

  smallest: () => Promise<Sample[]> = once(async () => {
    const samples: Sample[] = [];
    for (const pair of smallestFirst(this.pairs).slice(0, 2 * MOST_TRIED)) {
      if (sizeOf(pair) > MOST_BYTES) break;
      const { name, read, readAnswer } = await openTest(pair);
      const input = await read();
      const answer = await readAnswer!();
      // An empty answer is in doubt itself.
      if (isBlank(answer)) continue;
      const isLarge = LARGE_NUMBER.test(new TextDecoder().decode(input));
      samples.push({ name, input, answer, answerFile: pair.answer!, isLarge });
    }
    return samples.sort((a, b) => +a.isLarge - +b.isLarge).slice(0, MOST_TRIED);
  });

  /** It gets `seconds` for each, so that a slow one costs little. */
  async tryReference(
    reference: Reference,
    checker: Checker,
    seconds: number,
  ): Promise<SampleResult> {
    let kind: "confirmed" | "untried" | "crashes" = "untried";
    for (const sample of await this.smallest()) {
      const isConfirmed: boolean = kind === "confirmed";
      if (isConfirmed && sample.isLarge) break;
      const { name, input } = sample;
      const output = await reference.attempt(input, name, { seconds });
      if (!output) return { kind: isConfirmed ? kind : "untried" };
      if (output instanceof HelperFault) kind = isConfirmed ? kind : "crashes";
      else if (await contradicts(checker, sample, output)) {
        return { kind: "contradicts", sample, output };
      } else kind = "confirmed";
    }
    return { kind };
  }

  /** Whether it accepts a sample's own answer. */
  async tryChecker(checker: Checker): Promise<boolean> {
    for (const sample of await this.smallest()) {
      const output = sample.answer;
      if (await checker.accepts({ ...sample, output })) return true;
    }
    return false;
  }

  /** One is enough, since it may allow only the sizes that suit a brute force. */
  async requireValid(validator: Validator): Promise<void> {
    let first: HelperFault | undefined;
    for (const { name, input } of await this.smallest()) {
      const whole = withFinalLineBreak(input);
      const fault = await validator.findFault(whole, `the sample ${name}`);
      if (!fault) return;
      first ??= fault;
    }
    if (first) throw first;
  }
}

/**
 * Whether a test's answer and `other` cannot both be right. Either may hold only
 * the optimum, so one counts as an output only if it passes against itself.
 */
export async function contradicts(
  checker: Checker,
  test: Posed,
  other: Uint8Array,
): Promise<boolean> {
  if (!findDifference(test.answer, other)) return false;
  for (const [output, answer] of [[other, test.answer], [test.answer, other]]) {
    if (await checker.accepts({ ...test, output, answer })) continue;
    if (await checker.accepts({ ...test, output, answer: output })) return true;
  }
  return false;
}
