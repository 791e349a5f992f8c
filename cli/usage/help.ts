import { registry } from "../../problems/registry.ts";
import { type Command, usageOf } from "./command.ts";

export function generalHelp(commands: Record<string, Command>): string {
  const rows = Object.entries(commands)
    .map(([name, { about }]) => `  ${name.padEnd(10)}${about}`);
  return `Solve contest problems, and find the input that breaks your program.

Usage: upsolve COMMAND [ARGUMENTS]

${rows.join("\n")}

  --help     this text, or after a command, that command's
  --version  the version

Example: upsolve add a.cpp
         upsolve judge a.cpp
         upsolve stress ropeway mine.cpp
`;
}

export function helpFor(name: string, command: Command): string {
  const { about, operands, flags, exits, example } = command;
  const rows: string[] = [];
  const addRow = (term: string, meaning: string): void => {
    rows.push(`  ${term.padEnd(19)}${meaning}`);
  };
  if (operands.includes("ID")) addRow("ID", Object.keys(registry).join(", "));
  if (operands.includes("PROGRAM") && !command.needsFile) {
    addRow(
      "PROGRAM",
      "a source, a folder, an executable, or last: -- COMMAND ARGS",
    );
  }
  for (const flag in flags) addRow(`--${flag}`, flags[flag]);
  const paragraphs = [
    usageOf(name, command),
    `${about[0].toUpperCase()}${about.slice(1)}.`,
    rows.join("\n"),
    command.details,
    `Exit code: ${exits}\nExample: upsolve ${name} ${example}`.trimEnd(),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
