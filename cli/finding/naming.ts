// The names that give a file to one program, whatever else its folder holds.
import { basename, dirname, extname, join } from "@std/path";
import type { Role } from "../helpers/helper.ts";
import { Refusal } from "../io/refusal.ts";
import { infoOf, listFolder } from "../io/walk.ts";
import { languageName } from "../programs/endings.ts";

const HELPER_WORDS: Readonly<Record<Role, string>> = {
  gen: "gen",
  reference: "brute",
  validator: "validator",
  checker: "checker",
  interactor: "interactor",
};

/** Such as a-1 for a.cpp. The test's files add .in and .ans to it. */
export function testStem(program: string, number: number): string {
  return `${stemOf(program)}-${number}`;
}

/** Such as a_gen.py for a.cpp. */
export function helperPath(program: string, role: Role): string {
  return `${stemOf(program)}_${HELPER_WORDS[role]}.py`;
}

/** It throws if there is no such file, but a source has that name and an ending. */
export function refuseIfEndingIsMissing(path: string): void {
  if (infoOf(path)) return;
  const sources = listFolder(dirname(path))
    .filter((name) => stemOf(name) === basename(path))
    .filter((name) => languageName({ path: name }))
    .map((name) => path + extname(name));
  if (sources.length === 0) return;
  throw new Refusal(
    `There is no ${path}. Did you mean ${sources.join(" or ")}?`,
  );
}

function stemOf(program: string): string {
  return join(dirname(program), basename(program, extname(program)));
}
