// Tells by its name which problem a file is for, where one folder holds several.
import { basename, extname } from "@std/path";

/** Words that say what a file is, and not whose. */
const PLAIN_WORDS =
  /(?<![a-z])(samples?|tests?|testcases?|examples?|cases?|inputs?|inp?|failure|random|data|sol|solution|txt|dat)(?![a-z])/g;
/** As a contest names its problems. */
const LETTER = /^[a-z](?![a-z])/;

/** "nobody" has no name in it, and "unknown" has one that is no program's. */
export type Owner = "mine" | "other" | "nobody" | "unknown";

export class Owners {
  #mine: string[];
  #others: string[];

  /** `sources` are the programs beside `program`, less the helpers. */
  constructor(program: string, sources: readonly string[]) {
    const stems = new Set(sources.map(stemOf));
    // a_old.cpp and A_Theatre_Square.cpp are both for the problem a.
    const namesOf = (path: string): string[] => {
      const stem = stemOf(path);
      const [first] = stem.split(" ");
      const isName = /^[a-z]\d?$/.test(first) || stems.has(first);
      return [stem, ...isName ? [first] : []].filter(Boolean);
    };
    this.#mine = namesOf(program);
    this.#others = sources.map(namesOf)
      .filter((names) => !names.some((name) => this.#mine.includes(name)))
      .flat();
  }

  /** `text` is a test's path, or what is left of a helper's name. */
  ownerOf(text: string): Owner {
    const parts = text.split("/").map(labelOf).filter(Boolean);
    const longest = (names: string[]): number =>
      Math.max(
        0,
        ...names.filter((name) => parts.some((part) => carries(part, name)))
          .map(({ length }) => length),
      );
    const mine = longest(this.#mine);
    const other = longest(this.#others);
    if (mine > 0 && mine >= other) return "mine";
    if (other > 0 || parts.some((part) => LETTER.test(part))) return "other";
    return parts.some((part) => /\p{L}/u.test(part)) ? "unknown" : "nobody";
  }

  /** Whether the folder holds several problems, given the owners of its files. */
  areSeveral(owners: readonly Owner[]): boolean {
    const hasLetter = (names: string[]): boolean =>
      names.some((name) => LETTER.test(name));
    return owners.includes("other") ||
      this.#others.length > 0 && owners.includes("mine") ||
      hasLetter(this.#mine) && hasLetter(this.#others);
  }
}

function stemOf(path: string): string {
  return labelOf(basename(path, extname(path)));
}

function labelOf(name: string): string {
  const words = name.toLowerCase().replace(PLAIN_WORDS, " ");
  return words.replace(/[\s._-]+/g, " ").trim();
}

/** A test's number may follow a name, unless the name is a number itself. */
function carries(label: string, name: string): boolean {
  const goesOn = /^\d+$/.test(name) ? /^[\p{L}\d]/u : /^\p{L}/u;
  return label.startsWith(name) && !goesOn.test(label.slice(name.length));
}
