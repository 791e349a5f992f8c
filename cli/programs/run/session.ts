import { Refusal } from "../../io/refusal.ts";
import { clearLive } from "../../io/terminal.ts";
import { withDiskNamed } from "./disk.ts";
import { Runner } from "./runner.ts";
import { removeAll } from "../../io/walk.ts";
import { handleSignals } from "./signals.ts";
import { FOR_PROGRAMS, requireDeno } from "./version.ts";
import { system } from "../system.ts";

/**
 * Lends `use` a runner, and cleans up however that ends. If a signal ends it,
 * `onStop` may first save what it has.
 */
export async function withRunner<T>(
  use: (runner: Runner) => Promise<T>,
  onStop?: () => unknown,
): Promise<T> {
  if (!system().isPosix) {
    throw new Refusal(
      "Running a program needs Linux or macOS. On Windows, use WSL",
    );
  }
  requireDeno(FOR_PROGRAMS, "Running a program");
  const folder = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "upsolve-" }),
  );
  const runner = new Runner(folder);
  const restoreSignals = await handleSignals(runner, async () => {
    try {
      await onStop?.();
    } finally {
      removeAll(folder);
      clearLive();
    }
  });
  try {
    const result = await use(runner);
    await runner.cache.finish();
    return result;
  } catch (error) {
    throw withDiskNamed(error, folder);
  } finally {
    await runner.close();
    restoreSignals();
    removeAll(folder);
    clearLive();
  }
}
