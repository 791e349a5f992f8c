// Builds C++ for the tests as the command does, and so through its cache.
import { join } from "@std/path";
import { hashOf } from "../cli/io/text.ts";
import { Builds } from "../cli/programs/build/builds.ts";
import { BUILD_LIMITS } from "../cli/programs/run/limits.ts";
import { Runner } from "../cli/programs/run/runner.ts";
import { withScratch } from "../tools/run.ts";
import { encode, ROOT, SHARED } from "./support.ts";

const programs = new Map<string, Promise<string[]>>();

/** The command of a program with this source. */
export function compileOnce(text: string) {
  if (!programs.has(text)) {
    programs.set(
      text,
      withScratch((folder) => compile(text, folder)),
    );
  }
  return programs.get(text)!;
}

async function compile(text: string, folder: string) {
  const program = join(
    SHARED,
    `program${hashOf(encode(text))}`.replace(" ", "_"),
  );
  const path = `${program}.cpp`;
  // Test files run side by side, and a rename never shows half a file.
  const publish = (to: string, fill: (draft: string) => void) => {
    const draft = Deno.makeTempFileSync({ dir: SHARED });
    fill(draft);
    Deno.renameSync(draft, to);
  };
  publish(path, (draft) => Deno.writeTextFileSync(draft, text));
  const runner = new Runner(Deno.realPathSync(folder));
  try {
    const { command } = await new Builds(
      { path, commandLine: [] },
      runner,
      () => BUILD_LIMITS,
    ).of({});
    publish(program, (draft) => Deno.copyFileSync(command[0], draft));
    await runner.cache.finish();
    return [program];
  } finally {
    await runner.close();
  }
}

export const baselinePath = (name: string) =>
  join(ROOT, "tools/baselines", `${name}.cpp`);

export const compileBaseline = (name: string) =>
  compileOnce(Deno.readTextFileSync(baselinePath(name)));
