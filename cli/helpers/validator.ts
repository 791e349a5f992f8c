import type { Helper } from "./helper.ts";

type Args = readonly (readonly string[])[];

/** One or more programs, all of which must accept an input. */
export class Validators {
  /** `codes` are the exit codes for "valid". */
  constructor(
    private helpers: readonly Helper[],
    private codes: readonly number[],
  ) {}

  /** Their files, for a message. */
  get names(): string {
    return this.helpers.map(({ text }) => text).join(" and ");
  }

  /** What is wrong, if anything is. `args` has a list for each validator. */
  async findFault(
    input: Uint8Array,
    subject: string,
    args: Args,
    isBrief = false,
  ): Promise<Error | undefined> {
    for (const [i, helper] of this.helpers.entries()) {
      const run = await helper.run(input, { args: args[i], isBrief });
      if (run.exceeded) return helper.failure(run, subject);
      if (this.codes.includes(run.exitCode)) continue;
      const convention = `A validator exits ${
        this.codes.join(" or ")
      } if its stdin is a valid input.`;
      return helper.fault(
        `rejects ${subject} (${run.crash ?? "exit code 0"})`,
        run,
        convention,
      );
    }
  }
}
