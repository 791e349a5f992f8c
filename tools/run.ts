/** Runs a build step in the open, and throws if it fails. */
export async function run(command: string, ...args: string[]): Promise<void> {
  const { success, code } = await new Deno.Command(command, { args }).spawn()
    .status;
  if (!success) throw new Error(`${command} ${args[0]} exited with ${code}`);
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
