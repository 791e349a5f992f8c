// Keeps builds between commands. A stale build would be a false verdict, so a
// build is known by the content of all that it reads, and never by a date.
import { once } from "../../io/once.ts";
import { output, shell } from "../shell.ts";
import { Store } from "./store.ts";

/** Change this when what an entry holds is changed. */
const FORMAT = "1";

/** Prints the environment that a compiler heeds, and a sum of each word that is a command. */
const IDENTITY =
  `env | grep -E '^(C[A-Z_]*PATH|LIBRARY_PATH|LD_|GCC_|CCC_|SDKROOT|SOURCE_DATE|RUST|JAVA|JDK_|_JAVA|LANG|LC_)' | sort
for word; do path=$(command -v -- "$word") && cksum <"$path"; done`;

/** All that a build depends on, or nothing if that is not known. */
export type Inputs = readonly string[] | undefined;

export class Cache {
  readonly store: () => Promise<Store | undefined> = once(Store.open);
  /** The work on each precompiled header, which builds in one command share. */
  readonly headers = new Map<string, Promise<void>>();
  #savings: Promise<void>[] = [];
  #identities = new Map<string, Promise<string>>();

  /** `temporary` is this command's own folder, whose name means nothing. */
  constructor(private temporary: string) {}

  /** Fills `folder` with what `build` would, and returns what that would return. */
  async keep(
    tool: readonly string[],
    folder: string,
    describe: () => Promise<Inputs>,
    build: (inputs?: Inputs) => Promise<string>,
  ): Promise<string> {
    const store = await this.store();
    if (!store) return build();
    const inputs = await describe();
    if (!inputs) return build();
    const key = await this.keyOf(tool, inputs);
    const kept = await store.check(key, folder);
    if (kept !== undefined) return kept;
    const note = await build(inputs);
    const save = async (): Promise<void> => {
      // Otherwise a file was saved during the build.
      const isSame = (await describe())?.every((part, i) => part === inputs[i]);
      if (isSame) await store.put(key, folder, note);
    };
    // It fails if the command is stopped meanwhile.
    this.#savings.push(save().catch(() => {}));
    return note;
  }

  /** Waits for the builds that are still being put away. */
  async finish(): Promise<void> {
    await Promise.all(this.#savings);
  }

  async keyOf(
    tool: readonly string[],
    inputs: readonly string[],
  ): Promise<string> {
    const parts = [FORMAT, await this.#identityOf(tool), ...tool, ...inputs];
    const hashes = await Promise.all(
      parts.map((part) => sha256(part.replaceAll(this.temporary, "\0"))),
    );
    return sha256(hashes.join());
  }

  #identityOf(tool: readonly string[]): Promise<string> {
    const identity = this.#identities.get(`${tool}`) ??
      output(shell(IDENTITY, ...tool)).then(({ stdout }) => stdout);
    this.#identities.set(`${tool}`, identity);
    return identity;
  }
}

async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest(
    "SHA-256",
    new TextEncoder().encode(text),
  );
  return Array.from(
    new Uint8Array(digest),
    (byte) => byte.toString(16).padStart(2, "0"),
  ).join("");
}
