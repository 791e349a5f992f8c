import { dirname, join } from "@std/path";
import { isFile, removeAll } from "../../cli/io/walk.ts";
import { ROOT, SHARED, succeed } from "../support.ts";

export const task = (...args: string[]) => [Deno.execPath(), "task", ...args];

/** What a clone would hold, were the work in progress committed. */
export async function freshCopy(folder: string) {
  const copy = join(folder, "a checkout");
  const { stdout } = await succeed([
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ], { cwd: ROOT });
  for (const file of stdout.split("\0").filter(Boolean)) {
    Deno.mkdirSync(dirname(join(copy, file)), { recursive: true });
    Deno.copyFileSync(join(ROOT, file), join(copy, file));
  }
  return copy;
}

/** Keeps dist/ and removes the checkout, so that nothing can lean on it. */
export function keepOnlyDist(copy: string) {
  const dist = join(copy, "../dist");
  Deno.renameSync(join(copy, "dist"), dist);
  Deno.removeSync(copy, { recursive: true });
  return dist;
}

/** The path of a program in an npm package, which is installed for all tests. */
export async function installed(name: string, version: string, file: string) {
  const folder = join(SHARED, `${name.replace(/\W/g, "")}-${version}`);
  const program = join("node_modules", name, file);
  if (!isFile(join(folder, program))) {
    const draft = Deno.makeTempDirSync({ dir: SHARED });
    const install = ["install", "--prefix", draft, "--prefer-offline"];
    await succeed(["npm", ...install, `${name}@${version}`]);
    Deno.chmodSync(join(draft, program), 0o755);
    // Another test file may have been quicker.
    await Deno.rename(draft, folder).catch(() => removeAll(draft));
  }
  return join(folder, program);
}
