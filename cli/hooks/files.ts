// The C, Python and JavaScript beside this file. index.json repeats their text, so that the
// package and the compiled binary carry it; `deno task hooks` writes that.
import { dirname, join } from "@std/path";
import texts from "./index.json" with { type: "json" };

export function hookText(source: keyof typeof texts): string {
  return texts[source];
}

/** Writes one of them under `folder`, by its own name or by `name`. */
export function writeHook(
  folder: string,
  source: keyof typeof texts,
  name: string = source,
): string {
  const path = join(folder, "hooks", name);
  Deno.mkdirSync(dirname(path), { recursive: true });
  try {
    Deno.writeTextFileSync(path, texts[source], { createNew: true });
  } catch (error) {
    // Another build may be reading it.
    if (!(error instanceof Deno.errors.AlreadyExists)) throw error;
  }
  return path;
}

/** The flags that link one of the C files into a program. */
export function linkFlags(
  folder: string,
  source: "draws.c" | "spy.c" | "unbuffer.c",
  /** Its ending decides whether it is compiled as C or as C++. */
  name: string = source,
): string[] {
  writeHook(folder, "hook.h");
  return [writeHook(folder, source, name), "-Ddlsym=__users_dlsym", "-ldl"];
}

/** The flags that put our engines in place of those of <random>. */
export function engineFlags(folder: string): string[] {
  writeHook(folder, "everything.hpp", "include/bits/stdc++.h");
  return ["-I", dirname(writeHook(folder, "random.hpp", "include/random"))];
}
