// Holds every `judge` and `stress` of the tests to the rule that the user's
// folder stays as it is.
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { hashOf } from "../cli/io/text.ts";
import { entriesIn } from "../cli/io/walk.ts";

/** What --out has asked for. Some tests run several commands in a folder at once. */
const asked = new Set<string>();

function stateOf(folder: string, state = new Map<string, string>()) {
  for (const { name, isDirectory, isFile } of entriesIn(folder)) {
    const path = join(folder, name);
    if (isDirectory) stateOf(path, state);
    if (!isFile) state.set(path, "no file");
    else {
      const { size, mtime, mode } = Deno.statSync(path);
      const hash = size < 1e5 && hashOf(Deno.readFileSync(path));
      state.set(path, `${size} ${+mtime!} ${mode} ${hash}`);
    }
  }
  return state;
}

/** Returns what to call once the command has ended. */
export function watchFolder(command: string[], cwd?: string) {
  const runsPrograms = command.includes("judge") || command.includes("stress");
  // The one program that does run in the user's folder.
  const isCommand = command.includes("--") && !command.includes("--input-file");
  if (!cwd || !runsPrograms || isCommand) return () => {};
  if (command.includes("--out")) {
    asked.add(join(cwd, command[command.indexOf("--out") + 1]));
  }
  const isSaved = (path: string) =>
    /(failure|helper-fault)(-\d+)?\.(in|out|about|transcript)$/.test(path) ||
    /undecided(-\d+)?\.(txt|transcript)$/.test(path) ||
    [...asked].some((out) =>
      path.replace(/\.(out|about)$/, "") === out.replace(/\.in$/, "")
    ) ||
    [...asked].some((out) => `${out}/`.startsWith(`${path}/`));
  const before = stateOf(cwd);
  return () => {
    const after = stateOf(cwd);
    const touched = [...new Set([...before.keys(), ...after.keys()])].filter(
      (path) =>
        before.has(path)
          ? before.get(path) !== after.get(path)
          : !isSaved(path),
    );
    assertEquals(touched, [], `Changed by: ${command.join(" ")}`);
  };
}
