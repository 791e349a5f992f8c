// Finds out which problem a call of `judge` or `stress` is about.
import { normalize } from "@std/path";
import { quote } from "../../lib/input/error.ts";
import { registry } from "../../problems/registry.ts";
import { isTaken } from "../io/files.ts";
import { Refusal, unknownName } from "../io/refusal.ts";
import { type FileNames, isLocal } from "../programs/place/file_names.ts";
import { kitTask } from "../tasks/kit/task.ts";
import type { Task } from "../tasks/task.ts";
import type { Call } from "../usage/command.ts";
import { problemOf, toleranceFlag } from "../usage/values.ts";
import { OWN_FLAGS } from "./flags.ts";

/** The user's own problem needs one flag from each of `needs`. */
export async function taskOf(
  call: Call,
  needs: readonly string[][],
  shrinks = false,
): Promise<Task> {
  const { flags, operands: [first] } = call;
  const own = OWN_FLAGS.find((name) => name in flags);
  if (!call.hasNoId) {
    const task = kitTask(await problemOf(call));
    if (!own) return task;
    throw new Refusal(
      `--${own} is for a problem of your own: leave out either it or ${first}`,
    );
  }
  const ids = Object.keys(registry);
  const isProgram = !first || isTaken(first) || /[./]/.test(first);
  if (!isProgram && !own) throw unknownName("problem", first, ids);
  const lack = needs.find((names) => !names.some((name) => name in flags));
  if (lack && !flags.package) {
    if (flags.interactor) {
      throw new Refusal(
        "judge needs --tests. If the interactor draws its own secret, use stress",
      );
    }
    const wanted = lack.map((name) => `--${name}`).join(" or ");
    const orId = own ? "" : `Missing ID: choose from ${ids.join(", ")}. `;
    throw new Refusal(
      `${orId}A problem of your own needs ${wanted}, or --package`,
    );
  }
  const comparing = ["tolerance", "ignore-case"].find((name) => name in flags);
  const judging = ["checker", "interactor"].find((name) => name in flags);
  if (judging && comparing) {
    throw new Refusal(
      `--${comparing} has no use with --${judging}: give one of them`,
    );
  }
  return ownTaskOf(call, shrinks);
}

/** Its modules are loaded on demand, so that our problems do not wait for them. */
async function ownTaskOf(call: Call, shrinks: boolean): Promise<Task> {
  const { flags } = call;
  const { gen, reference, validator, checker, interactor } = flags;

  const own = {
    gen,
    reference,
    validator,
    checker,
    interactor,
    files: filesOf(call),
    tolerance: toleranceFlag(call),
    ignoresCase: "ignore-case" in flags,
  };
  const { ownTask } = await import("../tasks/own/task.ts");
  if (!flags.package) {
    const { setupOf } = await import("../tasks/own/toolbox.ts");
    return ownTask(setupOf(own));
  }
  const { packageSetup } = await import("../packages/package.ts");
  return ownTask(
    await packageSetup({
      ...own,
      folder: flags.package,
      hasTests: ["tests", "from", "gen"].some((name) => name in flags),
      hasTimeLimit: "time-limit" in flags,
      hasMemoryLimit: "memory-limit" in flags,
      shrinks,
    }),
  );
}

export function filesOf(call: Call): FileNames {
  return {
    input: fileFlag(call, "input-file"),
    output: fileFlag(call, "output-file"),
  };
}

function fileFlag({ flags }: Call, name: string): string | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (isLocal(text)) return normalize(text);
  throw new Refusal(
    `--${name} takes a name such as hill.txt, not ${quote(text)}`,
  );
}
