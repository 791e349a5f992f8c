import { escapeControls } from "../../lib/input/error.ts";
import { folderOf } from "../finding/folder.ts";
import { helperPath } from "../finding/naming.ts";
import { survey } from "../finding/survey.ts";
import type { Role } from "../helpers/helper.ts";
import { SKELETONS } from "../helpers/skeletons.ts";
import { create } from "../io/files.ts";
import { lookUp } from "../io/refusal.ts";
import { say } from "../io/terminal.ts";
import { shellLine } from "../io/words.ts";
import type { Command } from "../usage/command.ts";
import { programToName } from "./naming.ts";

export const command: Command = {
  about: "write the start of a helper for your program, in Python",
  operands: "PROGRAM ROLE",
  flags: {},
  needsFile: true,
  details: `ROLE is one of: ${Object.keys(SKELETONS).join(", ")}.`,
  exits: "0 written, 2 bad usage or a file in the way",
  example: "a.cpp gen",
  async run(call): Promise<number> {
    const program = programToName(call);
    const [, name] = call.operands;
    const text = lookUp("role", name, SKELETONS, ROLE_WORDS);
    const role = name as Role;
    const path = helperPath(program, role);
    await create(path, new TextEncoder().encode(text));
    const flag = shellLine([`--${role}`, path]);
    const advice = isFound(program, role, path)
      ? ""
      : `, and give it as ${flag}`;
    say(escapeControls(`Wrote ${path}. Edit it${advice}.`));
    return 0;
  },
};

/** What else people call them. */
const ROLE_WORDS = { generator: "gen", brute: "reference" };

/** Another file may have its name too, or the program may have a helper's. */
function isFound(program: string, role: Role, path: string): boolean {
  const { helpers } = survey(program, folderOf(program), []);
  const candidates = helpers.filter((it) => it.role === role);
  return candidates.length === 1 && candidates[0].path === path;
}
