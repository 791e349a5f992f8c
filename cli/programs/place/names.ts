// What a program names: in its imports and its strings, and never in a comment.
import { isProgram, readText } from "../../io/files.ts";
import { languageName } from "../endings.ts";

const MOST_READ = 2 ** 20;
const MOST_NAME = 300;
const HEADER = /\.(h|hpp)$/;
const SCRIPT = /\.(sh|rb|pl|pm)$/;
const MANIFEST = /\/(package|deno)\.jsonc?$/;

/** Each matches a comment, or a string, whose text is then in a group. */
const C_TEXTS = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^\\\n])'|"((?:\\.|[^"\\\n])*)"/g;
const JAVASCRIPT_TEXTS =
  /\/\/.*|\/\*[^]*?\*\/|"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|`([^`]*)`/g;
const PYTHON_TEXTS =
  /#.*|^[ \t]*r?(?:"""[^]*?"""|'''[^]*?''')|"""([^]*?)"""|'''([^]*?)'''|"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'/gm;
const SHELL_COMMENT = /(^|\s)#.*/gm;
const PYTHON_IMPORT =
  /(?<=(?:^|[;:])\s*)(?:from +[\w. ]+?)?import\b(?: *\([^)]*\)|[^;\n]*)/gm;
/** An import leaves these endings out. */
const PYTHON_ENDINGS = [".py", ".pyc", ".so"];
const JAVASCRIPT_ENDINGS = ["", ".js", ".cjs", ".mjs", ".ts", ".json"];
/** As in `python3 -m brute` and `java Brute`. */
const COMMAND_ENDINGS = ["", ".py", ".class"];
/** A part that is filled in, as in f"{here}/table.txt". */
const FIELD = /\$?\{[^}]*\}/;
const WORD = /[^\s"'`<>|&;(),=:]+/g;
const PATH_IN_BINARY = /[\w./-]{0,99}\w[./]\w[\w./-]{0,99}(?=\0)/g;

export interface Names {
  /** Strings and modules. A program may join one to a folder above its own. */
  readonly whole: readonly string[];
  /** The words of a command or a message, which lead from where it starts. */
  readonly words: readonly string[];
}

export function isSource(path: string): boolean {
  return languageName({ path }) !== undefined || isScript(path) ||
    HEADER.test(path) || MANIFEST.test(path);
}

/** Anything else is data. */
export function isCode(path: string): boolean {
  return isSource(path) || isProgram(path) || /\.(class|jar|pyc|o)$/.test(path);
}

export function wordsIn(text: string): string[] {
  return withEndings(text.match(WORD) ?? [], COMMAND_ENDINGS);
}

function withEndings(names: string[], endings: string[]): string[] {
  return names.flatMap((name) => endings.map((ending) => name + ending));
}

export function namesIn(path: string): Names {
  const text = readText(path, MOST_READ);
  const language = languageName({ path });
  if (language === "Python") {
    const code = text.replace(PYTHON_TEXTS, "").replaceAll("\\\n", " ");
    const imports = code.match(PYTHON_IMPORT)?.join(" ").match(/[\p{L}\w]+/gu);
    const modules = withEndings(imports ?? [], ["/", ...PYTHON_ENDINGS]);
    const strings = stringsIn(text, PYTHON_TEXTS);
    return namesOf(strings, ["", ".py"], ["__init__.py", ...modules]);
  }
  if (language?.endsWith("Script") || MANIFEST.test(path)) {
    const strings = stringsIn(text, JAVASCRIPT_TEXTS);
    // A manifest lists packages that this program may never import.
    const imports = MANIFEST.test(path) ? [] : strings;
    const packages = imports.filter((name) => /^[\w@]/.test(name))
      .map((name) => `node_modules/${name.match(/^(@.*?\/)?[^/]*/)![0]}`);
    const implied = ["index.js", "package.json", "deno.json", "deno.jsonc"];
    return namesOf(strings, JAVASCRIPT_ENDINGS, [...implied, ...packages]);
  }
  if (language || HEADER.test(path)) return namesOf(stringsIn(text, C_TEXTS));
  if (!isScript(path) && text.includes("\0")) {
    return { whole: text.match(PATH_IN_BINARY) ?? [], words: [] };
  }
  // In a shell script, every word is an argument.
  const code = text.replace(SHELL_COMMENT, "");
  const { whole } = namesOf(stringsIn(code, JAVASCRIPT_TEXTS));
  return { whole, words: wordsIn(code) };
}

function stringsIn(text: string, texts: RegExp): string[] {
  const strings = [...text.matchAll(texts)].flatMap((match) => match.slice(1));
  return strings.filter((string) => string && string.length <= MOST_NAME);
}

function namesOf(
  strings: string[],
  endings = [""],
  modules: string[] = [],
): Names {
  const parts = strings.flatMap((string) => string.split(FIELD));
  const whole = withEndings(parts.filter(Boolean), endings);
  return { whole: [...modules, ...whole], words: strings.flatMap(wordsIn) };
}

function isScript(path: string): boolean {
  return SCRIPT.test(path) || readText(path, 2) === "#!";
}
