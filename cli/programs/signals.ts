// A program has its own process group, so the terminal's keys do not reach it.
import { suspend } from "../io/clock.ts";
import type { Runner } from "./runner.ts";
import { output, shell } from "./shell.ts";

/** The exit code for each signal that asks us to stop. */
const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

/**
 * Deno cannot ask whether nohup has told us to ignore a hang-up, and a listener
 * for any signal undoes that. Until then a child inherits it, and so survives a
 * hang-up of its own.
 */
export async function isHangUpIgnored(): Promise<boolean> {
  return (await output(shell("kill -HUP $$; exit 0"))).success;
}

/** Passes stops and Ctrl-Z on to `runner`. Returns what undoes this. */
export function handleSignals(
  runner: Runner,
  cleanUp: () => void,
  ignoresHangUp: boolean,
): () => void {
  const actions = new Map<Deno.Signal, () => void>([["SIGTSTP", suspend]]);
  for (const [signal, code] of Object.entries(EXIT_CODES)) {
    actions.set(signal as Deno.Signal, () => {
      cleanUp();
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
