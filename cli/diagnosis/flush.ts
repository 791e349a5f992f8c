// When a program and its interactor wait for each other, sees whether the program's
// words were only stuck in its own buffer.
import { progress } from "../io/terminal.ts";
import type { Builds } from "../programs/build/builds.ts";
import { unbuffered } from "../programs/build/unbuffered.ts";
import { languageName } from "../programs/endings.ts";
import type { Talk } from "../programs/run/run.ts";
import type { Question } from "../tasks/task.ts";
import type { Cause } from "./cause.ts";

const WAYS: Readonly<Record<string, string>> = {
  "C": "call fflush(stdout)",
  "C++": "write cout << flush, or call fflush(stdout) if you use printf",
  "Python": "call sys.stdout.flush(), or give print flush=True",
};

export async function findLostFlush(
  builds: Builds,
  { inputBytes, stage }: Question,
  stalled: Talk,
): Promise<Cause> {
  // A command may well run Python, and only then can it get further.
  const language = languageName(builds.request) ?? "Python";
  const way = WAYS[language];
  if (!way) return {};
  const program = await builds.of(unbuffered(builds)).catch(() => {});
  if (!program) return {};
  progress("Looking for the cause");
  const run = await stage!.run(program, inputBytes, builds.limits);
  const isFurther = run.exceeded !== "idle" ||
    run.talk!.bytesHeard > stalled.bytesHeard;
  run.talk!.transcript.discard();
  if (!isFurther) return {};
  return {
    text:
      `a forgotten flush, as the conversation gets further with the output unbuffered. After each line, ${way}`,
  };
}
