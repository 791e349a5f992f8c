// Copies of the user's files under a private root, each at its own absolute path,
// so that relative paths such as ../lib lead where they do by hand.
import { dirname, join } from "@std/path";
import { entriesIn, ownInfoOf, removeAll } from "../../io/walk.ts";

/** A write shows in a date that is at least this old, however coarse the clock is. */
const TICK_MS = 2000;
/** Even an empty file counts as this, so that their number has a bound too. */
const BLOCK_BYTES = 2 ** 14;

export class Mirror {
  /** Each file and folder that should be there, with its date and size. */
  #stamps = new Map<string, string>();
  /** The copies of the user's own files. */
  #copies = new Set<string>();
  #folders = new Set<string>();
  /** The entries that even a quick look checks: folders, and files that are named or written. */
  #watched = new Set<string>();
  /** The folders whose entries have changed. */
  #unstamped = new Set<string>();

  constructor(readonly root: string) {}

  /** The user's files that have a copy. */
  get originals(): string[] {
    return Array.from(this.#copies, (copy) => copy.slice(this.root.length));
  }

  copyOf(realPath: string): string {
    return join(this.root, realPath);
  }

  hasFile(path: string): boolean {
    return this.#copies.has(this.copyOf(path));
  }

  /** TMPDIR may lie in the user's folder. */
  isOurs(path: string): boolean {
    return path === dirname(this.root);
  }

  makeFolder(path: string): void {
    const copy = this.copyOf(path).replace(/\/$/, "");
    if (this.#folders.has(copy)) return;
    if (path !== "/") this.makeFolder(dirname(path));
    Deno.mkdirSync(copy, { recursive: true });
    this.#folders.add(copy);
    this.#watched.add(copy);
    this.#stamps.set(copy, "");
  }

  /** Returns whether it could be copied. It keeps its date, which make goes by. */
  copy(path: string, isNamed: boolean): boolean {
    const copy = this.copyOf(path);
    if (!this.#copies.has(copy)) {
      this.makeFolder(dirname(path));
      if (!this.#copyAgain(copy)) return false;
    }
    if (isNamed) this.#watched.add(copy);
    return true;
  }

  remove(path: string): void {
    const copy = this.copyOf(path);
    removeAll(copy);
    for (const known of [this.#stamps, this.#copies, this.#watched]) {
      known.delete(copy);
    }
  }

  /** All that runs have made, changed or removed. A quick look misses a change to a mere neighbour. */
  changes(isQuick = false): string[] {
    const changes: string[] = [];
    for (const path of isQuick ? this.#watched : this.#stamps.keys()) {
      const info = ownInfoOf(path);
      if (stampOf(info) === this.#stamps.get(path)) continue;
      if (!info?.isDirectory) changes.push(path);
      else {
        changes.push(...this.#newIn(path));
        this.#unstamped.add(path);
      }
    }
    return changes;
  }

  /** The room that all but the user's own files take, counted up to about `most` bytes. */
  writtenBytes(most: number): number {
    const folders = [this.root];
    let bytes = 0;
    for (const folder of folders) {
      for (const { name, isDirectory } of entriesIn(folder)) {
        const path = `${folder}/${name}`;
        if (isDirectory) folders.push(path);
        const info = ownInfoOf(path);
        const isUsers = this.#copies.has(path) &&
          stampOf(info) === this.#stamps.get(path);
        if (!isUsers) bytes += Math.max(512 * (info?.blocks ?? 0), BLOCK_BYTES);
        if (bytes > most) return bytes;
      }
    }
    return bytes;
  }

  isWritten(path: string): boolean {
    const info = ownInfoOf(path);
    return info !== undefined && stampOf(info) !== this.#stamps.get(path);
  }

  /** Undoes those changes, as far as there is an original. */
  restore(changes: readonly string[]): void {
    for (const path of changes) {
      // A link in its place could lead what follows to the user's own files.
      if (this.#folders.has(path)) {
        removeAll(path);
        Deno.mkdirSync(path, { recursive: true });
      } else if (this.#copies.has(path)) {
        this.#watched.add(path);
        removeAll(path);
        this.#copyAgain(path);
      } else if (this.#stamps.has(path)) this.accept(path);
      else removeAll(path);
    }
    for (const folder of this.#unstamped) this.accept(folder);
    this.#unstamped.clear();
  }

  /** From now on, it counts as changed only if it changes again. */
  accept(path: string): void {
    const info = ownInfoOf(path);
    const date = new Date(Date.now() - TICK_MS);
    const isRecent = info && !info.isSymlink && info.mtime! > date;
    if (isRecent) Deno.utimeSync(path, date, date);
    this.#stamps.set(path, stampOf(ownInfoOf(path)));
    this.#watched.add(path);
  }

  #copyAgain(copy: string): boolean {
    const original = copy.slice(this.root.length);
    try {
      const { mtime } = Deno.statSync(original);
      Deno.copyFileSync(original, copy);
      Deno.utimeSync(copy, mtime!, mtime!);
    } catch {
      return false;
    }
    this.#copies.add(copy);
    this.#stamps.set(copy, stampOf(ownInfoOf(copy)));
    return true;
  }

  #newIn(folder: string): string[] {
    return entriesIn(folder).flatMap(({ name, isDirectory }) => {
      const path = `${folder}/${name}`;
      if (this.#stamps.has(path)) return [];
      return isDirectory ? [path, ...this.#newIn(path)] : [path];
    });
  }
}

function stampOf(info?: Deno.FileInfo): string {
  return info ? `${Number(info.mtime)} ${info.size}` : "gone";
}
