import type { Helper } from "./helper.ts";

/** The exit codes for "valid": the usual one, and Kattis's. */
const VALID = [0, 42];
const CONVENTION = "A validator exits 0 or 42 if its stdin is a valid input.";

export class Validator {
  constructor(readonly helper: Helper) {}

  async acceptsEdit(input: Uint8Array): Promise<boolean> {
    const run = await this.helper.run(input, { isBrief: true });
    return !run.exceeded && VALID.includes(run.exitCode);
  }

  async insistOnValid(input: Uint8Array, subject: string): Promise<void> {
    const run = await this.helper.run(input);
    if (run.exceeded) throw this.helper.failure(run, subject);
    if (VALID.includes(run.exitCode)) return;
    throw this.helper.fault(
      `rejects ${subject} (${run.crash})`,
      run,
      CONVENTION,
    );
  }
}
