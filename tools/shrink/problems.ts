// Runs `stress` on the problems of main.cpp, each from a large failing input.
import { fromFileUrl, join } from "@std/path";
import { output, shell } from "../../cli/programs/shell.ts";
import { run } from "../run.ts";
import { type Command, measureStress, type Shrunk } from "./measure.ts";

const SOURCE = fromFileUrl(new URL("main.cpp", import.meta.url));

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
  command?: Command,
): Promise<Shrunk> {
  const [from, out] = ["in", "out"].map((end) => `${binary}-${name}.${end}`);
  await output(
    shell('"$1" "$2" gen "$3" >"$4"', binary, name, `${size}`, from),
  );
  const measured = await measureStress(out, [
    ...["--from", from],
    ...["--time-limit", "20", "--memory-limit", "2048"],
    ...["--reference", `"${binary}" ${name} right`],
    ...["--validator", `"${binary}" ${name} validate`],
    ...["--", binary, name, "wrong"],
  ], command);
  return {
    ...measured,
    isValidFailure: await isValidFailure(binary, name, out),
  };
}

/** Each program reads as strictly as the validator does. */
export async function isValidFailure(
  binary: string,
  name: string,
  path: string,
): Promise<boolean> {
  const [right, wrong] = await Promise.all(
    ["right", "wrong"].map((role) =>
      output(shell('"$1" "$2" "$3" <"$4"', binary, name, role, path))
    ),
  );
  return right.success && right.stdout !== wrong.stdout;
}
