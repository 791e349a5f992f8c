// What a package holds that could change a verdict, and that we do not use.
import { join } from "@std/path";
import { plural } from "../../lib/kit/text.ts";
import { readText } from "../io/files.ts";
import { isFolder, listFolder, walk } from "../io/walk.ts";
import type { Contents } from "./contents.ts";

const FOLDERS: Readonly<Record<string, string>> = {
  static_validator: "which judges a program's source",
  static_validators: "which judges a program's source",
  graders: "which decides a group's verdict",
};
/** The format's tests, and its folders of data that test only its validators. */
const KNOWN_DATA = /^(sample|secret|bad|(in)?valid_\w+)\//;
const GRADING =
  /^\s*grader_flags:.*(accept_if_any_accepted|always_accept|ignore_sample)/m;

export function passedOver(folder: string, contents: Contents): string[] {
  const { metadata, usesDefaultChecker } = contents;
  const has = (name: string): boolean =>
    listFolder(join(folder, name)).length > 0;
  const data = join(folder, "data");
  const files = isFolder(data) ? [...walk(data, Infinity)].sort() : [];
  const all = new Set(files);
  const strays = files.filter((name) =>
    name.endsWith(".in") && !KNOWN_DATA.test(name)
  );
  const orphans = files.filter((name) =>
    /^(sample|secret)\/.*\.ans$/.test(name) &&
    !all.has(name.replace(/ans$/, "in"))
  );
  const grading = files.filter((name) => name.endsWith("testdata.yaml"))
    .map((name) => readText(join(data, name), 4096).match(GRADING))
    .find(Boolean);
  const things = [
    ...Object.keys(FOLDERS).filter(has).map((name) =>
      `${name}/, ${FOLDERS[name]}`
    ),
    usesDefaultChecker && has("output_validators") &&
    "output_validators/, since problem.yaml does not make validation custom",
    someOf(strays, "input", "outside sample/ and secret/"),
    someOf(orphans, "answer", "with no input"),
    grading && `the grader's flag ${grading[1]}: here every test must pass`,
    ...metadata.rulesOnSource.map((key) => `${key} in problem.yaml`),
  ];
  return things.filter(Boolean).map((thing) => `Not used: ${thing}.`);
}

function someOf(files: string[], noun: string, what: string): string | false {
  const count = plural(files.length, noun);
  return files.length > 0 && `${count} ${what}, such as data/${files[0]}`;
}
