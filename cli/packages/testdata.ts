// A package's tests, each with the arguments that it inherits from its groups.
import { join } from "@std/path";
import type { Scoring } from "../helpers/checkers/checker.ts";
import type { Pair } from "../testfiles/pairing.ts";
import { Refusal } from "../io/refusal.ts";
import { isFile, isFolder, listFolder } from "../io/walk.ts";
import type { Metadata } from "./metadata.ts";
import { scoringOf } from "./scores.ts";
import { isMap, readYaml, wordsOf } from "./yaml.ts";

/** The other folders of data/ test the validators, and not a program. */
const TEST_FOLDERS = ["sample", "secret"];
const GROUP_FILES = ["testdata.yaml", "test_group.yaml"];

export interface InheritedArgs {
  /** The arguments of the input validator that has this name. */
  validatorArgs(name: string): string[];
  readonly checkerArgs: readonly string[];
  /** The file that gave those, for a message. */
  readonly checkerPlace: string;
}

export interface PackageTest extends Pair {
  readonly inherited: InheritedArgs;
  readonly scoring: Scoring;
}

/** The samples first, and each folder in the order of its names. */
export async function readTests(
  folder: string,
  metadata: Metadata,
): Promise<PackageTest[]> {
  const data = join(folder, "data");
  const tests: Omit<PackageTest, "scoring">[] = [];
  const inherit = async (
    inherited: InheritedArgs,
    paths: string[],
  ): Promise<InheritedArgs> => {
    for (const path of paths.filter(isFile)) {
      inherited = await override(inherited, path, metadata);
    }
    return inherited;
  };
  const visit = async (group: string, above: InheritedArgs): Promise<void> => {
    const names = listFolder(join(data, group));
    const inherited = await inherit(
      above,
      GROUP_FILES.map((name) => join(data, group, name)),
    );
    for (const entry of group ? names : TEST_FOLDERS) {
      const path = join(data, group, entry);
      if (isFolder(path)) {
        if (entry.endsWith(".files")) {
          throw cannotJudge(path, "files that a program must open");
        }
        await visit(join(group, entry), inherited);
      } else if (entry.endsWith(".in")) {
        const stem = entry.slice(0, -".in".length);
        const beside = (ending: string): string =>
          join(data, group, stem + ending);
        const ownFiles = GROUP_FILES.includes(`${stem}.yaml`)
          ? []
          : [beside(".yaml")];
        tests.push({
          name: join(group, stem),
          input: path,
          answer: names.includes(`${stem}.ans`) ? beside(".ans") : undefined,
          inherited: await inherit(inherited, ownFiles),
        });
      }
    }
  };
  await visit("", defaultArgs(metadata));
  return withScoring(tests, data, metadata);
}

/** A group is a folder in sample/ or secret/ that has settings, or else one of those two. */
async function withScoring(
  tests: readonly Omit<PackageTest, "scoring">[],
  data: string,
  metadata: Metadata,
): Promise<PackageTest[]> {
  const settingsOf = (group: string): string | undefined =>
    GROUP_FILES.map((name) => join(data, group, name)).findLast(isFile);
  const groups = Map.groupBy(tests, ({ name }) => {
    const [top, inner] = name.split("/");
    return settingsOf(join(top, inner)) ? join(top, inner) : top;
  });
  const scorings = new Map<unknown, Scoring>();
  for (const [group, members] of groups) {
    const path = settingsOf(group);
    const fields = path ? await readYaml(path, metadata.constants) : {};
    const scoring = scoringOf(metadata, group, fields, members.length);
    for (const test of members) scorings.set(test, scoring);
  }
  return tests.map((test) => ({ ...test, scoring: scorings.get(test)! }));
}

export function defaultArgs({ validatorFlags, path }: Metadata): InheritedArgs {
  return {
    validatorArgs: () => [],
    checkerArgs: validatorFlags,
    checkerPlace: path,
  };
}

export function cannotJudge(path: string, what: string): Refusal {
  return new Refusal(
    `${path}: the problem has ${what}, and we cannot judge such a problem`,
  );
}

/** A key that a file leaves out is inherited. Each has had two names. */
async function override(
  inherited: InheritedArgs,
  path: string,
  { validatorFlags, constants }: Metadata,
): Promise<InheritedArgs> {
  const fields = await readYaml(path, constants);
  const words = (value: unknown, key: string): string[] =>
    wordsOf(value, `${path}: ${key}`);
  if (words(fields.args, "args").length > 0) {
    throw cannotJudge(path, "arguments for the program");
  }
  const input = fields.input_validator_args ?? fields.input_validator_flags;
  const output = fields.output_validator_args ?? fields.output_validator_flags;
  const next = { ...inherited };
  if (input !== undefined) {
    const key = "the input validators' arguments";
    // They are for all validators, for one that is named, or for each by its name.
    const named = !isMap(input)
      ? {}
      : "flags" in input
      ? { [`${input.name}`]: input.flags }
      : input;
    const shared = isMap(input) ? [] : words(input, key);
    const byName = new Map(
      Object.entries(named).map(([name, value]) => [name, words(value, key)]),
    );
    next.validatorArgs = (name) =>
      byName.get(name) ?? byName.get(name.replace(/\.\w+$/, "")) ?? shared;
  }
  if (output !== undefined) {
    const own = words(
      isMap(output) ? output.flags : output,
      "the output validator's arguments",
    );
    next.checkerArgs = [...validatorFlags, ...own];
    next.checkerPlace = path;
  }
  return next;
}
