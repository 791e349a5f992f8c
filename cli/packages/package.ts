// A problem as a package in the Kattis format describes it.
import { plural } from "../../lib/kit/text.ts";
import { type Setup, USUAL_SECONDS } from "../tasks/own/task.ts";
import { type Contents, type PackageFlags, readContents } from "./contents.ts";
import { passedOver } from "./passed_over.ts";
import { PackageToolbox } from "./toolbox.ts";

/** What the format names as typical, where a package says nothing. */
const MEMORY_MB = 2048;

export async function packageSetup(flags: PackageFlags): Promise<Setup> {
  const contents = await readContents(flags);
  const { metadata, tests } = contents;
  const { files } = flags;
  return {
    // A contest's judge gives a program only stdin.
    files: files.input ?? files.output ? files : undefined,
    timeLimitSeconds: metadata.seconds ?? USUAL_SECONDS,
    memoryLimitMb: metadata.memoryMb ?? MEMORY_MB,
    outputLimitMb: metadata.outputMb,
    summary: [
      ...whatIsTaken(contents, flags),
      ...caveats(contents, flags),
      ...passedOver(flags.folder, contents),
    ],
    suite: [...tests.keys()],
    toolboxFor: (site) => new PackageToolbox(contents, flags, site),
  };
}

function whatIsTaken(contents: Contents, flags: PackageFlags): string[] {
  const { metadata: { seconds, memoryMb, isInteractive }, tests, groups } =
    contents;
  const taken = [
    !flags.hasTests && plural(tests.size, "test"),
    !flags.seconds && seconds && `${seconds} s`,
    !flags.memoryMb && memoryMb && `${memoryMb} MB`,
    contents.checkers.length > 0 &&
    (isInteractive ? "its interactor" : "its output validator"),
    contents.usesDefaultChecker &&
    ["the default output validator", ...groups[0].checkerArgs].join(" "),
  ].filter(Boolean);
  return taken.length > 0 ? [`From ${flags.folder}: ${taken.join(", ")}.`] : [];
}

function caveats(
  { metadata, tests, lacksTimeLimit }: Contents,
  flags: PackageFlags,
): string[] {
  const hasOnlySamples = [...tests.keys()].every(({ name }) =>
    name.startsWith("sample/")
  );
  const lines: string[] = [];
  if (hasOnlySamples && !flags.hasTests) {
    lines.push("It has no secret tests, so a pass says little.");
  }
  if (lacksTimeLimit) {
    lines.push(
      `It gives no time limit, so ${USUAL_SECONDS} s is used, or more if its own submissions need that.`,
    );
  }
  if (metadata.isScored) {
    lines.push("The problem is scored, but is judged here as pass or fail.");
  }
  return lines;
}
