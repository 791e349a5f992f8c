// Looks at the C or C++ around a warning. It only ever makes a warning go away.
import { readText } from "../io/files.ts";

export interface Spot {
  /** The file's lines, less comments and texts. */
  readonly code: readonly string[];
  readonly line: number;
  readonly column: number;
  /** The line that declares the variable that is warned of, if a note says. */
  readonly declaredOn?: number;
  /** The function that it is in, if the compiler says. */
  readonly within?: string;
}

export function readCode(path: string): string[] {
  const notCode = /\/\/.*|\/\*[^]*?\*\/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'/g;
  const blank = (text: string): string => text.replace(/./g, " ");
  return readText(path).replace(notCode, blank).split("\n");
}

/** Whether it lies in a function or a constant that the program never uses. */
export function isUnused({ code, line, column, within }: Spot): boolean {
  const names = [constantAt(code[line - 1] ?? "", column - 1), within];
  return names.some((name) => name && !isUsed(name, code));
}

/** A mention in another constant counts only if that one is used. */
function isUsed(name: string, code: readonly string[]): boolean {
  if (name === "main" || name === "operator") return true;
  const users = new Set([name]);
  for (const user of users) {
    const mention = new RegExp(`\\b${user}\\b`, "g");
    const owners = code.flatMap((text) =>
      [...text.matchAll(mention)].map(({ index }) => constantAt(text, index))
    );
    // One mention is the declaration itself.
    if (owners.filter((owner) => !owner).length > 1) return true;
    for (const owner of owners) if (owner) users.add(owner);
  }
  return false;
}

/** The constant or macro whose value holds the character at `index`. */
function constantAt(text: string, index: number): string | undefined {
  const before = text.slice(0, index);
  const statement = before.slice(before.lastIndexOf(";") + 1);
  const value =
    /\bconst(?:expr)?\b.*\b(\w+)\s*(?:\[\w*\]\s*)*=(?:[^,]*|\s*\{[^}]*)$/;
  const global = /^\w[\w: ]* (\w+) *=[^,;]*$/;
  return before.match(/^\s*#\s*define\s+(\w+)\W/)?.[1] ??
    statement.match(value)?.[1] ??
    before.match(global)?.[1];
}

/** Whether the first mention after its declaration reads the variable. */
export function isReadFirst(spot: Spot, name: string): boolean {
  const { code, line, column, declaredOn } = spot;
  // With no note, g++ may have put the warning at the declaration itself.
  const isDeclaration = /(?<!\breturn)\b[\s*]+$|,\s*$/.test(
    code[line - 1]?.slice(0, column - 1) ?? "",
  );
  if (!declaredOn && !isDeclaration) return false;
  const text = declaredOn
    ? code.slice(declaredOn - 1).join("\n")
    : code.slice(line - 1).join("\n").slice(column - 1);
  const [, mention] = text.matchAll(new RegExp(`\\b${name}\\b`, "g"));
  if (!mention) return false;
  const before = text.slice(0, mention.index).trimEnd();
  const after = text.slice(mention.index + name.length).trimStart();
  const value = after.match(/^=(?!=)([^;]*)/)?.[1];
  if (value !== undefined) return new RegExp(`\\b${name}\\b`).test(value);
  const mayBeSet = /(>>|[^&]&)$/.test(before) ||
    /[(,]$/.test(before) && /^[,)]/.test(after);
  return !mayBeSet;
}

/** `while (c = getchar())` and `while (v = next[v])` are meant. */
export function isSlipInCondition({ code, line, column }: Spot): boolean {
  const text = code[line - 1] ?? "";
  const keyword = text.slice(0, column).match(/.*\b(if|while|for)\b/)?.[1];
  const value = text.slice(column - 1).match(/(?<![=!<>])=(?!=)\s*(.*)/)?.[1] ??
    "";
  const isLiteral = /^(-?\d+|true|false)?\s*[);&|]/.test(value);
  return isLiteral || keyword === "if" && !/^[\w.:]+\s*\(/.test(value);
}
