// Builds dist/upsolve. A script, not a bare task: flags such as --target must
// come before the entry point, and a task would put them after it.
import { PERMISSIONS, run } from "./run.ts";

await run(
  Deno.execPath(),
  ...[
    "compile",
    ...PERMISSIONS,
    "--exclude-unused-npm",
    "--output",
    "dist/upsolve",
  ],
  ...[...Deno.args, "cli/main.ts"],
);
