// What problem.yaml says, in the legacy format or in 2025-09.
import { join } from "@std/path";
import { quote } from "../../lib/input/error.ts";
import { readText } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFile, isFolder, listFolder } from "../io/walk.ts";
import { type Fields, fieldsOf, isMap, readYaml, wordsOf } from "./yaml.ts";

const JUDGED_TYPES = ["pass-fail", "scoring", "interactive"];
const VALIDATIONS = ["default", "custom", "score"];
const MOST_LIMIT = 1_000_000;
const MOST_READ = 4096;

export interface Metadata {
  readonly path: string;
  readonly isLegacy: boolean;
  readonly isScored: boolean;
  readonly isInteractive: boolean;
  readonly isLowerBetter: boolean;
  /** Only the legacy format says so. Later ones go by the validator's folder. */
  readonly hasCustomValidation: boolean;
  /** What every test's output validator gets, before the test's own arguments. */
  readonly validatorFlags: readonly string[];
  readonly seconds?: number;
  /** Without that, the slowest accepted time is multiplied, and rounded up to a step. */
  readonly timeFactor: number;
  readonly timeStep: number;
  /** The keys that restrict a program's source. */
  readonly rulesOnSource: readonly string[];
  readonly memoryMb?: number;
  readonly outputMb?: number;
  readonly validationSeconds?: number;
  /** What stands for each `{{name}}` in the package's programs and settings. */
  readonly constants: ReadonlyMap<string, string>;
}

export async function readMetadata(folder: string): Promise<Metadata> {
  const path = join(folder, "problem.yaml");
  refuseUnlessPackage(folder, path);
  const fields = await readYaml(path);
  const words = (key: string): string[] =>
    wordsOf(fields[key], `${path}: ${key}`);
  const kinds = [...words("type"), ...words("validation")];
  const other = kinds.find((kind) =>
    ![...JUDGED_TYPES, ...VALIDATIONS].includes(kind)
  );
  if (other) {
    const type = `the problem's type is ${quote(other)}`;
    throw new Refusal(`${path}: ${type}, and we cannot judge such a problem`);
  }
  const limits = fieldsOf(fields.limits, `${path}: limits`);
  const limit = (key: string): number | undefined =>
    limitOf(limits[key], `${path}: limits: ${key}`);
  const multipliers = fieldsOf(
    limits.time_multipliers,
    `${path}: limits: time_multipliers`,
  );
  const isLegacy = `${fields.problem_format_version ?? "legacy"}`.startsWith(
    "legacy",
  );
  return {
    path,
    isLegacy,
    isScored: kinds.includes("scoring") || kinds.includes("score"),
    isInteractive: kinds.includes("interactive"),
    isLowerBetter: [fields.grading, fields.scoring].some((it) =>
      isMap(it) && it.objective === "min"
    ),
    hasCustomValidation: kinds.includes("custom"),
    validatorFlags: words("validator_flags"),
    seconds: limit("time_limit") ?? olderTimeLimit(folder),
    timeFactor: limit("time_multiplier") ??
      limitOf(
        multipliers.ac_to_time_limit,
        `${path}: limits: ac_to_time_limit`,
      ) ?? (isLegacy ? 5 : 2),
    timeStep: limit("time_resolution") ?? 1,
    rulesOnSource: [
      ...limits.code ? ["the limit on code size"] : [],
      ...`${fields.languages ?? "all"}` === "all"
        ? []
        : ["the list of languages"],
    ],
    memoryMb: limit("memory"),
    outputMb: limit("output"),
    validationSeconds: limit("validation_time"),
    constants: constantsOf(fieldsOf(fields.constants, `${path}: constants`)),
  };
}

function refuseUnlessPackage(folder: string, path: string): void {
  if (/\.(zip|kpp)$/i.test(folder) && !isFolder(folder)) {
    throw new Refusal(
      `${folder} is an archive: unpack it, and give --package the folder`,
    );
  }
  if (!isFolder(folder) || isFile(path)) return;
  const inner = listFolder(folder).map((name) => join(folder, name))
    .find((inner) => isFile(join(inner, "problem.yaml")));
  if (inner) {
    throw new Refusal(
      `There is no ${path}. Name one problem, such as ${inner}`,
    );
  }
}

function limitOf(value: unknown, place: string): number | undefined {
  if (value === undefined) return undefined;
  const limit = typeof value === "string" ? +plainNumber(value) : NaN;
  if (limit > 0 && limit <= MOST_LIMIT) return limit;
  const found = typeof value === "string" ? `, not ${quote(value)}` : "";
  throw new Refusal(
    `${place} must be a number above 0 and up to ${MOST_LIMIT}${found}`,
  );
}

/** The legacy format has no key for it, so judges keep it in files of their own. */
function olderTimeLimit(folder: string): number | undefined {
  const plain = join(folder, ".timelimit");
  const text = readText(plain, MOST_READ).trim();
  if (text) return limitOf(text, plain);
  const ini = join(folder, "domjudge-problem.ini");
  const setting = readText(ini, MOST_READ).match(
    /^\s*timelimit\s*=\s*["']?([^"'\s]+)/m,
  );
  return limitOf(setting?.[1], `${ini}: timelimit`);
}

function constantsOf(fields: Fields): Map<string, string> {
  const constants = new Map<string, string>();
  for (const [name, value] of Object.entries(fields)) {
    const variants = isMap(value) ? value : { value };
    constants.set(name, plainNumber(`${variants.value}`));
    for (const key in variants) {
      constants.set(`${name}.${key}`, plainNumber(`${variants[key]}`));
    }
  }
  return constants;
}

/** YAML lets a number be written as 1_000_000, which few languages do. */
function plainNumber(text: string): string {
  return /^[+-]?\d[\d_]*(\.[\d_]*)?$/.test(text)
    ? text.replaceAll("_", "")
    : text;
}
