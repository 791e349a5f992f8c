// A program has its own process group, so the terminal's keys do not reach it.
import { suspend } from "../../io/budget.ts";
import { once } from "../../io/once.ts";
import type { Runner } from "./runner.ts";
import { output, shell } from "../shell.ts";

/** The exit code for each signal that asks us to stop. */
const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

// Deno cannot ask whether nohup has told us to ignore a hang-up, and any
// listener undoes that. Until then a child inherits it, and so survives this.
const hangUpOnChild = once(() => output(shell("kill -HUP $$; exit 0")));

/** Passes stops and Ctrl-Z on to `runner`. Returns what undoes this. */
export async function handleSignals(
  runner: Runner,
  onStop: () => Promise<void>,
): Promise<() => void> {
  const ignoresHangUp = (await hangUpOnChild()).success;
  const actions = new Map<Deno.Signal, () => unknown>([["SIGTSTP", suspend]]);
  for (const [signal, code] of Object.entries(EXIT_CODES)) {
    actions.set(signal as Deno.Signal, async () => {
      await onStop().catch((error) => console.error(error.message));
      Deno.exit(code);
    });
  }
  const removers = [...actions].map(([signal, action]) => {
    const listener = (): void => {
      if (signal !== "SIGHUP" || !ignoresHangUp) runner.interrupt(action);
    };
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  });
  return () => removers.forEach((remove) => remove());
}
