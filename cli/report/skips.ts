import { plural } from "../../lib/kit/text.ts";
import { Refusal } from "../io/refusal.ts";

/** Counts the inputs that had no answer in time. If all had none, it throws. */
export function skipNotes(skipped: number, judged: number): string[] {
  if (skipped === 0) return [];
  const count = plural(skipped, "input");
  const note = `${count} skipped: the reference was too slow`;
  if (judged > 0) return [note];
  throw new Refusal(
    `Nothing could be judged, with ${note}. It gets five times --time-limit, and at least 5 s`,
  );
}
