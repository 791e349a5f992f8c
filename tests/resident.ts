// Runs commands in processes that stay, since to start one takes four times as
// long as most commands do. The tests' own process cannot run them: its threads
// share one working folder and one stdout.
import { fromFileUrl } from "@std/path";
import { PERMISSIONS } from "../tools/run.ts";

const MAIN = fromFileUrl(new URL("resident_main.ts", import.meta.url));

type Reader = ReadableStreamDefaultReader<string>;

class Resident {
  #child: Deno.ChildProcess;
  #requests: WritableStreamDefaultWriter<Uint8Array>;
  #readers: Reader[];

  constructor(env: Record<string, string>) {
    this.#child = new Deno.Command(Deno.execPath(), {
      args: ["run", ...PERMISSIONS, MAIN],
      env,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.#requests = this.#child.stdin.getWriter();
    this.#readers = [this.#child.stdout, this.#child.stderr].map((stream) =>
      stream.pipeThrough(new TextDecoderStream()).getReader()
    );
  }

  async run(args: string[], cwd: string, tick?: number) {
    const mark = crypto.randomUUID();
    const request = JSON.stringify({ args, cwd, tick, mark });
    await this.#requests.write(new TextEncoder().encode(`${request}\n`));
    const [[stdout, code], [stderr]] = await Promise.all(
      this.#readers.map((reader) => readTo(mark, reader)),
    );
    return { code: Number(code), stdout, stderr };
  }

  /** It ends when its stdin does. */
  close() {
    this.#requests.close();
  }
}

async function readTo(mark: string, reader: Reader) {
  let text = "";
  while (!text.slice(-100).includes(mark) || !text.endsWith("\n")) {
    const { done, value } = await reader.read();
    if (done) throw new Error(`The command's process ended:\n${text}`);
    text += value;
  }
  return text.split(mark);
}

/** Those that wait for a request, by their environments. */
const idle = new Map<string, Resident[]>();

addEventListener("unload", () => {
  for (const resident of [...idle.values()].flat()) resident.close();
});

export async function runResident(
  args: string[],
  { cwd = Deno.cwd(), env, tick }: {
    cwd?: string;
    env: Record<string, string>;
    tick?: number;
  },
) {
  const key = JSON.stringify(env);
  const resident = idle.get(key)?.pop() ?? new Resident(env);
  const result = await resident.run(args, cwd, tick);
  idle.set(key, [...idle.get(key) ?? [], resident]);
  return result;
}
