// Tries helpers on the program's own samples, which is how a name earns trust.
import { concat } from "@std/bytes/concat";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { type HelperFault, unlessHelperFaults } from "../../helpers/helper.ts";
import type { Reference } from "../../helpers/reference.ts";
import type { Validator } from "../../helpers/validator.ts";
import { once } from "../../io/once.ts";
import { linesOf } from "../../io/text.ts";
import type { Pair } from "../../testfiles/pairing.ts";
import { openTest, sizeOf, smallestFirst } from "./tests.ts";

const MOST_TRIED = 3;
const MOST_BYTES = 4096;
const SHOWN_LINES = 6;
/** Such a number may be a size or a range that a brute force cannot cope with. */
const LARGE_NUMBER = /\d{5}/;

export interface Sample {
  readonly name: string;
  readonly input: Uint8Array;
  readonly answer: Uint8Array;
  readonly isLarge: boolean;
}

/** How a helper's trial ended. A fault says what it got wrong. */
export type Standing = "passed" | "untried" | HelperFault;

export class Samples {
  constructor(private pairs: readonly Pair[]) {}

  smallest: () => Promise<Sample[]> = once(async () => {
    const samples: Sample[] = [];
    for (const pair of smallestFirst(this.pairs).slice(0, 2 * MOST_TRIED)) {
      if (sizeOf(pair) > MOST_BYTES) break;
      const { name, read, readAnswer } = await openTest(pair);
      const input = await read();
      const isLarge = LARGE_NUMBER.test(new TextDecoder().decode(input));
      samples.push({ name, input, answer: await readAnswer!(), isLarge });
    }
    return samples.sort((a, b) => +a.isLarge - +b.isLarge).slice(0, MOST_TRIED);
  });

  /** It gets `seconds` for each, so that a slow one costs little. */
  async tryReference(
    reference: Reference,
    checker: Checker,
    seconds: number,
  ): Promise<Standing> {
    let standing: Standing = "untried";
    for (const { name, input, answer, isLarge } of await this.smallest()) {
      const hasPassed = standing === "passed";
      if (hasPassed && isLarge) break;
      const subject = `the sample ${name}`;
      const output = await unlessHelperFaults(
        reference.answer(input, subject, { seconds }),
        (fault) => {
          // It may well crash on a size that it was not written for.
          if (!hasPassed && !isLarge) standing = fault;
        },
      );
      if (!output) break;
      const reason = await checker.whyWrong({ name, input, output, answer });
      if (reason) {
        return reference.helper.fault(
          `fails ${subject}: ${reason}\n${shown(input)}`,
        );
      }
      standing = "passed";
    }
    return standing;
  }

  /** One is enough, since it may allow only the sizes that suit a brute force. */
  async insistOnValid(validator: Validator): Promise<void> {
    let first: HelperFault | undefined;
    for (const { name, input } of await this.smallest()) {
      // A sample that was pasted often lacks its last line break.
      const whole = input.at(-1) === 0x0a
        ? input
        : concat([input, Uint8Array.of(0x0a)]);
      const fault = await validator.findFault(whole, `the sample ${name}`);
      if (!fault) return;
      first ??= fault;
    }
    if (first) throw first;
  }
}

/** The start of a text, indented. */
export function shown(text: Uint8Array): string {
  const lines = linesOf(text.subarray(0, MOST_BYTES)).map((line) =>
    `  ${new TextDecoder().decode(line.subarray(0, 200))}`
  );
  if (lines.length > SHOWN_LINES) lines.splice(SHOWN_LINES, Infinity, "  ...");
  return lines.join("\n");
}
