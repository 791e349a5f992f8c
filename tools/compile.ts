// Builds dist/upsolve. A script, not a bare task: flags such as --target must
// come before the entry point, and a task would put them after it.
const { code } = await new Deno.Command(Deno.execPath(), {
  args: [
    ...["compile", "--allow-read", "--allow-write", "--allow-run"],
    ...["--exclude-unused-npm", "--output", "dist/upsolve"],
    ...Deno.args,
    "cli/main.ts",
  ],
}).spawn().status;
Deno.exit(code);
