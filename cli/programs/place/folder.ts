// Whatever we start runs in a private folder, which holds copies and never
// links. So nothing that it writes, renames or deletes there is the user's.
import { dirname, isAbsolute, join, relative, resolve } from "@std/path";
import { infoOf } from "../../io/walk.ts";
import { Copier, MOST_FILES, MOST_MB } from "./copier.ts";
import { Mirror } from "./mirror.ts";
import { wordsIn } from "./names.ts";

/** How the usual languages and shells say that a file or a module is missing. */
const LACKS =
  /^.*(No such file|not found|ENOENT|FileNotFound|No module named|cannot import|Cannot find module).*/gim;
const EMPTY_START = "/.work";
const PAUSE_PER_LOOK = 150;

export interface FolderRules {
  /** The user's folder in whose copy it starts. By default it starts in an empty one. */
  readonly start?: string;
  /** A solution gets no old test, and nothing of its earlier runs. */
  readonly isSolution: boolean;
}

export class PrivateFolder {
  /** Where the program starts. The names of its files are relative to this. */
  readonly start: string;
  readonly isSolution: boolean;
  readonly copier: Copier;
  #mirror: Mirror;
  /** The copies of `start` and of the folder that the program lies in. */
  #homes: string[];
  #hasNeighbours = false;
  /** What the last run changed, once we have looked. */
  #changes: string[] | undefined = [];
  #hasLooked = false;
  #nextLook = 0;

  /** `home` is the real path of the folder that holds the program, if one does. */
  constructor(parent: string, rules: FolderRules, home?: string) {
    this.#mirror = new Mirror(Deno.makeTempDirSync({ dir: parent }));
    this.isSolution = rules.isSolution;
    const start = rules.start && Deno.realPathSync(rules.start);
    const homes = [home, start].filter((it) => it !== undefined);
    this.#mirror.makeFolder(start ?? EMPTY_START);
    this.start = this.copyOf(start ?? EMPTY_START);
    this.#homes = [this.start, ...homes.map((it) => this.copyOf(it))];
    this.copier = new Copier(this.#mirror, homes, this.isSolution);
  }

  copyOf(realPath: string): string {
    return this.#mirror.copyOf(realPath);
  }

  /** Copies a file of the program with all that it names, and returns the copy. */
  addProgram(path: string): string {
    const real = Deno.realPathSync(path);
    this.copier.addProgram(real);
    return this.copyOf(real);
  }

  addArguments(args: readonly string[]): void {
    const words = [...args, ...args.flatMap(wordsIn)];
    this.copier.addNames({ whole: [], words });
  }

  /** Copies the relative folders of a list such as PYTHONPATH, and returns the list of copies. */
  addSearchPath(list: string): string {
    const entries = list.split(":").map((entry) => {
      if (entry === "" || isAbsolute(entry)) return entry;
      this.copier.addNamed(resolve(entry));
      return this.copyOf(resolve(entry));
    });
    return entries.join(":");
  }

  addNeighbours(): void {
    if (!this.#hasNeighbours) this.copier.addNeighbours();
    this.#hasNeighbours = true;
  }

  /** Takes the file of this name away if it is the user's, and tells whether it was. */
  withholdCopy(name: string): boolean {
    const path = this.withUsersPaths(join(this.start, name));
    const isCopy = this.#mirror.hasFile(path);
    if (isCopy) this.copier.withhold([path]);
    return isCopy;
  }

  /** The text, with the user's own paths in place of those of their copies. */
  withUsersPaths(text: string): string {
    return text.replaceAll(this.#mirror.root, "");
  }

  /** The name from `start` of a path that the program used, if it is private. */
  nameOf(path: string): string | undefined {
    const full = resolve(this.start, path);
    return full.startsWith(`${this.#mirror.root}/`)
      ? relative(this.start, full)
      : undefined;
  }

  /** Copies what a run said that it lacks, and tells whether there was any. */
  supplyLacking(stderr: string): boolean {
    const lines = stderr.match(LACKS)?.slice(-3).join("\n");
    if (!lines) return false;
    const before = this.#mirror.originals.length;
    const quoted = Array.from(lines.matchAll(/'([^'\n]+)'/g), ([, it]) => it);
    const words = wordsIn(lines);
    for (const name of [...quoted, ...words]) {
      const path = this.withUsersPaths(name);
      if (path !== name) this.copier.addNamed(resolve(path));
    }
    this.copier.addNames({ whole: quoted.flatMap(wordsIn), words });
    return this.#mirror.originals.length > before;
  }

  /** What to say of `subject`, if the bounds have left something out. */
  notes(subject: string): string[] {
    const leftOut = this.copier.leftOut && relative(".", this.copier.leftOut);
    if (!leftOut) return [];
    return [
      `${subject} ran in a copy of its folder, which had no room for ${leftOut}. Past ${MOST_FILES} files or ${MOST_MB} MB, only what it names is copied.`,
    ];
  }

  /** Whether runs have written more than this, as of a recent look. */
  holdsOver(megabytes: number): boolean {
    const start = performance.now();
    if (start < this.#nextLook) return false;
    const most = megabytes * 2 ** 20;
    if (this.#mirror.writtenBytes(most) > most) return true;
    // A look at many files must not take much of the search's time.
    const pause = PAUSE_PER_LOOK * (performance.now() - start);
    this.#nextLook = performance.now() + Math.min(Math.max(pause, 40), 1000);
    return false;
  }

  /** Gets ready for a run. */
  reset(): void {
    if (this.isSolution) {
      this.#mirror.restore(this.#changes ?? this.#mirror.changes());
    }
    this.#changes = undefined;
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

  /**
   * The names of the files that runs have made or changed. To check each of 2,000
   * neighbours takes longer than most runs, so the look may be a quick one.
   */
  filesWritten(isQuick = false): string[] {
    this.#changes = this.#mirror.changes(isQuick && this.#hasLooked);
    this.#hasLooked = true;
    return this.#changes.filter((path) => infoOf(path)?.isFile)
      .map((path) => relative(this.start, path));
  }

  /** Whether the file is one of those, which is quicker to tell. */
  isWritten(name: string): boolean {
    return this.#mirror.isWritten(join(this.start, name));
  }

  /** From now on, these count as written only if they are written again. */
  accept(names: readonly string[]): void {
    for (const name of names) this.#mirror.accept(join(this.start, name));
  }

  /** What is there now is part of the program, as after its build script. */
  acceptAll(): void {
    for (const path of this.#mirror.changes()) this.#mirror.accept(path);
  }
}
