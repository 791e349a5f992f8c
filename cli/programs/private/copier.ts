// Copies the user's files under a private root, each at its own absolute path,
// so that relative paths such as ../lib lead where they do by hand.
import { basename, dirname, join } from "@std/path";
import { isProgram } from "../../io/files.ts";
import { infoOf } from "../../io/walk.ts";
import { roleOfFile } from "../../testfiles/pairing.ts";
import { isSource, listingOf, Mentions } from "./mentions.ts";

/** A helper also gets the nearest files that it does not mention, up to these. */
const MOST_FILES = 1000;
const MOST_BYTES = 16 * 2 ** 20;
const MOST_FOLDERS = 200;

export class Copier {
  /** The copies that were mentioned, and are not code. */
  readonly data = new Set<string>();
  /** The first of the user's files or folders for which there was no room. */
  leftOut: string | undefined;
  #mentions = new Mentions();
  /** The user's folders in which a mentioned name is looked for, nearest first. */
  #folders: string[];
  #mentioned: string[] = [];
  #seen = new Set<string>();
  #made = new Set<string>();
  #isDataWithheld = false;

  constructor(
    private root: string,
    /** The real paths of the folders that the program starts or lies in. */
    private homes: readonly string[],
    private isSolution: boolean,
    /** Told of each file and folder that is made. */
    private onCopy: (copy: string) => void,
  ) {
    this.#folders = [...new Set([...homes, ...homes.flatMap(foldersAbove)])];
    // TMPDIR may lie in the user's folder.
    this.#seen.add(dirname(root));
    for (const home of homes) this.#makeFolder(home);
  }

  /** Copies the program's own file, whatever its name is. */
  addProgram(path: string): void {
    if (!this.#seen.has(path)) this.#copy(path);
    this.#mentions.addProgram(path);
    this.#copyMentioned();
  }

  /** Copies what `text` mentions, and tells whether anything came of it. */
  addMentioned(text: string): boolean {
    return this.#mentions.add(text) && this.#copyMentioned();
  }

  /** Copies the nearest of the other files, until there is no more room. */
  addNearest(): void {
    const folders = new Set([...this.homes, ...this.#mentioned]);
    let files = 0;
    let bytes = 0;
    for (const folder of folders) {
      this.#makeFolder(folder);
      for (const name of listingOf(folder).names) {
        const path = join(folder, name);
        if (this.#seen.has(path)) continue;
        if (++files > MOST_FILES) return void (this.leftOut ??= path);
        const info = infoOf(path);
        if (info?.isDirectory && !name.startsWith(".")) folders.add(path);
        if (!info?.isFile) continue;
        if (bytes + info.size > MOST_BYTES) this.leftOut ??= path;
        else if (this.#copy(path)) bytes += info.size;
      }
    }
  }

  /** Takes back all but code, for good. Returns whether there was any. */
  withholdData(): boolean {
    const copies = [...this.data];
    for (const copy of copies) if (infoOf(copy)) Deno.removeSync(copy);
    this.data.clear();
    this.#isDataWithheld = true;
    return copies.length > 0;
  }

  /** Code that is copied may mention more, so this goes on until none does. */
  #copyMentioned(): boolean {
    let hasCopied = false;
    for (let seen = -1; seen < this.#seen.size;) {
      seen = this.#seen.size;
      for (const folder of this.#folders) {
        for (const name of this.#mentions.entriesOf(folder)) {
          if (this.#take(join(folder, name))) hasCopied = true;
        }
      }
    }
    return hasCopied;
  }

  #take(path: string): boolean {
    if (this.#seen.has(path) || this.#folders.includes(path)) return false;
    const info = infoOf(path);
    if (info?.isDirectory) {
      // Links may lead round in a circle.
      if (this.#mentioned.length === MOST_FOLDERS) return false;
      this.#folders.push(path);
      this.#mentioned.push(path);
      this.#seen.add(path);
      this.#makeFolder(path);
      return true;
    }
    if (!info?.isFile) return false;
    if (isSource(path)) this.#mentions.addProgram(path);
    if (isSource(path) || isProgram(path)) return this.#copy(path);
    // A solution must read the input that we give it, and never an old one.
    const isTest = roleOfFile(basename(path)) !== undefined;
    if (this.isSolution && (isTest || this.#isDataWithheld)) return false;
    this.data.add(join(this.root, path));
    return this.#copy(path);
  }

  #copy(path: string): boolean {
    const copy = join(this.root, path);
    this.#seen.add(path);
    try {
      this.#makeFolder(dirname(path));
      Deno.copyFileSync(path, copy);
    } catch {
      this.leftOut ??= path;
      return false;
    }
    this.onCopy(copy);
    return true;
  }

  #makeFolder(path: string): void {
    if (this.#made.has(path)) return;
    Deno.mkdirSync(join(this.root, path), { recursive: true });
    for (const folder of [path, ...foldersAbove(path)]) {
      this.#made.add(folder);
      this.onCopy(join(this.root, folder));
    }
  }
}

/** Nearest first, less the root, whose lib and sys every source seems to mention. */
function foldersAbove(folder: string): string[] {
  const parent = dirname(folder);
  return parent === "/" ? [] : [parent, ...foldersAbove(parent)];
}
