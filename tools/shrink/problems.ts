// Runs `stress` on the problems of main.cpp, each from a large failing input.
import { fromFileUrl, join } from "@std/path";
import { countTokens } from "../../cli/io/text.ts";
import { output, shell } from "../../cli/programs/shell.ts";
import { cli, run } from "../run.ts";

const SOURCE = fromFileUrl(new URL("main.cpp", import.meta.url));

export interface Shrunk {
  readonly before: number;
  readonly text: string;
  readonly tokens: number;
  readonly seconds: number;
  /** Checked afresh, and not taken from what `stress` says. */
  readonly isValidFailure: boolean;
}

export async function buildProblems(
  folder: string,
  optimisation = "-O2",
): Promise<{ binary: string; names: string[] }> {
  const binary = join(folder, "problems");
  await run(
    "g++",
    optimisation,
    "-std=c++17",
    "-o",
    binary,
    SOURCE,
  );
  return { binary, names: (await output([binary])).stdout.split("\n") };
}

export async function shrink(
  binary: string,
  name: string,
  size: number,
): Promise<Shrunk> {
  const [from, out] = ["in", "out"].map((end) => `${binary}-${name}.${end}`);
  await output(
    shell('"$1" "$2" gen "$3" >"$4"', binary, name, `${size}`, from),
  );
  const start = performance.now();
  const { stdout, stderr } = await output([
    ...cli("stress", "--from", from, "--out", out),
    ...["--time-limit", "20", "--memory-limit", "2048"],
    ...["--reference", `"${binary}" ${name} right`],
    ...["--validator", `"${binary}" ${name} validate`],
    ...["--", binary, name, "wrong"],
  ]);
  const seconds = (performance.now() - start) / 1000;
  if (!stdout.includes("Saved")) throw new Error(`${name}: ${stdout}${stderr}`);
  const [right, wrong] = await Promise.all(
    ["right", "wrong"].map((role) =>
      output(shell('"$1" "$2" "$3" <"$4"', binary, name, role, out))
    ),
  );
  const saved = await Deno.readFile(out);
  return {
    before: countTokens(await Deno.readFile(from)),
    text: new TextDecoder().decode(saved),
    tokens: countTokens(saved),
    seconds,
    // Each program reads as strictly as the validator does.
    isValidFailure: right.success && right.stdout !== wrong.stdout,
  };
}
