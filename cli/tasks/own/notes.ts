// What a verdict on the user's problem rests on, where that is worth saying.
import { equals } from "@std/bytes/equals";
import { plural } from "../../../lib/kit/text.ts";
import { isSameFile, readStart } from "../../io/files.ts";
import { isFile } from "../../io/walk.ts";
import type { Builds } from "../../programs/build/builds.ts";
import type { Answers } from "./answers.ts";

export const NEEDS_CHECKER =
  "If the problem has several right answers, it needs a --checker.";

export function passNotes(
  { toolbox, reference, differing }: Answers,
): string[] {
  const notes: string[] = [];
  if (isSameSource(reference?.helper.builds, toolbox.site.judged)) {
    notes.push(
      "The reference is the program itself, so its answers cannot show a mistake.",
    );
  }
  if (toolbox.flags.helpers.checker?.origin === "name" && differing > 0) {
    const outputs = plural(differing, "output");
    notes.push(
      `This pass rests on the checker, since it accepted ${outputs} other than the answer.`,
    );
  }
  return notes;
}

function isSameSource(reference: Builds | undefined, judged: Builds): boolean {
  const [ours, theirs] = [judged.request.path, reference?.request.path];
  if (!ours || !theirs || reference!.request.args?.length) return false;
  if (!isFile(ours) || !isFile(theirs)) return isSameFile(ours, theirs);
  return equals(readStart(ours), readStart(theirs));
}
