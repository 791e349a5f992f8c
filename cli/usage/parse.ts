import { parseArgs } from "@std/cli/parse-args";
import { quote } from "../../lib/input/error.ts";
import { registry } from "../../problems/registry.ts";
import { type Call, type Command, flagNames, usageOf } from "./command.ts";
import { Refusal, unknownName } from "../io/refusal.ts";

/** Checks the arguments against `command`. Returns nothing if they ask for help. */
export function parseCall(
  name: string,
  command: Command,
  args: string[],
): Call | undefined {
  const dashes = args.includes("--") ? args.indexOf("--") : args.length;
  const own = args.slice(0, dashes);
  const rest = args.slice(dashes + 1);
  if (own.includes("--help") || own.includes("-h")) return undefined;
  const { flags, operands } = parseFlags(command, own);

  const wanted = command.operands.split(" ").filter(Boolean);
  const isCommandLine = wanted.includes("PROGRAM") && !command.needsFile &&
    rest.length > 0;
  if (isCommandLine) wanted.splice(wanted.indexOf("PROGRAM"), 1);
  else operands.push(...rest);
  const isId = Object.hasOwn(registry, operands[0] ?? "");
  const hasNoId = wanted[0] === "[ID]" && !isId &&
    operands.length < wanted.length;
  if (hasNoId) wanted.shift();
  const usage = usageOf(name, command);
  const missing = wanted[operands.length];
  if (missing && !missing.startsWith("[")) {
    throw new Refusal(`Missing ${missing}\n${usage}`);
  }
  const extra = operands[wanted.length];
  if (extra !== undefined) {
    throw new Refusal(`Unexpected argument ${quote(extra)}\n${usage}`);
  }
  return { operands, hasNoId, flags, commandLine: isCommandLine ? rest : [] };
}

export function parseFlags(
  command: Pick<Command, "flags">,
  args: string[],
): { flags: Call["flags"]; operands: string[] } {
  const specs = [...Object.keys(command.flags), "help"];
  const names = [...flagNames(command.flags), "help"];
  const switches = names.filter((name) => specs.includes(name));
  const valued = names.filter((name) => !specs.includes(name));
  const { _, ...given }: Record<string, unknown> = parseArgs(args, {
    // A switch is a string too, or `--json=no` would be taken for true.
    string: ["_", ...valued, ...switches.filter(hasValue)],
    boolean: switches.filter((name) => !hasValue(name)),
    unknown(arg: string, key?: string): boolean {
      if (key === undefined) return true;
      const previous = args[args.indexOf(arg) - 1] ?? "";
      if (/^-\d/.test(arg) && valued.some((name) => previous === `--${name}`)) {
        throw new Refusal(`${previous} cannot be ${quote(arg)}`);
      }
      const known = names.map((name) => `--${name}`);
      throw unknownName("flag", arg.split("=")[0], known);
    },
  });
  const flags: Record<string, string> = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === true) flags[name] = "";
    if (typeof value !== "string") continue;
    if (switches.includes(name)) throw new Refusal(`--${name} takes no value`);
    if (value === "") throw new Refusal(`--${name} needs a value`);
    flags[name] = value;
  }
  return { flags, operands: _ as string[] };

  function hasValue(name: string): boolean {
    return args.some((arg) => arg.startsWith(`--${name}=`));
  }
}
