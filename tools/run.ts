import { fromFileUrl } from "@std/path";

/** All that the command needs: users' files, and users' programs. */
export const PERMISSIONS: readonly string[] = [
  "--allow-read",
  "--allow-write",
  "--allow-run",
];

/** What runs this checkout's command. */
export function cli(...args: string[]): string[] {
  const main = fromFileUrl(new URL("../cli/main.ts", import.meta.url));
  return [Deno.execPath(), "run", ...PERMISSIONS, main, ...args];
}

/** Runs a build step in the open. If it fails, it has said why, and we exit. */
export async function run(command: string, ...args: string[]): Promise<void> {
  const { success, code } = await new Deno.Command(command, { args }).spawn()
    .status;
  if (!success) Deno.exit(code);
}

/** Lends `use` an empty folder. */
export async function withScratch<T>(
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = await Deno.makeTempDir({ prefix: "upsolve-" });
  try {
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** From now on, our commands keep their builds under `folder`, and not in the user's cache. */
export function moveCacheTo(folder: string): void {
  // Deno's own cache, with our packages, would otherwise move too.
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args: ["info", "--json"],
  }).outputSync();
  Deno.env.set(
    "DENO_DIR",
    JSON.parse(new TextDecoder().decode(stdout)).denoDir,
  );
  Deno.env.set("XDG_CACHE_HOME", folder);
}
