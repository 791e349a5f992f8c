// Fills in a call that names only a program, from what lies beside that.
import { fitLine, plural } from "../../lib/kit/text.ts";
import { ContestFolder } from "../finding/folder.ts";
import type { Role } from "../helpers/helper.ts";
import { Refusal } from "../io/refusal.ts";
import { infoOf } from "../io/walk.ts";
import type { Found } from "../testfiles/folders.ts";
import type { Call } from "../usage/command.ts";
import { HELPERS } from "./flags.ts";

export interface Filled {
  /** With a flag for each helper and limit that was found. */
  readonly call: Call;
  /** What was taken. */
  readonly summary: readonly string[];
}

/** Nothing, if an ID, a package, a test or a helper was given. */
export function folderOf(call: Call): ContestFolder | undefined {
  const [program] = call.operands;
  const isGiven = ["package", "tests", "from", ...HELPERS].some((name) =>
    name in call.flags
  );
  const isBare = call.hasNoId && !isGiven && program && infoOf(program);
  return isBare ? new ContestFolder(program) : undefined;
}

export function fillForJudge(
  call: Call,
  folder: ContestFolder,
): Filled & { tests: Found } {
  const { tests: pairs, unused } = folder;
  if (pairs.length === 0) {
    throw nothing(
      "test",
      call,
      "--tests PATH, --package DIR or a problem's ID",
    );
  }
  // A brute force that is not needed must not hold up the samples.
  const needsReference = pairs.some((it) => !it.answer || it.isFallback);
  const roles: Role[] = ["checker", "interactor"];
  if (needsReference) roles.unshift("reference");
  const names = pairs.map(({ name }) => name);
  const tests = `${plural(pairs.length, "test")} (${
    fitLine("", names).trim()
  })`;
  return { ...fill(call, folder, roles, [tests]), tests: { pairs, unused } };
}

export function fillForStress(call: Call, folder: ContestFolder): Filled {
  if (!folder.helper("gen") && !folder.helper("interactor")) {
    throw nothing(
      "generator",
      call,
      "--gen FILE, --from TEST, --package DIR or a problem's ID",
    );
  }
  return fill(call, folder, HELPERS, []);
}

/** The call with the helpers that `stress --from` would need, as far as they are clear. */
export function withShrinkers(call: Call, folder: ContestFolder): Call {
  try {
    return fill(call, folder, ["reference", "validator", "interactor"], [])
      .call;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return call;
  }
}

function fill(
  call: Call,
  folder: ContestFolder,
  roles: readonly Role[],
  taken: readonly string[],
): Filled {
  const { cph } = folder;
  const { flags } = call;
  const compares = "tolerance" in flags || "ignore-case" in flags;
  const interactor = folder.helper("interactor");
  const wanted = roles.filter((role) => role !== "checker" || !compares)
    // A brute force would ask an interactor too many questions.
    .filter((role) => role !== "reference" || !interactor);
  const found = Object.entries({
    ...Object.fromEntries(wanted.map((role) => [role, folder.helper(role)])),
    "time-limit": cph?.seconds?.toString(),
    "memory-limit": cph?.memoryMb?.toString(),
  }).filter(([name, value]) => value && !(name in flags));
  const all = [...taken, ...found.map(([name, value]) => `--${name} ${value}`)];
  const source = cph ? ", with cph's file" : "";
  const summary = [
    `Found beside ${call.operands[0]}${source}: ${all.join(", ")}`,
  ];
  if (cph?.hasChecker) {
    summary.push(`Not used: the checker that ${cph.path} names.`);
  }
  if (cph?.isInteractive && !interactor) {
    throw new Refusal(
      `${cph.path} says that the problem is interactive: give --interactor FILE`,
    );
  }
  return {
    call: { ...call, flags: { ...Object.fromEntries(found), ...flags } },
    summary,
  };
}

function nothing(what: string, { operands }: Call, flags: string): Refusal {
  return new Refusal(`Found no ${what} beside ${operands[0]}: give ${flags}`);
}
