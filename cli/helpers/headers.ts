// Finds the headers that problem setters keep near their helpers.
import { dirname, join, resolve } from "@std/path";
import { isTaken } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";

const ABOVE = [".", "..", "../..", "../../.."];
const BESIDE = [".", "files", "common"];

const MISSING_HEADER = /error: .*(: No such file or directory|file not found)/;
const ADVICE = "For a helper, put the header beside it, " +
  "name the header's folder in the environment variable CPATH, " +
  "or build the helper yourself and give the executable";

/** The folder of the testlib.h that is nearest to `path`, if there is one. */
export function testlibFolders(path: string): string[] {
  const roots = [...ABOVE.map((step) => join(dirname(path), step)), "."];
  const folder = roots
    .flatMap((root) => BESIDE.map((name) => resolve(root, name)))
    .find((folder) => isTaken(join(folder, "testlib.h")));
  return folder ? [folder] : [];
}

/** The error of a helper's build, with advice that fits a helper. */
export function withHeaderAdvice(error: Error): Error {
  if (!MISSING_HEADER.test(error.message)) return error;
  // That flag is for the judged program, which may not even be in C++.
  const message = error.message.replace(/, or give GCC to --compiler$/m, "");
  return new Refusal(`${message}\n${ADVICE}`);
}
