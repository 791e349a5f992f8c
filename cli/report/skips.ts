import { plural } from "../../lib/kit/text.ts";
import { Refusal } from "../io/refusal.ts";

/** Counts the inputs that had no answer. If all had none, it throws. */
export function skipNotes(
  { tooSlow, unanswered }: { tooSlow: number; unanswered: number },
  judged: number,
): string[] {
  const inputs = plural(tooSlow, "input");
  const late = `${inputs} skipped: the reference was too slow`;
  const tests = plural(unanswered, "test");
  const lacking =
    `${tests} not judged: there is no answer file and no --reference`;
  const notes = [...tooSlow ? [late] : [], ...unanswered ? [lacking] : []];
  if (judged > 0 || notes.length === 0) return notes;
  const time = tooSlow
    ? ". It gets five times --time-limit, and at least 5 s"
    : "";
  throw new Refusal(
    `Nothing could be judged. ${notes.join(". ")}${time}`,
  );
}
