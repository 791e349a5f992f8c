import { parseArgs } from "@std/cli/parse-args";
import { levenshteinDistance } from "@std/text/levenshtein-distance";
import { quote } from "../../lib/input/error.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { registry } from "../../problems/registry.ts";

/** Why a command cannot do what was asked. It is shown with no stack trace. */
export class Refusal extends Error {}

export interface Command {
  readonly about: string;
  /** Such as "ID [FILE]". A PROGRAM may also be given after `--`. */
  readonly operands: string;
  /** Each flag, as "json" or "seed N", with what it does. */
  readonly flags: Readonly<Record<string, string>>;
  readonly exits: string;
  readonly example: string;
  /** The exit code for a usage error or bad input, if it is not 2. */
  readonly refusalCode?: number;
  run(call: Call): number | Promise<number>;
}

export interface Call {
  readonly operands: readonly string[];
  /** The flags that were given. One that takes no value has "". */
  readonly flags: Readonly<Record<string, string | undefined>>;
  /** What stood after `--` in place of PROGRAM. */
  readonly commandLine: readonly string[];
}

/** Checks the arguments against `command`. Returns nothing if they ask for help. */
export function parseCall(
  name: string,
  command: Command,
  args: string[],
): Call | undefined {
  const dashes = args.includes("--") ? args.indexOf("--") : args.length;
  const own = args.slice(0, dashes), rest = args.slice(dashes + 1);
  if (own.includes("--help") || own.includes("-h")) return undefined;

  const takesValue = Object.fromEntries(
    [...Object.keys(command.flags), "help"].map((flag) => flag.split(" "))
      .map(([flag, value]) => [`--${flag}`, value !== undefined]),
  );
  for (const [i, arg] of own.entries()) {
    if (!/^-./.test(arg)) continue;
    if (/^-\d/.test(arg) && takesValue[own[i - 1]]) {
      throw new Refusal(`${own[i - 1]} cannot be ${quote(arg)}`);
    }
    const [flag, value] = arg.split("=");
    if (!lookUp("flag", flag, takesValue) && value !== undefined) {
      throw new Refusal(`${flag} takes no value`);
    }
  }
  const names = (withValue: boolean): string[] =>
    Object.keys(takesValue).filter((flag) => takesValue[flag] === withValue)
      .map((flag) => flag.slice(2));
  const { _, ...given }: Record<string, unknown> = parseArgs(own, {
    string: ["_", ...names(true)],
    boolean: names(false),
  });
  const flags: Record<string, string> = {};
  for (const [flag, value] of Object.entries(given)) {
    if (value === "") throw new Refusal(`--${flag} needs a value`);
    if (value !== false) flags[flag] = value === true ? "" : `${value}`;
  }

  const wanted = command.operands.split(" ").filter(Boolean);
  const isCommandLine = wanted.at(-1) === "PROGRAM" && rest.length > 0;
  if (isCommandLine) wanted.pop();
  const operands = [..._ as string[], ...isCommandLine ? [] : rest];
  const missing = wanted[operands.length],
    usage = `Usage: ${usageOf(name, command)}`;
  if (missing && !missing.startsWith("[")) {
    throw new Refusal(`Missing ${missing}\n${usage}`);
  }
  if (operands.length > wanted.length) {
    throw new Refusal(
      `Unexpected argument ${quote(operands[wanted.length])}\n${usage}`,
    );
  }
  return { operands, flags, commandLine: isCommandLine ? rest : [] };
}

function usageOf(name: string, { operands, flags }: Command): string {
  const optional = Object.keys(flags).map((flag) => `[--${flag}]`);
  return ["upsolve", name, operands, ...optional].filter(Boolean).join(" ");
}

export function helpFor(name: string, command: Command): string {
  const rows = Object.entries(command.flags).map((
    [flag, about],
  ) => [`--${flag}`, about]);
  if (command.operands.endsWith("PROGRAM")) {
    rows.unshift([
      "PROGRAM",
      "a .cpp, .py, .js or .ts file, or last: -- COMMAND ARGS...",
    ]);
  }
  if (command.operands.startsWith("ID")) {
    rows.unshift(["ID", Object.keys(registry).join(", ")]);
  }
  return [
    `Usage: ${usageOf(name, command)}`,
    `${command.about[0].toUpperCase()}${command.about.slice(1)}.`,
    rows.map(([term, about]) => `  ${term.padEnd(19)}${about}`).join("\n"),
    `Exit code: ${command.exits}\nExample: upsolve ${name} ${command.example}`
      .trimEnd(),
  ].filter(Boolean).join("\n\n") + "\n";
}

/** `choices[name]`, or a refusal that suggests the nearest name. */
export function lookUp<T>(
  kind: string,
  name: string,
  choices: Readonly<Record<string, T>>,
): T {
  if (Object.hasOwn(choices, name)) return choices[name];
  const distance = (choice: string): number =>
    name.length > 2 && choice.startsWith(name)
      ? 1
      : levenshteinDistance(name.toLowerCase(), choice);
  const names = Object.keys(choices);
  const [nearest] = names.toSorted((a, b) => distance(a) - distance(b));
  const help = distance(nearest) <= 2
    ? `Did you mean "${nearest}"?`
    : `Choose from: ${names.join(", ")}`;
  throw new Refusal(`Unknown ${kind} ${quote(name)}. ${help}`);
}

export async function problemOf({ operands: [id] }: Call): Promise<Problem> {
  return (await lookUp("problem", id, registry).kit()).problem;
}

export function integerFlag(
  { flags }: Call,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && +text >= min && +text <= max) return +text;
  throw new Refusal(
    `--${name} takes an integer from ${min} to ${max}, not ${quote(text)}`,
  );
}

export function secondsFlag({ flags }: Call, name: string): number | undefined {
  const text = flags[name], most = 1_000_000;
  if (text === undefined) return undefined;
  if (/^\d*\.?\d+$/.test(text) && +text > 0 && +text <= most) return +text;
  throw new Refusal(
    `--${name} takes seconds, above 0 and up to ${most}, not ${quote(text)}`,
  );
}

/** Quotes each word for a POSIX shell, so that none of it is syntax. */
export function shellLine(words: readonly (string | number)[]): string {
  return words.map(String)
    .map((word) =>
      /^[\w./+:=@,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
    )
    .join(" ");
}
