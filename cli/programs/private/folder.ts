// Whatever we start runs in a private folder, which holds copies and never
// links. So nothing that it writes, renames or deletes there is the user's.
import { dirname, join, relative, resolve } from "@std/path";
import { entriesIn, infoOf, removeAll } from "../../io/walk.ts";
import { Copier } from "./copier.ts";

/** Files get this date, so that any write shows, however coarse the clock is. */
const UNTOUCHED = new Date(2000, 0);
/** How the usual languages and shells say that a file or a module is missing. */
const LACKS =
  /No such file|not found|ENOENT|FileNotFound|No module named|cannot import|Cannot find module/i;

export interface FolderRules {
  /** The user's folder in whose copy it starts. By default it starts in an empty one. */
  readonly start?: string;
  /** A solution gets only what it mentions, and nothing of its earlier runs. */
  readonly isSolution: boolean;
}

export class PrivateFolder {
  readonly root: string;
  /** Where the program starts. The names of its files are relative to this. */
  readonly start: string;
  readonly isSolution: boolean;
  readonly copier: Copier;
  /** The copies of `start` and of the folder that the program lies in. */
  #homes: string[];
  /** The files and folders that no run has made since we last looked. */
  #known = new Set<string>();
  /** Whether the last look found nothing, with no run since. */
  #isClean = true;

  /** `home` is the real path of the folder that holds the program, if one does. */
  constructor(parent: string, rules: FolderRules, home?: string) {
    this.root = Deno.makeTempDirSync({ dir: parent });
    this.isSolution = rules.isSolution;
    const start = rules.start && Deno.realPathSync(rules.start);
    const homes = [home, start].filter((it) => it !== undefined);
    this.start = start ? this.copyOf(start) : join(this.root, ".work");
    this.#homes = [this.start, ...homes.map((it) => this.copyOf(it))];
    this.#known.add(this.start);
    this.copier = new Copier(
      this.root,
      homes,
      this.isSolution,
      (copy) => this.#remember(copy),
    );
  }

  copyOf(realPath: string): string {
    return join(this.root, realPath);
  }

  /** Copies a file of the program with all that it mentions, and returns the copy. */
  addProgram(path: string): string {
    const real = Deno.realPathSync(path);
    this.copier.addProgram(real);
    return this.copyOf(real);
  }

  /** The text, with the user's own paths in place of those of their copies. */
  withUsersPaths(text: string): string {
    return text.replaceAll(this.root, "");
  }

  /** The name from `start` of a path that the program used, if it is private. */
  nameOf(path: string): string | undefined {
    const full = resolve(this.start, path);
    return full.startsWith(`${this.root}/`)
      ? relative(this.start, full)
      : undefined;
  }

  /** Copies what a run said that it lacks, and tells whether there was any. */
  supplyLacking(stderr: string): boolean {
    return LACKS.test(stderr) &&
      this.copier.addMentioned(stderr);
  }

  /** Gets ready for a run. */
  reset(): void {
    if (this.isSolution && !this.#isClean) {
      for (const path of this.#changes()) {
        if (this.#known.has(path)) this.#remember(path);
        else removeAll(path);
      }
    }
    this.#isClean = false;
    Deno.mkdirSync(this.start, { recursive: true });
  }

  /** Where a file of this name must be, as the program may move to its own folder. */
  placesOf(name: string): string[] {
    const isPlain = !name.startsWith("../");
    const homes = isPlain ? new Set(this.#homes) : [this.start];
    const paths = [...homes].map((home) => join(home, name));
    for (const path of paths) {
      Deno.mkdirSync(dirname(path), { recursive: true });
    }
    return paths;
  }

  /** The names of the files that runs have made or changed. */
  filesWritten(): string[] {
    const changes = this.#changes();
    this.#isClean = changes.length === 0;
    return changes.filter((path) => infoOf(path)?.isFile)
      .map((path) => relative(this.start, path));
  }

  /** Whether the file is one of those, which is quicker to tell. */
  isWritten(name: string): boolean {
    return isTouched(join(this.start, name));
  }

  /** From now on, these count as written only if they are written again. */
  accept(names: readonly string[]): void {
    for (const name of names) this.#remember(join(this.start, name));
  }

  /** What is there now is part of the program, as after its build script. */
  acceptAll(): void {
    for (const path of this.#changes()) this.#remember(path);
  }

  #remember(path: string): void {
    this.#known.add(path);
    if (infoOf(path)?.isFile) Deno.utimeSync(path, UNTOUCHED, UNTOUCHED);
  }

  #changes(folder: string = this.root): string[] {
    return entriesIn(folder).flatMap(({ name, isDirectory, isFile }) => {
      const path = `${folder}/${name}`;
      const isChanged = !this.#known.has(path) || isFile && isTouched(path);
      return [
        ...isChanged ? [path] : [],
        ...isDirectory ? this.#changes(path) : [],
      ];
    });
  }
}

function isTouched(path: string): boolean {
  const date = infoOf(path)?.mtime;
  return date ? +date !== +UNTOUCHED : false;
}
