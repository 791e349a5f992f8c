export interface Command {
  readonly about: string;
  /** Such as "ID [FILE]". A PROGRAM may also be given after `--`. */
  readonly operands: string;
  /** Each flag, as "json" or "seed N", with what it does. */
  readonly flags: Readonly<Record<string, string>>;
  /** Its PROGRAM cannot be a command. */
  readonly needsFile?: boolean;
  /** More to say, below the flags. */
  readonly details?: string;
  readonly exits: string;
  readonly example: string;
  /** The exit code for a usage error or bad input, if it is not 2. */
  readonly refusalCode?: number;
  /** What stands before the message of such an error. */
  readonly refusalPrefix?: string;
  run(call: Call): Promise<number>;
}

export interface Call {
  readonly operands: readonly string[];
  /** Whether an optional ID was left out. */
  readonly hasNoId: boolean;
  /** The flags that were given. One that takes no value has "". */
  readonly flags: Readonly<Record<string, string | undefined>>;
  /** What stood after `--` in place of PROGRAM. */
  readonly commandLine: readonly string[];
}

export function flagNames(flags: Command["flags"]): string[] {
  return Object.keys(flags).map((spec) => spec.split(" ")[0]);
}

/** The flags as they would be typed. */
export function flagWords(flags: Call["flags"]): string[] {
  return Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (value.startsWith("-")) return [`--${name}=${value}`];
    return value === "" ? [`--${name}`] : [`--${name}`, value];
  });
}

export function usageOf(name: string, { operands, flags }: Command): string {
  const optional = Object.keys(flags).map((flag) => `[--${flag}]`);
  const words = ["Usage: upsolve", name, operands, ...optional];
  return words.filter(Boolean).join(" ");
}
