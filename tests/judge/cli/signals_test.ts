import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import {
  cli,
  decode,
  exec,
  NO_PS,
  NO_PYTHON,
  systemTest,
} from "../../support.ts";
import {
  judge,
  listing,
  onSample,
  pause,
  SAMPLE,
  sh,
  waitFor,
  writeFiles,
} from "./support.ts";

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
  const options = { args, cwd, env: { TMPDIR: cwd }, stdout: "piped" } as const;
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
  "A child that no sample saw does not reach the next test",
  async (cwd) => {
    writeFiles(cwd, { "1.in": SAMPLE, "2.in": SAMPLE });
    const program = sh(`if test -e pid; then
    for _ in $(seq 50); do ps -o stat= -p $(cat pid) | grep -qv Z || break; sleep 0.1; done
    ps -o stat= -p $(cat pid) | grep -v Z
  else sleep 600 & echo $! >pid; fi; echo 5 4`);
    const flags = ["--tests", ".", "--time-limit", "20"];
    const { stdout } = await exec(
      cli("judge", "gambling", ...flags, ...program),
      { cwd },
    );
    assertMatch(stdout, /^Accepted: 2 AC/m);
  },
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
    assertEquals((await child.output()).code, 130);
    await assertAllEnd(cwd, 3);
    assertEquals(listing(cwd), ["pids", "ready"]);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest(
  "Stopping stress as it shrinks saves the smallest failure",
  async (folder) => {
    // It fails twice, on ever smaller inputs, and then hangs.
    const program = sh(
      "if [ -e second ]; then touch ready; sleep 600; fi; [ -e first ] && cat >second; touch first",
    );
    const flags = [
      "--from",
      "all-fit-max-seed1",
      "--seed",
      "7",
      "--time-limit",
      "600",
    ];
    for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]] as const) {
      const cwd = Deno.makeTempDirSync({ dir: folder });
      const child = await start(
        cwd,
        cli("stress", "gambling", ...flags, ...program),
      );
      child.kill(signal);
      const result = await child.output();
      assertEquals(result.code, code);
      assertMatch(
        decode(result.stdout),
        /^Input 1 fails[^]*\nActual: nothing\nRepeat: .* --seed 7 .*\nSaved the input to/,
      );
      const read = (name: string) => Deno.readTextFileSync(join(cwd, name));
      assertEquals(read("gambling-failure.in"), read("second"));
    }
  },
);

systemTest("A hang-up ends a run, but not under nohup", async (cwd) => {
  const program = sh(
    "touch ready; for _ in $(seq 600); do [ -e go ] && break; sleep 0.1; done; echo 5 4",
  );
  const withDefaultSignals =
    "import os, signal, sys; signal.signal(1, signal.SIG_DFL); os.execvp(sys.argv[1], sys.argv[1:])";
  for (
    const [wrapper, code] of [[["python3", "-c", withDefaultSignals], 129], [
      ["nohup"],
      0,
    ]] as const
  ) {
    const child = await start(cwd, [...wrapper, ...onSample(cwd, ...program)]);
    child.kill("SIGHUP");
    await pause(1000);
    if (code === 0) Deno.writeTextFileSync(join(cwd, "go"), "");
    assertEquals((await child.output()).code, code);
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
    assertEquals((await child.output()).code, 0);
  },
  NO_PYTHON,
  NO_PS,
);
