// Puts `upsolve` in DENO_INSTALL_ROOT/bin, by default ~/.deno/bin.
import { basename, dirname, join } from "@std/path";
import { shellLine } from "../cli/io/words.ts";
import { PERMISSIONS, run } from "./run.ts";

await run(
  Deno.execPath(),
  ...[
    "install",
    "--global",
    "--force",
    "--name",
    "upsolve",
    "--config",
    "deno.json",
  ],
  ...[...PERMISSIONS, "cli/main.ts"],
);

// The launcher calls plain `deno`, which is not on the PATH of someone who runs
// Deno through npx. This Deno becomes its fallback.
if (Deno.build.os !== "windows") {
  const root = Deno.env.get("DENO_INSTALL_ROOT") ||
    join(Deno.env.get("HOME")!, ".deno");
  const launcher = join(root, basename(root) === "bin" ? "" : "bin", "upsolve");
  const fallback = `PATH="$PATH":${shellLine([dirname(Deno.execPath())])}`;
  const script = await Deno.readTextFile(launcher);
  await Deno.writeTextFile(
    launcher,
    script.replace(/^exec /m, () => `${fallback}\nexec `),
  );
}
