// Tells by its name which problem a file is for, where one folder holds several.
import { basename, extname } from "@std/path";

/** Words that say what a file is, and not whose. */
const PLAIN_WORDS =
  /(?<![a-z])(samples?|tests?|testcases?|examples?|cases?|inputs?|inp?|failure|random|data|sol|solution|txt|dat)(?![a-z])/g;
/** As a contest names its problems. */
const LETTER = /^[a-z](?![a-z])/;
/** With no program of that name, a later letter is more often a variable's. */
const EARLY_LETTER = /^[a-h](?![a-z])/;
/** As an archive names them, such as 1900A, abc300_a, 1001 and problemA. */
const CODE =
  /^(\D*\d{3,}([\s._-]?[a-h]\d?(?![a-z]))?|(problem|prob|task)[\s._-]?[a-z\d](?![a-z]))/i;

export interface Owner {
  /** "nobody" has no name in it, and "unknown" has one that is no problem's. */
  readonly kind: "mine" | "other" | "nobody" | "unknown";
  /** The other program whose name it carries, if that is there. */
  readonly program?: string;
}

export class Owners {
  /** The programs for other problems. */
  readonly rivals: readonly string[];
  /** Those that the names show to be more than other tries at this one. */
  readonly sureRivals: readonly string[];
  readonly areSeveral: boolean;
  #stems: Set<string>;
  #mine: string[];
  #hasLetters: boolean;

  /** `programs` leaves out the helpers. `texts` are all that `ownerOf` will get. */
  constructor(
    program: string,
    programs: readonly string[],
    texts: readonly string[],
  ) {
    this.#stems = new Set(programs.map(stemOf));
    this.#mine = this.#namesOf(program);
    this.rivals = programs.filter((other) =>
      stemOf(other) && !this.isMine(other)
    );
    const labels = [
      stemOf(program),
      ...this.#stems,
      ...texts.flatMap(labelsOf),
    ];
    this.#hasLetters =
      new Set(labels.flatMap((it) => it.match(EARLY_LETTER) ?? [])).size > 1;
    const owners = texts.map((text) => this.ownerOf(text));
    const kinds = owners.map(({ kind }) => kind);
    this.sureRivals = this.rivals.filter((rival) =>
      [program, rival].every(isLettered) || differInCode(program, rival) ||
      owners.some((it) => it.program === rival)
    );
    this.areSeveral = kinds.includes("other") || this.sureRivals.length > 0 ||
      this.rivals.length > 0 && kinds.includes("mine");
  }

  /** a_old.cpp is for the problem of a.cpp, but "A. Watermelon" not for that of "A. Tram". */
  isMine(program: string): boolean {
    const names = this.#namesOf(program);
    if (names[0] === this.#mine[0]) return true;
    return this.#mine.includes(names[0]) || names.includes(this.#mine[0]);
  }

  /** Whether a rival's name starts with the same letter or word, as a2 and a do. */
  isAkin(program: string): boolean {
    const [ours, theirs] = [this.#mine[0] ?? "", stemOf(program)].map((stem) =>
      stem.match(/^\p{L}+|^\d+/u)?.[0]
    );
    return ours === theirs;
  }

  /** Whether a rival is as a2 to a, which may be a second try or a second problem. */
  isNumberedTwin(program: string): boolean {
    const [short, long] = [this.#mine[0] ?? "", stemOf(program)].sort();
    return /\p{L}$/u.test(short) && long.replace(/\d+$/, "") === short;
  }

  /** `text` is a test's path, or what is left of a helper's name. */
  ownerOf(text: string): Owner {
    const labels = labelsOf(text);
    const longest = (names: string[]): number => {
      const carried = names.filter((name) =>
        labels.some((it) => carries(it, name))
      );
      return carried[0]?.length ?? 0;
    };
    let most = longest(this.#mine);
    let owner: Owner | undefined = most > 0 ? { kind: "mine" } : undefined;
    for (const program of this.rivals) {
      const length = longest(this.#namesOf(program));
      if (length > most) [most, owner] = [length, { kind: "other", program }];
    }
    if (owner) return owner;
    if (this.#hasLetters && labels.some((it) => EARLY_LETTER.test(it))) {
      return { kind: "other" };
    }
    return {
      kind: labels.some((it) => /\p{L}/u.test(it)) ? "unknown" : "nobody",
    };
  }

  /** The longest first: a_old.cpp and A_Theatre_Square.cpp both go by a too. */
  #namesOf(program: string): string[] {
    const stem = stemOf(program);
    const [first] = stem.split(" ");
    const isName = /^[a-z]\d?$/.test(first) || this.#stems.has(first);
    return [stem, ...isName ? [first] : []].filter(Boolean);
  }
}

export function isLettered(program: string): boolean {
  return LETTER.test(stemOf(program));
}

function differInCode(...programs: string[]): boolean {
  const [ours, theirs] = programs.map((path) =>
    basename(path, extname(path)).match(CODE)?.[0].replace(/[\s._-]/g, "")
      .toLowerCase()
  );
  return Boolean(ours && theirs) && ours !== theirs;
}

/** Empty for sol.cpp and for sol2.cpp, which name no problem. */
function stemOf(path: string): string {
  const stem = basename(path, extname(path));
  const label = labelOf(stem);
  return /\p{L}/u.test(stem) && !/\p{L}|\d{3}/u.test(label) ? "" : label;
}

function labelsOf(text: string): string[] {
  return text.split("/").map(labelOf).filter(Boolean);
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
