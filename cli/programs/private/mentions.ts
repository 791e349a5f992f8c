// Which of a folder's entries a program mentions, in its code, its arguments or
// its errors. Those are the ones that it may need, however large the folder is.
import { entriesIn } from "../../io/walk.ts";

const WORD = /[\p{L}\p{N}_]+/gu;
/** An import leaves these endings out. */
const MODULE = /\.(pyc?|so|[cm]?[jt]s|class|rb|pm)$/;

export interface Listing {
  readonly names: readonly string[];
  readonly byFirstWord: ReadonlyMap<string | undefined, readonly string[]>;
}

/** Several programs start in one folder, which may have 100,000 entries. */
const listings = new Map<string, Listing>();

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

export class Mentions {
  #texts = new Set<string>();
  #words = new Set<string>();

  /** Returns whether the text is new. */
  add(text: string): boolean {
    if (this.#texts.has(text)) return false;
    this.#texts.add(text);
    for (const [word] of text.matchAll(WORD)) this.#words.add(word);
    return true;
  }

  entriesOf(folder: string): string[] {
    const { byFirstWord } = listingOf(folder);
    const texts = [...this.#texts];
    return [...this.#words]
      .flatMap((word) => byFirstWord.get(word) ?? [])
      .filter((name) => {
        const spelling = MODULE.test(name) ? name.split(".")[0] : name;
        return texts.some((text) => text.includes(spelling));
      });
  }
}
