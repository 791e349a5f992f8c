import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { gambling } from "../../problems.ts";
import { cli, exec } from "../../support.ts";

/** Gambling's sample, whose answer is "5 4". */
export const { input: SAMPLE, output: ANSWER } = gambling.fixtures.sample;

export const sh = (script: string) => ["--", "sh", "-c", script];
export const pause = (ms: number) =>
  new Promise((resolve) => setTimeout(resolve, ms));
export const listing = (folder: string) =>
  [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
    Deno.writeTextFileSync(join(folder, path), text);
  }
}

/** The command that judges on the sample alone, with time to spare. */
export function onSample(cwd: string, ...args: string[]) {
  writeFiles(cwd, { "sample.in": SAMPLE });
  const flags = ["--tests", "sample.in", "--time-limit", "20"];
  return cli("judge", "gambling", ...flags, ...args);
}

/** The sample's row of the JSON. */
export async function judge(cwd: string, ...args: string[]) {
  const command = onSample(cwd, "--json", ...args);
  const { code, stdout, stderr } = await exec(command, { cwd });
  if (!args.includes("--sanitize")) assertEquals(stderr, "");
  assert(stdout, stderr);
  const [row] = JSON.parse(stdout).tests;
  assertEquals(code, row.verdict === "AC" ? 0 : 1);
  return row;
}

/** Like `judge`, for a source file that it writes first. */
export function judgeSource(
  cwd: string,
  name: string,
  source: string,
  ...args: string[]
) {
  writeFiles(cwd, { [name]: source });
  return judge(cwd, name, ...args);
}

/** What `judge` says as it exits 2. */
export async function refusalOf(cwd: string, ...args: string[]) {
  const { code, stdout, stderr } = await exec(onSample(cwd, ...args), { cwd });
  assertEquals([code, stdout], [2, ""], stderr);
  return stderr;
}

export async function assertAccepted(row: ReturnType<typeof judge>, name = "") {
  const { verdict, message, likelyCause } = await row;
  assertEquals(verdict, "AC", `${name}: ${message}, ${likelyCause}`);
}

export async function waitFor(isDone: () => boolean | Promise<boolean>) {
  for (let tries = 0; !await isDone(); tries++) {
    assert(tries < 600, `Gave up waiting for ${isDone}`);
    await pause(100);
  }
}
