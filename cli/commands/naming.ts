// What `add` and `new` share: the program after which they name a file.
import { refuseIfEndingIsMissing } from "../finding/naming.ts";
import { isProgram } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFolder } from "../io/walk.ts";
import { languageName } from "../programs/endings.ts";
import type { Call } from "../usage/command.ts";

/** A source need not be there yet, since the samples often come first. */
export function programToName({ operands: [path] }: Call): string {
  if (languageName({ path }) || isProgram(path) || isFolder(path)) return path;
  refuseIfEndingIsMissing(path);
  throw new Refusal(`${path} is no program. Give one first, such as a.cpp`);
}
