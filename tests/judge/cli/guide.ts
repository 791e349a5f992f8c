// Follows docs/guide.md as its reader would, at a terminal.
import { dirname, join } from "@std/path";
import { shellLine } from "../../../cli/io/words.ts";
import { ROOT } from "../../support.ts";
import { atTerminal, finalScreen } from "./terminal.ts";

/** A block of code, with the prose before it. */
const STEP = /([^]*?)```(\w+)(?: exit=(\d))?\n([^]*?)```/g;
const EDIT = /In `(.+?)`, change `(.+?)` to `(.+?)`/g;
const PASTE = /^(Paste the \w+).*\n([^]*?)(?=^Paste|^Saved)/gm;

export interface Command {
  line: string;
  shown: { lines: string[]; code: number };
  real: { lines: string[]; code: number };
}

/** Writes each file under `home`, and runs each command. */
export async function* followGuide(home: string): AsyncIterable<Command> {
  const guide = Deno.readTextFileSync(join(ROOT, "docs/guide.md"));
  let cwd = home;
  for (const [, before, language, code = 0, text] of guide.matchAll(STEP)) {
    const prose = before.replaceAll("\n", " ");
    if (prose.includes("In a new folder")) {
      cwd = Deno.makeTempDirSync({ dir: home });
    }
    for (const [, name, old, text] of prose.matchAll(EDIT)) {
      const path = join(cwd, name);
      const source = Deno.readTextFileSync(path);
      Deno.writeTextFileSync(path, source.replace(old, text));
    }
    if (language !== "console") {
      const [, name] = prose.match(/`([^`]+)`: *$/)!;
      Deno.writeTextFileSync(join(cwd, name), text);
      continue;
    }
    const [first, ...lines] = text.trimEnd().split("\n");
    const line = first.slice("$ ".length);
    const real = await runLine(line, text, cwd, home);
    yield { line, shown: { lines, code: +code }, real };
  }
}

async function runLine(line: string, shown: string, cwd: string, home: string) {
  const clone = ROOT.replace(/\/$/, "");
  const bin = [join(home, "bin"), dirname(Deno.execPath())].join(":");
  const script = [
    `export DENO_INSTALL_ROOT=${shellLine([home])}`,
    `PATH=${shellLine([bin])}:$PATH`,
    line.replaceAll("~/upsolve", shellLine([clone])),
    "echo $?",
  ].join("\n");
  const pasted = Array.from(
    shown.matchAll(PASTE),
    ([, cue, text]): [string, string] => [cue, `${text}\x04`],
  );
  const screen = await atTerminal(cwd, [], pasted, script);
  const lines = finalScreen(screen.replaceAll(clone, "~/upsolve"));
  return { code: Number(lines.pop()), lines };
}
