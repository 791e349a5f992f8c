import type { Helper, HelperFault, RunOptions } from "./helper.ts";

/** A program that says whether its stdin is a valid input. */
export class Validator {
  constructor(
    readonly helper: Helper,
    /** The exit codes for "valid". */
    private codes: readonly number[],
    private args: readonly string[] = [],
  ) {}

  withArgs(args: readonly string[]): Validator {
    return new Validator(this.helper, this.codes, args);
  }

  async findFault(
    input: Uint8Array,
    subject: string,
    options: RunOptions,
  ): Promise<HelperFault | undefined> {
    const { helper, codes, args } = this;
    const run = await helper.run(input, { ...options, args });
    if (run.exceeded) return helper.failure(run, subject);
    if (codes.includes(run.exitCode)) return undefined;
    return helper.fault(
      `rejects ${subject} (${run.crash ?? "exit code 0"})`,
      run,
      `A validator exits ${codes.join(" or ")} if its stdin is a valid input.`,
    );
  }
}

/** What the first of them that rejects the input has against it. */
export async function findFault(
  validators: readonly Validator[],
  input: Uint8Array,
  subject: string,
  options: RunOptions = {},
): Promise<HelperFault | undefined> {
  for (const validator of validators) {
    const fault = await validator.findFault(input, subject, options);
    if (fault) return fault;
  }
}
