// Runs `stress`, and reads what it saved and what each reducer did.
import { fromFileUrl } from "@std/path";
import { countTokens } from "../../cli/io/text.ts";
import { output } from "../../cli/programs/shell.ts";

const COMMAND = fromFileUrl(new URL("counting.ts", import.meta.url));

export interface Measurement {
  readonly before: number;
  readonly text: string;
  readonly tokens: number;
  readonly seconds: number;
  readonly reducers: [string, { runs: number; successes: number }][];
}

export interface Shrunk extends Measurement {
  /** Checked afresh, and not taken from what `stress` says. */
  readonly isValidFailure: boolean;
}

/** Runs our command with these arguments. */
export type Command = (
  args: string[],
) => Promise<{ stdout: string; stderr: string }>;

const counting: Command = (args) =>
  output([Deno.execPath(), "run", "-A", COMMAND, ...args]);

/** Only the usual `command` counts the reducers. */
export async function measureStress(
  out: string,
  args: string[],
  command: Command = counting,
): Promise<Measurement> {
  const start = performance.now();
  const { stdout, stderr } = await command(["stress", "--out", out, ...args]);
  const seconds = (performance.now() - start) / 1000;
  if (!stdout.includes("Saved")) throw new Error(`${args}: ${stdout}${stderr}`);
  const saved = await Deno.readFile(out);
  return {
    before: Number(stdout.match(/(?:Shrunk from|It has) (\d+)/)?.[1]),
    text: new TextDecoder().decode(saved),
    tokens: countTokens(saved),
    seconds,
    reducers: JSON.parse(stdout.match(/^\[.*$/m)?.[0] ?? "[]"),
  };
}
