// A problem of the user's own, in shell scripts: to double a number.
import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { splitWords } from "../../../cli/io/words.ts";
import { cli, exec } from "../../support.ts";
import { writeFiles } from "./support.ts";

const SCRIPTS = {
  gen: 'echo "$1"',
  right: "read n; echo $((2 * n))",
  wrong: "read n; echo $((2 * n + (n > 4)))",
  crash: "echo why >&2; exit 7",
};

/** Writes shell scripts, and returns what runs a command among them. */
export function workIn(cwd: string, scripts = {}, files = {}) {
  Deno.mkdirSync(cwd, { recursive: true });
  writeFiles(cwd, files);
  for (const [name, text] of Object.entries({ ...SCRIPTS, ...scripts })) {
    Deno.writeTextFileSync(join(cwd, name), `#!/bin/sh\n${text}\n`, {
      mode: 0o755,
    });
  }
  /** Each look at the search's clock takes `tick` seconds. */
  const run = async (line: string, expectedCode: number, tick = 0.05) => {
    const command = cli(...splitWords("", line));
    const { code, stdout, stderr } = await exec(command, { cwd, tick });
    assertEquals(code, expectedCode, `${line}\n${stdout}${stderr}`);
    // An undecided command has a whole report, and a refusal has none.
    const isRefused = code === 2 && !/^Undecided: /m.test(stdout);
    return isRefused ? stderr : stdout;
  };
  return Object.assign(run, { cwd });
}

/** The input that a generator gives for a seed, as a reference's fault saves it. */
export async function firstInput(
  run: ReturnType<typeof workIn>,
  gen: string,
  seed: number,
) {
  const out = `${crypto.randomUUID()}.saved`;
  const fault = await run(
    `stress right --gen "${gen}" --reference crash --seed ${seed} --out ${out}`,
    2,
  );
  assertMatch(fault, /^The reference crash/);
  return Deno.readTextFileSync(join(run.cwd, out));
}
