// From a config to the task that the judge sees.
import { fitLines } from "../../lib/kit/text.ts";
import { registry } from "../../problems/registry.ts";
import { foldersWithTests } from "../finding/folder.ts";
import { helperPath, testStem } from "../finding/naming.ts";
import type { Config } from "../finding/config.ts";
import { type Role, ROLES } from "../helpers/helper.ts";
import { Refusal } from "../io/refusal.ts";
import { shellLine } from "../io/words.ts";
import { leftOutLines } from "../report/config.ts";
import { kitTask } from "../tasks/kit/task.ts";
import type { Task } from "../tasks/task.ts";
import { problemOf } from "../usage/values.ts";
import { OWN_FLAGS } from "./flags.ts";

export async function taskOf(config: Config): Promise<Task> {
  if (!config.call.hasNoId) return kitTask(await problemOf(config.call));
  const { choices, options, samples } = config;
  const own = { ...options, helpers: choices };
  // Loaded on demand, so that our problems do not wait for them.
  const { ownTask, setupOf } = await import("../tasks/own/task.ts");
  if (!options.package) {
    requireInputs(config);
    return ownTask(setupOf(own, samples));
  }
  const { packageSetup } = await import("../packages/package.ts");
  const setup = await packageSetup({
    ...own,
    folder: options.package,
    hasTests: Boolean(config.tests ?? choices.from ?? choices.gen),
    shrinks: config.command === "stress",
  });
  return ownTask(setup);
}

function requireInputs(config: Config): void {
  const { command, choices, tests } = config;
  const { gen, from, reference, checker, interactor } = choices;
  if (command === "judge") {
    if (tests?.length) return;
    if (!interactor) throw lackOf("test", "--tests", config);
    throw new Refusal(
      "judge needs --tests. If the interactor draws its own secret, use stress",
    );
  }
  // An interactor judges, and may draw its own tests.
  if (interactor || gen) return;
  if (!from) throw lackOf("gen", "--gen or --from", config);
  if (!reference && !checker) {
    throw lackOf("reference", "--reference or --checker or --gen", config);
  }
}

function lackOf(what: "test" | Role, flags: string, config: Config): Refusal {
  const { call, folder } = config;
  if (!folder) {
    const isOwn = OWN_FLAGS.some((name) => name in call.flags);
    const ids = `Missing ID: choose from ${Object.keys(registry).join(", ")}. `;
    return new Refusal(
      `${isOwn ? "" : ids}A problem of your own needs ${flags}, or --package`,
    );
  }
  const [program] = call.operands;
  const isTest = what === "test";
  const noun = isTest ? what : ROLES[what];
  const stem = testStem(program, 1);
  const names = isTest
    ? `${stem}.in with ${stem}.ans`
    : helperPath(program, what);
  const start = isTest
    ? `To paste one: ${shellLine(["upsolve", "add", program])}`
    : `To start one: ${shellLine(["upsolve", "new", program, what])}`;
  const lines = [
    `Found no ${noun} beside ${program}, such as ${names}.`,
    ...leftOutLines(config),
    ...isTest ? otherFolders(config) : [],
    start,
    `Or give ${flags}, or --package.`,
  ];
  return new Refusal(lines.join("\n"));
}

function otherFolders({ call: { operands: [program] } }: Config): string[] {
  return fitLines(foldersWithTests(program), 3, "folder", (path) => {
    const flag = shellLine(["--tests", path]);
    return `${path} holds tests. If they are this program's, add ${flag}`;
  });
}
