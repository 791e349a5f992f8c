import { print } from "../lib/stdio.ts";
import type { Command } from "./usage/command.ts";
import { parseCall } from "./usage/parse.ts";
import { explain, lookUp, unknownName } from "./io/refusal.ts";

// Loaded on demand, so that `solve` does not wait for the judge.
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  list: () => import("./commands/list.ts"),
  solve: () => import("./commands/solve.ts"),
  validate: () => import("./commands/validate.ts"),
  check: () => import("./commands/check.ts"),
  gen: () => import("./commands/gen.ts"),
  judge: () => import("./commands/judge.ts"),
  stress: () => import("./commands/stress.ts"),
};

async function generalHelp(): Promise<string> {
  const commands: Record<string, Command> = {};
  for (const name in COMMANDS) {
    commands[name] = (await COMMANDS[name]()).command;
  }
  return (await import("./usage/help.ts")).generalHelp(commands);
}

async function version(): Promise<string> {
  const config = await import("../deno.json", { with: { type: "json" } });
  return `upsolve ${config.default.version}\n`;
}

async function main([name, ...args]: string[]): Promise<number> {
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
      ({ command } = await lookUp("command", name, COMMANDS)());
      const call = parseCall(name, command, args);
      if (call) return await command.run(call);
      print((await import("./usage/help.ts")).helpFor(name, command));
    }
    return 0;
  } catch (error) {
    // Even a fault of ours must not exit 1, which would blame the user.
    console.error(`${command?.refusalPrefix ?? ""}${explain(error)}`);
    return command?.refusalCode ?? 2;
  }
}

Deno.exit(await main(Deno.args));
