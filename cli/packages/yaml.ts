// A package's YAML files, as leniently as its own tools read them.
import { parse } from "@std/yaml/parse";
import { withConstants } from "./constants.ts";
import { withPath } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { cleanText } from "../io/text.ts";

export type Fields = Readonly<Record<string, unknown>>;

/** Every scalar stays text, so that an argument such as 1e9 is passed as written. */
export async function readYaml(
  path: string,
  constants: ReadonlyMap<string, string> = new Map(),
): Promise<Fields> {
  const bytes = await withPath("read", path, () => Deno.readFile(path));
  const text = new TextDecoder().decode(cleanText(bytes));
  let value: unknown;
  try {
    value = parse(withConstants(text, constants), {
      schema: "failsafe",
      allowDuplicateKeys: true,
    });
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    throw new Refusal(`${path} is not valid YAML: ${reason.replace(/:$/, "")}`);
  }
  return fieldsOf(value, path);
}

/** The keys that have a value. `place` is what a message calls the map. */
export function fieldsOf(value: unknown, place: string): Fields {
  if (isAbsent(value)) return {};
  if (!isMap(value)) {
    throw new Refusal(
      `${place} must hold keys with their values, as in "key: value"`,
    );
  }
  return Object.fromEntries(
    Object.entries(value).filter(([, it]) => !isAbsent(it)),
  );
}

export function isMap(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A list of texts, or one text that is split at its spaces. */
export function wordsOf(value: unknown, place: string): string[] {
  if (isAbsent(value)) return [];
  if (typeof value === "string") return value.split(/\s+/).filter(Boolean);
  if (Array.isArray(value) && value.every((it) => typeof it === "string")) {
    return value;
  }
  throw new Refusal(`${place} must be a text, or a list of texts`);
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || value === "null" ||
    value === "~";
}
