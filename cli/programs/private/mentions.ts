// Which of a folder's entries a program mentions, in its code, its arguments or
// its errors. Those are the ones that it may need, however large the folder is.
import { readStart } from "../../io/files.ts";
import { entriesIn } from "../../io/walk.ts";
import { languageName } from "../languages/endings.ts";

const WORD = /[\p{L}\p{N}_]+/gu;
/** An import leaves these endings out. */
const MODULE = /\.(pyc?|so|[cm]?[jt]s|class|rb|pm)$/;

const WORD_IN_BINARY = /[\w./-]{5,200}(?=\0)/g;
const LIKE_A_PATH = /\w[./]\w/;
const MOST_READ = 2 ** 20;
const OTHER_SOURCE = /\.(h|hpp|class|sh|rb|pl|pm)$|\/(package|deno)\.jsonc?$/;
/** What an import reads without naming it. */
const IMPLIED: Readonly<Record<string, string>> = {
  Python: "__init__",
  JavaScript: "index package.json node_modules deno.json deno.jsonc",
  TypeScript: "index package.json node_modules deno.json deno.jsonc",
};

export interface Listing {
  readonly names: readonly string[];
  readonly byFirstWord: ReadonlyMap<string | undefined, readonly string[]>;
}

/** Several programs start in one folder, which may have 100,000 entries. */
const listings = new Map<string, Listing>();

/** For the start of a command, since the folders may have changed. */
export function forgetListings(): void {
  listings.clear();
}

export function listingOf(folder: string): Listing {
  let listing = listings.get(folder);
  if (!listing) {
    const names = entriesIn(folder).map(({ name }) => name);
    const byFirstWord = Map.groupBy(names, (name) => name.match(WORD)?.[0]);
    listing = { names, byFirstWord };
    listings.set(folder, listing);
  }
  return listing;
}

/** Whether a file is worth reading for what it mentions. */
export function isSource(path: string): boolean {
  return languageName({ path }) !== undefined || OTHER_SOURCE.test(path) ||
    textOf(path, 2) === "#!";
}

export class Mentions {
  #texts = new Set<string>();
  /** Those in which a module's name may stand without its ending. */
  #imports = new Set<string>();
  #words = new Set<string>();

  /** For a text in which any word may be a name. Returns whether it is new. */
  add(text: string): boolean {
    const isNew = !this.#imports.has(text);
    this.#imports.add(text);
    this.#addNames(text);
    return isNew;
  }

  /** Most of a program's words are no names, and would match half of a large folder. */
  addProgram(path: string): void {
    const text = textOf(path, MOST_READ);
    const language = languageName({ path });
    const linesWith = (sign: RegExp): string =>
      text.split("\n").filter((line) => sign.test(line)).join("\n");
    if (language || /\.h(pp)?$/.test(path)) {
      this.#addNames(linesWith(/["'`]/));
      const imports = linesWith(/\b(import|require|from)\b/);
      const implied = IMPLIED[language ?? ""] ?? "";
      this.add(`${imports} ${implied}`);
    } else if (isSource(path) || !text.includes("\0")) {
      this.add(text);
    } else {
      const words = text.match(WORD_IN_BINARY) ?? [];
      this.#addNames(words.filter((word) => LIKE_A_PATH.test(word)).join(" "));
    }
  }

  entriesOf(folder: string): string[] {
    const { byFirstWord } = listingOf(folder);
    const isIn = (texts: Set<string>, name: string): boolean =>
      texts.values().some((text) => hasName(text, name));
    return [...this.#words]
      .flatMap((word) => byFirstWord.get(word) ?? [])
      .filter((name) =>
        isIn(this.#texts, name) ||
        MODULE.test(name) && isIn(this.#imports, name.split(".")[0])
      );
  }

  #addNames(text: string): void {
    this.#texts.add(text);
    for (const [word] of text.matchAll(WORD)) this.#words.add(word);
  }
}

/** Whether the name stands in the text, and not as part of a longer word. */
function hasName(text: string, name: string): boolean {
  for (let at = -1; (at = text.indexOf(name, at + 1)) >= 0;) {
    const around = (text[at - 1] ?? "") + (text[at + name.length] ?? "");
    if (!/\w/.test(around)) return true;
  }
  return false;
}

function textOf(path: string, mostBytes: number): string {
  return new TextDecoder().decode(readStart(path, mostBytes));
}
