import { escapeControls } from "../lib/input/error.ts";
import { isExpected, print } from "../lib/stdio.ts";
import config from "../deno.json" with { type: "json" };
import {
  type Command,
  helpFor,
  lookUp,
  parseCall,
  Refusal,
} from "./usage/command.ts";
import { check } from "./commands/check.ts";
import { gen } from "./commands/gen.ts";
import { judge } from "./commands/judge.ts";
import { list } from "./commands/list.ts";
import { solve } from "./commands/solve.ts";
import { stress } from "./commands/stress.ts";
import { validate } from "./commands/validate.ts";

const commands: Record<string, Command> = {
  list,
  solve,
  validate,
  check,
  gen,
  judge,
  stress,
};

const HELP =
  `Solve contest problems, and find the input that breaks your program.

Usage: upsolve COMMAND [ARGUMENTS]

${
    Object.entries(commands).map(([name, { about }]) =>
      `  ${name.padEnd(10)}${about}`
    ).join("\n")
  }

  --help     this text, or after a command, that command's
  --version  the version

Example: upsolve stress ropeway mine.cpp
`;

async function main([name, ...args]: string[]): Promise<number> {
  let command: Command | undefined;
  try {
    if (name === undefined) {
      console.error(HELP.trimEnd());
      return 2;
    }
    if (name === "help" && args.length > 0) {
      [name, args] = [args[0], ["--help"]];
    }
    if (["help", "--help", "-h"].includes(name)) print(HELP);
    else if (["--version", "-V"].includes(name)) {
      print(`upsolve ${config.version}\n`);
    } else {
      if (name.startsWith("-")) {
        lookUp("flag", name, { "--help": 0, "--version": 0 });
      }
      command = lookUp("command", name, commands);
      const call = parseCall(name, command, args);
      if (call) return await command.run(call);
      print(helpFor(name, command));
    }
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal || isExpected(error))) throw error;
    console.error(error.message.split("\n").map(escapeControls).join("\n"));
    return command?.refusalCode ?? 2;
  }
}

Deno.exit(await main(Deno.args));
