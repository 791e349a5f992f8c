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
  /** The sources have different letters or codes, or a test has another's name. */
  readonly areSeveral: boolean;
  #program: string;
  #stems: Set<string>;
  #mine: string[];
  /** The other programs, by each name that they go by. */
  #others = new Map<string, string>();
  /** The program has a problem's letter, and the folder has another. */
  #hasLetters: boolean;

  /** `programs` leaves out the helpers. `tests` are the tests' names. */
  constructor(
    program: string,
    programs: readonly string[],
    tests: readonly string[],
  ) {
    this.#program = program;
    this.#stems = new Set(programs.map(stemOf));
    this.#mine = this.#namesOf(program);
    const others = programs.filter((other) => !this.isMine(other));
    for (const other of others.toReversed()) {
      for (const name of this.#namesOf(other)) this.#others.set(name, other);
    }
    const letter = letterOf(program);
    const labels = [letter, ...this.#stems, ...tests.flatMap(labelsOf)];
    const letters = labels.flatMap((label) => label.match(EARLY_LETTER) ?? []);
    this.#hasLetters = letter !== "" && new Set(letters).size > 1;
    this.areSeveral = others.some((other) => this.isOtherProblem(other)) ||
      tests.some((name) => this.ownerOf(name).program);
  }

  /** Whether its letter or its code shows that it is no second try at our problem. */
  isOtherProblem(other: string): boolean {
    if (this.isMine(other) || this.isNumberedTwin(other)) return false;
    const both = [this.#program, other];
    const [ours, theirs] = both.map(codeOf);
    if (ours && theirs) return ours !== theirs;
    return both.every((program) => LETTER.test(stemOf(program)));
  }

  /** a_old.cpp is for the problem of a.cpp, but "A. Watermelon" not for that of "A. Tram". */
  isMine(program: string): boolean {
    const names = this.#namesOf(program);
    if (names[0] === this.#mine[0]) return true;
    return this.#mine.includes(names[0]) || names.includes(this.#mine[0]);
  }

  /** Whether another program's name starts with the same letter or word, as a2 and a do. */
  isAkin(program: string): boolean {
    const [ours, theirs] = [this.#mine[0] ?? "", stemOf(program)].map((stem) =>
      stem.match(/^\p{L}+|^\d+/u)?.[0]
    );
    return ours === theirs;
  }

  /** Whether another program is as a2 to a, which may be a second try or a second problem. */
  isNumberedTwin(program: string): boolean {
    const [short, long] = [this.#mine[0] ?? "", stemOf(program)].sort();
    return /\p{L}$/u.test(short) && long.replace(/\d+$/, "") === short;
  }

  /** `text` is a test's path, or what is left of a helper's name. */
  ownerOf(text: string): Owner {
    const labels = labelsOf(text);
    const names = labels.flatMap(namesIn).sort((a, b) => b.length - a.length);
    const ours = names.find((name) => this.#mine.includes(name)) ?? "";
    const theirs = names.find((name) => this.#others.has(name)) ?? "";
    if (theirs.length > ours.length) {
      return { kind: "other", program: this.#others.get(theirs) };
    }
    if (ours) return { kind: "mine" };
    const [letter] = labels.flatMap((label) => label.match(EARLY_LETTER) ?? []);
    if (this.#hasLetters && letter && letter !== letterOf(this.#program)) {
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

/** The a of a_old.cpp or of 1900A.cpp, or "". */
function letterOf(program: string): string {
  const inCode = codeOf(program).match(/\d{3}([a-h])\d?$/)?.[1];
  return stemOf(program).match(LETTER)?.[0] ?? inCode ?? "";
}

function codeOf(program: string): string {
  const [code = ""] = basename(program, extname(program)).match(CODE) ?? [];
  return code.replace(/[\s._-]/g, "").toLowerCase();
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

/** The names that a label starts with. A test's number may follow any but a number. */
function namesIn(label: string): string[] {
  const starts = label.split("").map((_, end) => label.slice(0, end + 1));
  return starts.filter((name) => {
    const goesOn = /^\d+$/.test(name) ? /^[\p{L}\d]/u : /^\p{L}/u;
    return !goesOn.test(label.slice(name.length));
  });
}
