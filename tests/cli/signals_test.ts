import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { cli, exec, NO_PS, NO_PYTHON, systemTest } from "../support.ts";
import { judge, listing, onSample, pause, sh, waitFor } from "./support.ts";

const SPAWNER = `sleep 600 & echo $! >>pids
  python3 -c 'import os, time; os.setsid(); time.sleep(600)' & echo $! >>pids
  echo $$ >>pids`;

const states = async (pids: string) =>
  (await exec(["ps", "-o", "stat=", "-p", pids])).stdout;

/** Waits for every process named in the file `pids` to be dead. */
async function assertAllEnd(folder: string, count: number) {
  const pids = Deno.readTextFileSync(join(folder, "pids")).trim().split("\n");
  assertEquals(pids.length, count);
  await waitFor(async () => !/^\s*[^Z\s]/m.test(await states(pids.join())));
}

/** Starts a command, and waits for its program to make the file `ready`. */
async function start(cwd: string, [command, ...args]: string[]) {
  const options = { args, cwd, env: { TMPDIR: cwd }, stdout: "null" } as const;
  const child = new Deno.Command(command, options).spawn();
  await waitFor(() => listing(cwd).includes("ready"));
  return child;
}

systemTest(
  "No child outlives a time limit",
  async (cwd) => {
    const program = sh(`rm -f pids; ${SPAWNER}; wait`);
    assertEquals(
      (await judge(cwd, "--time-limit", "2", ...program)).verdict,
      "TLE",
    );
    await assertAllEnd(cwd, 3);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest(
  "No child outlives a program that ends by itself",
  async (cwd) => {
    assertEquals(
      (await judge(cwd, ...sh(`${SPAWNER}; sleep 1; echo 5 4`))).verdict,
      "AC",
    );
    await assertAllEnd(cwd, 3);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest(
  "Ctrl-C leaves no child and no temporary file",
  async (cwd) => {
    const program = sh(`${SPAWNER}; touch ready; wait`);
    const child = await start(
      cwd,
      cli("stress", "dawn", "--time-limit", "600", ...program),
    );
    child.kill("SIGINT");
    assertEquals((await child.status).code, 130);
    await assertAllEnd(cwd, 3);
    assertEquals(listing(cwd), ["pids", "ready"]);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest("A hang-up ends a run, but not under nohup", async (cwd) => {
  const program = sh(
    "touch ready; until [ -e go ]; do sleep 0.1; done; echo 5 4",
  );
  const heeding =
    "import os, signal, sys; signal.signal(1, signal.SIG_DFL); os.execvp(sys.argv[1], sys.argv[1:])";
  for (
    const [wrapper, code] of [[["python3", "-c", heeding], 129], [
      ["nohup"],
      0,
    ]] as const
  ) {
    const child = await start(cwd, [...wrapper, ...onSample(cwd, ...program)]);
    child.kill("SIGHUP");
    await pause(1000);
    if (code === 0) Deno.writeTextFileSync(join(cwd, "go"), "");
    assertEquals((await child.status).code, code);
    Deno.removeSync(join(cwd, "ready"));
  }
}, NO_PYTHON);

systemTest(
  "Ctrl-Z ends the program, whose test runs afresh on resuming",
  async (cwd) => {
    const program = sh(
      `if [ -e ready ]; then echo 5 4; else ${SPAWNER}; touch ready; wait; fi`,
    );
    const child = await start(cwd, onSample(cwd, ...program));
    child.kill("SIGTSTP");
    await waitFor(async () => (await states(`${child.pid}`)).includes("T"));
    await assertAllEnd(cwd, 3);
    child.kill("SIGCONT");
    assertEquals((await child.status).code, 0);
  },
  NO_PYTHON,
  NO_PS,
);
