// Small interactors and programs, as shell scripts, for the tests of conversations.
import { assert } from "@std/assert";
import { join } from "@std/path";
import { cli, exec } from "../../support.ts";
import { sh, writeFiles } from "./support.ts";

/** Says the test's number, and wants its double. */
export const DOUBLING = `read n <"$1"; echo "$n"
read x || { echo "unexpected end" >&2; exit 2; }
test "$x" = $((2 * n)) || { echo "got $x" >&2; exit 1; }`;

export const RIGHT = "read n; echo $((2 * n))";

export function writeScript(cwd: string, name: string, script: string) {
  writeFiles(cwd, { [name]: `#!/bin/sh\n${script}\n` });
  Deno.chmodSync(join(cwd, name), 0o755);
}

/** Judges on the one test 21. `args` ends with the program. */
export function judgeWith(cwd: string, interactor: string, ...args: string[]) {
  writeFiles(cwd, { "1.in": "21\n" });
  const flags = ["--tests", "1.in", "--interactor", interactor, "--json"];
  // A user may have this set, and it must not hide a forgotten flush.
  const env = { PYTHONUNBUFFERED: "1" };
  return exec(cli("judge", ...flags, ...args), { cwd, env });
}

/** The verdict and the message for two scripts. */
export async function converse(
  cwd: string,
  interactor: string,
  program: string,
  ...flags: string[]
) {
  writeScript(cwd, "talk", interactor);
  const { stdout, stderr } = await judgeWith(
    cwd,
    "talk",
    ...flags,
    ...sh(program),
  );
  assert(stdout, stderr);
  const [{ verdict, message }] = JSON.parse(stdout).tests;
  return `${verdict} ${message}`.trim();
}
