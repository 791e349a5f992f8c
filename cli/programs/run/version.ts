import { Refusal } from "../../io/refusal.ts";

/** Before this, `detached` is ignored, so a program has no process group of its own. */
export const FOR_PROGRAMS = "2.4.0";
/** Before this, O_NONBLOCK is ignored, so the relay of a conversation can hang. */
export const FOR_INTERACTORS = "2.4.4";

export function requireDeno(
  least: string,
  what: string,
  version: string = Deno.version.deno,
): void {
  const rankOf = (text: string): number =>
    text.split(".", 3).reduce((rank, part) => 1000 * rank + parseInt(part), 0);
  if (rankOf(version) >= rankOf(least)) return;
  throw new Refusal(
    `${what} needs Deno ${least} or later, and this is ${version}. Run: deno upgrade`,
  );
}
