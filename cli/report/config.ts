// What a config took, and what it left.
import { basename } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import { fitLine, plural } from "../../lib/kit/text.ts";
import type { Comment } from "../finding/comment.ts";
import type { Choices, Config } from "../finding/config.ts";
import type { Reason } from "../finding/tests.ts";
import { ROLES } from "../helpers/helper.ts";
import { shellLine } from "../io/words.ts";
import { flagWords } from "../usage/command.ts";

export function configLines(config: Config): string[] {
  const { cph, comment, choices } = config;
  const lacksChecker = cph?.hasChecker && !choices.checker;
  const taken = [...commentLines(choices, comment), ...foundLines(config)];
  return [
    ...taken.length > 0 ? [taken.join(". ")] : [],
    ...lacksChecker ? [`Not used: the checker that ${cph.path} names.`] : [],
    ...unusedLines(config),
    ...leftOutLines(config),
  ].map(escapeControls);
}

/** Less the flags that a typed one has beaten. */
export function commentLines(choices: Choices, comment?: Comment): string[] {
  const used = Object.entries(comment?.flags ?? {}).filter(([name, text]) =>
    choices[name] ? choices[name].origin === "comment" : text === "none"
  );
  const words = flagWords(Object.fromEntries(used));
  return words.length > 0
    ? [`From ${comment!.place}: ${shellLine(words)}`]
    : [];
}

function foundLines(
  { command, call, choices, tests = [], given, cph }: Config,
): string[] {
  const isJudge = command === "judge";
  // Where every test has an answer, it is asked only about a failure.
  const isIdle = (name: string): boolean =>
    name === "reference" && isJudge && tests.every((test) => test.answer);
  const taken = [...Object.keys(ROLES), "time-limit", "memory-limit"]
    .filter((name) =>
      /name|editor/.test(choices[name]?.origin ?? "") && !isIdle(name)
    )
    .map((name) => `--${name} ${choices[name]!.text}`);
  if (isJudge && !given && tests.length > 0) {
    const names = fitLine("", tests.map(({ name }) => name)).trim();
    taken.unshift(`${plural(tests.length, "test")} (${names})`);
  }
  if (taken.length === 0) return [];
  const source = cph ? ", with cph's file" : "";
  return [`Found beside ${call.operands[0]}${source}: ${taken.join(", ")}`];
}

/** A checker that lies there may accept outputs that a comparison of words rejects. */
function unusedLines({ unused, choices, options }: Config): string[] {
  if (choices.interactor || options.tolerance !== undefined) return [];
  return unused.filter(({ role }) => role === "checker").map(({ path }) =>
    `Not used: ${path}. To use it, add ${shellLine(["--checker", path])}`
  );
}

export function leftOutLines({ leftOut, call }: Config): string[] {
  const program = basename(call.operands[0] ?? "");
  const groups = Map.groupBy(leftOut, ({ reason }) => whyLeft(reason, program));
  return Array.from(groups, ([why, tests]) => {
    return `Left out ${tests.map(({ path }) => path).join(", ")}: ${why}.`;
  });
}

function whyLeft(reason: Reason, program: string): string {
  switch (reason.kind) {
    case "other program":
      return `it has the name of ${reason.program}`;
    case "twin": {
      const isLonger = reason.program.length >= program.length;
      const twin = isLonger ? reason.program : program;
      const renamed = twin.replace(/\d+(?=\.\w+$|$)/, "_$&");
      return `it has the name of ${reason.program}. If both are for one problem, rename ${twin} to ${renamed}`;
    }
    case "saved":
      return `it was saved for ${reason.program}`;
    case "other samples":
      return `it was saved for ${reason.program}, with other samples`;
    case "other letter":
      return "it has another problem's letter";
    case "no name or answer":
      return "it has no answer and no program's name";
    case "not in the comment":
      return "the comment's --tests does not name it";
  }
}

/** For the end of the verdict's line. */
export function leftOutCount({ leftOut: { length } }: Config): string {
  return length > 0 ? `, with ${plural(length, "test")} left out` : "";
}
