// Finds the command that the first argument names.
import { print } from "../../lib/stdio.ts";
import type { Command } from "../usage/command.ts";
import { parseCall } from "../usage/parse.ts";
import { explain, lookUp, unknownName } from "../io/refusal.ts";

// Loaded on demand, so that `solve` does not wait for the judge.
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  list: () => import("./list.ts"),
  solve: () => import("./solve.ts"),
  validate: () => import("./validate.ts"),
  check: () => import("./check.ts"),
  gen: () => import("./gen.ts"),
  add: () => import("./add.ts"),
  new: () => import("./new.ts"),
  run: () => import("./run.ts"),
  judge: () => import("./judge.ts"),
  stress: () => import("./stress.ts"),
};

/** What other tools call them. */
const COMMAND_WORDS = { test: "judge", t: "judge", hack: "stress" };

async function generalHelp(): Promise<string> {
  const commands: Record<string, Command> = {};
  for (const name in COMMANDS) {
    commands[name] = (await COMMANDS[name]()).command;
  }
  return (await import("../usage/help.ts")).generalHelp(commands);
}

async function version(): Promise<string> {
  const config = await import("../../deno.json", { with: { type: "json" } });
  return `upsolve ${config.default.version}\n`;
}

/** Runs a command line, and returns its exit code. */
export async function dispatch([name, ...args]: string[]): Promise<number> {
  let command: Command | undefined;
  try {
    if (name === undefined) {
      console.error((await generalHelp()).trimEnd());
      return 2;
    }
    if (name === "help" && args.length > 0) {
      [name, args] = [args[0], ["--help"]];
    }
    if (["help", "--help", "-h"].includes(name)) print(await generalHelp());
    else if (["--version", "-V"].includes(name)) print(await version());
    else if (name.startsWith("-")) {
      throw unknownName("flag", name, ["--help", "--version"]);
    } else {
      ({ command } = await lookUp("command", name, COMMANDS, COMMAND_WORDS)());
      const call = parseCall(name, command, args);
      if (call) return await command.run(call);
      print((await import("../usage/help.ts")).helpFor(name, command));
    }
    return 0;
  } catch (error) {
    // Even a fault of ours must not exit 1, which would blame the user.
    console.error(`${command?.refusalPrefix ?? ""}${explain(error)}`);
    return command?.refusalCode ?? 2;
  }
}
