// Chooses which of the user's files a program gets: its neighbours, within
// bounds, and whatever it names, however large.
import { basename, dirname, join, normalize, resolve } from "@std/path";
import { infoOf, isFolder, listAll } from "../../io/walk.ts";
import { roleOfFile } from "../../testfiles/pairing.ts";
import { RECORD_ENDING } from "../../testfiles/record.ts";
import type { Mirror } from "./mirror.ts";
import { isCode, isSource, type Names, namesIn } from "./names.ts";

/** For the program's own folder, and again for each folder that it names. */
export const MOST_FILES = 2000;
export const MOST_MB = 16;
/** Only the packages that are imported are taken from it. */
const PACKAGES = "node_modules";

export class Copier {
  /** The first of the user's files or folders for which there was no room. */
  leftOut: string | undefined;
  /** The files that it names, but was not given, as they are named like tests. */
  readonly wanted = new Set<string>();
  /** Its strings and imports, and the words of its commands. */
  readonly whole = new Set<string>();
  readonly words = new Set<string>();
  /** Where a string or a module may lead from: its homes, and the folders that it names. */
  #places: Set<string>;
  /** A name may lead down from these too, but nothing else of them is copied. */
  #above: Set<string>;
  #listings = new Map<string, Set<string>>();
  #named = new Set<string>();
  #withheld = new Set<string>();

  constructor(
    private mirror: Mirror,
    /** The real paths of the folders that the program starts or lies in. */
    private homes: readonly string[],
    private isSolution: boolean,
  ) {
    this.#places = new Set(homes);
    this.#above = new Set(homes.flatMap(foldersAbove));
    for (const home of homes) mirror.makeFolder(home);
  }

  /** Copies the program's own file, whatever its name is, and all that it names. */
  addProgram(path: string): void {
    if (this.#named.has(path)) return;
    this.#named.add(path);
    this.mirror.copy(path, true);
    const names = namesIn(path);
    for (const name of names.whole) this.#lookFor(name, dirname(path));
    // A library's strings are many, and lead only from itself or to other packages.
    const packages = names.whole.filter((it) => it.startsWith(`${PACKAGES}/`));
    const isLibrary = path.includes(`/${PACKAGES}/`);
    this.addNames(isLibrary ? { whole: packages, words: [] } : names);
  }

  addNames({ whole, words }: Names): void {
    for (const name of whole) {
      if (this.whole.has(name)) continue;
      this.whole.add(name);
      const places = climbs(name)
        ? this.homes
        : [...this.#places, ...this.#above];
      for (const place of places) this.#lookFor(name, place);
    }
    for (const word of words) {
      if (this.words.has(word)) continue;
      this.words.add(word);
      for (const home of this.homes) this.#lookFor(word, home);
    }
  }

  /** Copies a file or a folder that the program names. */
  addNamed(path: string): void {
    const info = this.#named.has(path) ? undefined : infoOf(path);
    if (info?.isDirectory) return this.#addPlace(path);
    if (!info?.isFile) return;
    if (isSource(path)) return this.addProgram(path);
    this.#named.add(path);
    if (this.#isTest(path)) this.wanted.add(path);
    else if (!this.#withheld.has(path)) this.#copy(path, true);
  }

  /** Copies the nearest files in and under the folders, until there is no more room. */
  addNeighbours(starts: readonly string[] = this.homes): void {
    const folders = new Set(starts);
    let count = 0;
    let bytes = 0;
    for (const folder of folders) {
      this.mirror.makeFolder(folder);
      for (const name of this.#listingOf(folder)) {
        const path = join(folder, name);
        const isHidden = name.startsWith(".") || name === PACKAGES;
        if (isHidden || this.#withheld.has(path) || this.#isTest(path)) {
          continue;
        }
        if (this.mirror.hasFile(path) || this.mirror.isOurs(path)) continue;
        if (++count > MOST_FILES) return void (this.leftOut ??= path);
        const info = infoOf(path);
        if (info?.isDirectory && !leadsUp(path)) folders.add(path);
        if (!info?.isFile) continue;
        if (bytes + info.size > MOST_MB * 2 ** 20) this.leftOut ??= path;
        else if (this.#copy(path, false)) bytes += info.size;
      }
    }
  }

  /** The user's files that it has. */
  get files(): string[] {
    return this.mirror.originals;
  }

  get data(): string[] {
    return this.files.filter((path) => !isCode(path));
  }

  /** Gives it those that it wants, to see what it does with them. */
  lend(paths: readonly string[]): void {
    for (const path of paths) this.#copy(path, true);
  }

  /** Takes these back, for good. */
  withhold(paths: readonly string[]): void {
    for (const path of paths) {
      this.#withheld.add(path);
      this.mirror.remove(path);
    }
  }

  isWithheld(name: string): boolean {
    return this.homes.some((home) => this.#withheld.has(join(home, name)));
  }

  /** A solution must read the input that we give it, and never an old one. */
  #isTest(path: string): boolean {
    const isPart = roleOfFile(basename(path)) || path.endsWith(RECORD_ENDING);
    return this.isSolution && Boolean(isPart) && !isCode(path);
  }

  #lookFor(name: string, place: string): void {
    // A name such as "/table.txt" is there to be added to a folder's.
    const path = normalize(name.replace(/^\/+/, ""));
    const [first] = path.split("/");
    if (first !== ".." && !this.#listingOf(place).has(first)) return;
    const full = join(place, path);
    // The last part may be a pattern, or a file that it will make.
    if (infoOf(full)) this.addNamed(resolve(full));
    else if (isFolder(dirname(full))) this.addNamed(dirname(full));
  }

  #addPlace(folder: string): void {
    if (this.#places.has(folder) || this.#above.has(folder)) return;
    if (basename(folder) === PACKAGES || leadsUp(folder)) return;
    this.#places.add(folder);
    this.addNeighbours([folder]);
    for (const name of [...this.whole]) {
      if (!climbs(name)) this.#lookFor(name, folder);
    }
  }

  #copy(path: string, isNamed: boolean): boolean {
    const isCopied = this.mirror.copy(path, isNamed);
    if (!isCopied) this.leftOut ??= path;
    return isCopied;
  }

  #listingOf(folder: string): Set<string> {
    const listing = this.#listings.get(folder) ??
      new Set(listAll(folder));
    this.#listings.set(folder, listing);
    return listing;
  }
}

/** Joined to each folder that it finds, such a name would crawl the whole disk. */
function climbs(name: string): boolean {
  return name.includes("..");
}

/** Nearest first, less the root, whose lib and sys every source seems to name. */
function foldersAbove(folder: string): string[] {
  const parent = dirname(folder);
  return parent === "/" ? [] : [parent, ...foldersAbove(parent)];
}

/** Whether a folder is a link to one that holds it. */
function leadsUp(folder: string): boolean {
  const [own, parent] = [folder, dirname(folder)].map((path) =>
    join(Deno.realPathSync(path), "/")
  );
  return parent.startsWith(own);
}
