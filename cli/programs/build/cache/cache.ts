// Keeps builds between commands. A stale build would be a false verdict, so a
// build is known by the bytes of all that it reads, and never by a date. What we
// do not understand is not kept.
import { concat } from "@std/bytes/concat";
import { basename } from "@std/path";
import { readStart } from "../../../io/files.ts";
import { once } from "../../../io/once.ts";
import { output, shell } from "../../shell.ts";
import { Store } from "./store.ts";
import { tryTo } from "../../../io/try_to.ts";

/** Change this when what an entry holds is changed. */
const FORMAT = "2";

/** Prints a command's path, its sum, and the environment that a compiler reads. */
const IDENTITY = `path=$(command -v -- "$1") && echo "$path" && cksum <"$path"
env | grep -E '^(C[A-Z_]*PATH|LIBRARY_PATH|LD_|GCC_|CCC_|SDKROOT|SOURCE_DATE|RUST|JAVA|JDK_|_JAVA)' | sort`;
const COMPILER =
  /(^|-)(g?cc|[cg]\+\+|clang(\+\+)?|rustc|rustup|javac)(-mp)?(-[\d.]+)?$/;
/** These add words to a compiler's command. */
const ADDS_WORDS = /^(CCC_OVERRIDE_OPTIONS|JDK_JAVAC_OPTIONS)=/m;
/** What differs from one build to the next, or makes the assembler or the linker read a file. */
const UNSEEN = /__(DATE|TIME|TIMESTAMP)__|incbin|\.include\b|#\[link/i;

/** All that a build will depend on. */
export interface Inputs {
  readonly files: readonly string[];
  /** Its flags, and what else decides which files it reads. */
  readonly facts: readonly string[];
}

export interface Built {
  /** What to keep beside its files. */
  readonly note: string;
  /** Whether the real build read just the files that were foreseen. */
  readonly isAsForeseen: boolean;
}

export class Cache {
  readonly store: () => Promise<Store | undefined> = once(Store.open);
  /** By its key, what starts the making of each header that was missed. */
  readonly headers = new Map<
    string,
    Promise<(() => Promise<void>) | undefined>
  >();
  #savings: Promise<void>[] = [];
  #identities = new Map<string, Promise<string | undefined>>();

  /** `temporary` is this command's own folder, whose name means nothing. */
  constructor(private temporary: string) {}

  /** Fills `folder` with what `build` would, and returns the note of that build. */
  async keep(
    tool: readonly string[],
    folder: string,
    foresee: () => Promise<Inputs | undefined>,
    build: (inputs?: Inputs) => Promise<Built>,
  ): Promise<string> {
    const store = await this.#identityOf(tool) && await this.store();
    const inputs = store && await foresee();
    const key = inputs && await this.keyOf(tool, inputs);
    if (!key) return (await build()).note;
    const kept = await store.check(key, folder);
    if (kept !== undefined) return kept;
    const { note, isAsForeseen } = await build(inputs);
    const save = async (): Promise<void> => {
      // The key differs if a file was saved during the build.
      if (isAsForeseen && key === await this.keyOf(tool, inputs)) {
        await store.put(key, folder, note);
      }
    };
    // It fails if the command is stopped meanwhile.
    this.#savings.push(save().catch(() => {}));
    return note;
  }

  /** Waits for the builds that are still being put away, and starts on the headers. */
  async finish(): Promise<void> {
    await Promise.all(this.#savings);
    for (const header of this.headers.values()) {
      await header.then((start) => start?.()).catch(() => {});
    }
  }

  /** Nothing, if the files do not tell what they build. */
  async keyOf(
    tool: readonly string[],
    { files, facts }: Inputs,
  ): Promise<string | undefined> {
    const contents = tryTo(() => files.map((path) => Deno.readFileSync(path)));
    if (!contents) return undefined;
    const bytes = concat(contents);
    if (UNSEEN.test(new TextDecoder().decode(bytes))) return undefined;
    const sizes = contents.map(({ length }) => length).join();
    const identity = `${await this.#identityOf(tool)}`;
    const texts = [FORMAT, identity, files.join("\0"), sizes, ...facts];
    const parts = texts.map((text) =>
      new TextEncoder().encode(text.replaceAll(this.temporary, "\0"))
    );
    return keyOfAll([bytes, ...parts]);
  }

  #identityOf(tool: readonly string[]): Promise<string | undefined> {
    const identity = this.#identities.get(`${tool}`) ?? identify(tool);
    this.#identities.set(`${tool}`, identity);
    return identity;
  }
}

/** Nothing for a script or a wrapper, which may bring in any file. */
async function identify(tool: readonly string[]): Promise<string | undefined> {
  if (tool.length > 1) return undefined;
  const { stdout } = await output(shell(IDENTITY, tool[0]));
  const [path] = stdout.split("\n");
  // ELF and Mach-O start with a byte that no script does.
  const isBinary = readStart(path, 1)[0] >= 0x7f;
  const isKnown = isBinary && COMPILER.test(basename(Deno.realPathSync(path)));
  return isKnown && !ADDS_WORDS.test(stdout) ? stdout : undefined;
}

export async function keyOfAll(parts: readonly Uint8Array[]): Promise<string> {
  const hashes = await Promise.all(parts.map(sha256));
  return sha256(new TextEncoder().encode(hashes.join()));
}

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", bytes as BufferSource);
  return Array.from(
    new Uint8Array(digest),
    (byte) => byte.toString(16).padStart(2, "0"),
  ).join("");
}
