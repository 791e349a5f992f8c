// The user's cache folder. Each entry is a folder that appears whole or not at
// all, and whose files are checked on every use. Any trouble is only a miss.
import { dirname, join } from "@std/path";
import {
  entriesIn,
  infoOf,
  listAll,
  removeAll,
  walk,
} from "../../../io/walk.ts";
import { output, shell } from "../../shell.ts";
import { tryTo } from "../../../io/try_to.ts";

const MOST_BYTES = 2 ** 30;
const MOST_ENTRIES = 500;
const NOTE = "kept.note";
const SUMS = "kept.sums";
const WATCHED = "kept.watched";
/** A draft that is older than this was given up. */
const DRAFT_MS = 30 * 60 * 1000;
/** An entry, or one that was being written. Nothing else here is ours to delete. */
const OURS = /^([\da-f]{64}|new-\w+)$/;

/** A shell, since Deno reads the environment only with --allow-env. */
const FIND_FOLDER = `case $XDG_CACHE_HOME in
  /*) base=$XDG_CACHE_HOME ;;
  *) case $HOME in /*) base=$HOME/.cache ;; *) exit ;; esac ;;
esac
umask 077
mkdir -p "$base/upsolve" && test -O "$base/upsolve" && test -w "$base/upsolve" && echo "$base/upsolve"`;

/** Sums the files of a folder, and lists those that can be run. */
const SUM =
  `cd "$1" && find . -type f ! -name ${SUMS} -exec cksum {} + | LC_ALL=C sort &&
find . -type f -perm -100 | LC_ALL=C sort`;

/**
 * Runs a command that fills the draft $1, and moves that to $2 unless one of the
 * files listed in it has changed meanwhile. It outlives us, so it is bounded, and
 * gives way to all other work.
 */
const PUT_LATER = `trap '' HUP
(
  draft=$1 entry=$2 && shift 2 && ulimit -t 120 || exit
  sums() { xargs -0 cksum <"$draft/${WATCHED}"; }
  before=$(sums) && nice -n 19 "$@" >>"$draft/${NOTE}" 2>&1 &&
    test "$before" = "$(sums)" &&
    all=$(set -- "$draft"; ${SUM}) && printf %s "$all" >"$draft/${SUMS}" &&
    test ! -e "$entry" && mv "$draft" "$entry"
) </dev/null >/dev/null 2>&1 &`;

export class Store {
  constructor(
    readonly folder: string,
    private mostBytes: number = MOST_BYTES,
  ) {}

  /** Nothing, unless there is a folder that only this user can write. */
  static async open(): Promise<Store | undefined> {
    const { stdout: folder } = await output(shell(FIND_FOLDER));
    const mode = infoOf(folder)?.mode;
    return mode && (mode & 0o022) === 0 ? new Store(folder) : undefined;
  }

  pathOf(key: string): string {
    return join(this.folder, key);
  }

  has(key: string): boolean {
    return infoOf(this.pathOf(key)) !== undefined;
  }

  /** The entry's note, if it is whole. Its files are first copied `into` a folder, if one is given. */
  async check(key: string, into?: string): Promise<string | undefined> {
    if (!this.has(key)) return undefined;
    const entry = this.pathOf(key);
    try {
      const folder = into ?? entry;
      if (into) copyAll(entry, into);
      const sums = Deno.readTextFileSync(join(folder, SUMS));
      const note = Deno.readTextFileSync(join(folder, NOTE));
      if (sums !== await sumsOf(folder)) throw new Error("It is damaged");
      Deno.utimeSync(entry, new Date(), new Date());
      return note;
    } catch {
      tryToRemove(entry);
      if (into) listAll(into).forEach((name) => removeAll(join(into, name)));
    }
  }

  /** Keeps a copy of the files in `folder` with a note, if there is room. */
  async put(key: string, folder: string, note = ""): Promise<void> {
    let draft: string | undefined;
    try {
      Deno.writeTextFileSync(join(folder, NOTE), note);
      Deno.writeTextFileSync(join(folder, SUMS), await sumsOf(folder));
      // Nothing is awaited from here on, so Ctrl-C cannot leave a draft.
      draft = Deno.makeTempDirSync({ dir: this.folder, prefix: "new-" });
      copyAll(folder, draft);
      Deno.renameSync(draft, this.pathOf(key));
      this.#trim();
    } catch {
      // The disk is full, or another command was quicker.
      if (draft) tryToRemove(draft);
    }
  }

  /** A new folder for `putLater` to fill. Nothing, if another command has made it. */
  draftFor(key: string): string | undefined {
    const draft = this.pathOf(`new-${key}`);
    if (Date.now() - Number(infoOf(draft)?.mtime) > DRAFT_MS) {
      tryToRemove(draft);
    }
    return tryTo(() => {
      Deno.mkdirSync(draft);
      return draft;
    });
  }

  /** Starts a command that reads `files`, and does not wait. What it prints joins the note. */
  async putLater(
    key: string,
    draft: string,
    command: readonly string[],
    files: readonly string[],
    note: string,
  ): Promise<void> {
    Deno.writeTextFileSync(join(draft, NOTE), note);
    Deno.writeTextFileSync(join(draft, WATCHED), files.join("\0"));
    await output(shell(PUT_LATER, draft, this.pathOf(key), ...command));
    this.#trim();
  }

  /** Drops the entries that were least recently used. */
  #trim(): void {
    const entries = listAll(this.folder).filter((name) => OURS.test(name))
      .map((name) => this.pathOf(name))
      .map((path) => ({ path, used: Number(infoOf(path)?.mtime) }))
      .sort((a, b) => b.used - a.used);
    let bytes = 0;
    for (const [i, { path }] of entries.entries()) {
      bytes += sizeOf(path);
      if (i >= MOST_ENTRIES || bytes > this.mostBytes) tryToRemove(path);
    }
  }
}

function copyAll(from: string, to: string): void {
  for (const name of walk(from, Infinity)) {
    Deno.mkdirSync(dirname(join(to, name)), { recursive: true });
    Deno.copyFileSync(join(from, name), join(to, name));
  }
}

async function sumsOf(folder: string): Promise<string> {
  const { stdout } = await output(shell(SUM, folder));
  if (!stdout.includes(NOTE)) throw new Error("cksum does not run");
  return stdout;
}

/** Not by `walk`, which would throw on a damaged entry, and so stop all trimming. */
function sizeOf(folder: string): number {
  const sizes = entriesIn(folder).map(({ name, isDirectory }) =>
    isDirectory
      ? sizeOf(join(folder, name))
      : infoOf(join(folder, name))?.size ?? 0
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** Another command may be at it too. */
function tryToRemove(path: string): void {
  tryTo(() => removeAll(path));
}
