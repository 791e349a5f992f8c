// Doubts about stored tests. A stored answer judges its own test, and a reference
// can only cast doubt on it.
import { dirname, resolve } from "@std/path";
import type { Doubt, Subject } from "../../doubts/doubt.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { HelperFault } from "../../helpers/helper.ts";
import { isBlank } from "../../io/text.ts";
import { isSaved, type Pair } from "../../testfiles/pairing.ts";
import type { Tried } from "../task.ts";
import type { Answers } from "./answers.ts";
import { contradicts } from "./samples.ts";

export class TestDoubts {
  readonly list: Doubt[];
  /** These files are in doubt themselves, and say nothing against a reference. */
  readonly flawedAnswers = new Set<string>();

  constructor(private answers: Answers, pairs: readonly Pair[]) {
    this.list = pairs.filter(({ isUnnamed }) => isUnnamed).map((pair) => ({
      kind: "unnamed test",
      file: pair.input,
      subjects: [`test ${pair.input}`],
      affects: "failures",
    }));
  }

  async examine(pair: Pair, checker: Checker, tried: Tried): Promise<void> {
    const { question, result: { verdict, stdout } } = tried;
    const { inputBytes: input, answer: stored, answerFile: file } = question;
    // The reference has had its say, or could have it only in a conversation.
    if (question.reference || question.stage) return;
    const { text: reference = "", origin } =
      this.answers.toolbox.flags.helpers.reference ?? {};
    const usesFile = file && (verdict === "AC" || verdict === "WA");
    const flaw = usesFile && pair.isFound && this.#flawOf(file, tried);
    const isAlwaysAsked = origin !== "name" || pair.isAlone;
    const isSavedFailure = isSaved(pair.input) && verdict !== "AC";
    const isAsked = isSavedFailure ||
      usesFile && (verdict === "WA" || flaw || isAlwaysAsked);
    const name = pair.input;
    const other = isAsked && await this.answers.secondOpinion(input, name);

    if (other instanceof HelperFault && isSavedFailure) {
      this.list.push({
        kind: "crash on saved failure",
        file: name,
        reference,
        subjects: [`test ${name}`],
        affects: "failures",
      });
    }
    if (!usesFile || typeof stored === "string") return;
    const test = { name, input, answer: stored };
    const hasOpinion = other instanceof Uint8Array;
    if (hasOpinion && !await contradicts(checker, test, other)) return;
    const answer = `answer ${file}` as const;
    if (flaw) {
      this.flawedAnswers.add(file);
      this.list.push({ kind: flaw, file, subjects: [answer], affects: "both" });
    }
    if (flaw || !hasOpinion) return;
    // An output that neither of them allows is wrong, whichever of them is right.
    const matters = verdict === "AC" ||
      await checker.accepts({ ...test, answer: other, output: stdout });
    const subjects: Subject[] = matters ? [answer] : [];
    // Another problem's test says nothing against this problem's reference.
    if (!pair.isUnnamed) subjects.push("reference");
    this.list.push({
      kind: "contradicted answer",
      file,
      reference,
      stored,
      other,
      subjects,
      affects: "both",
    });
  }

  /** What shows that a file which was only found may never have held the answer. */
  #flawOf(
    file: string,
    { question: { answer }, result: { filesWritten, stdout } }: Tried,
  ): "own output" | "empty answer" | undefined {
    const { path = "." } = this.answers.toolbox.site.judged.request;
    const written = filesWritten.flatMap((name) => [
      resolve(name),
      resolve(dirname(path), name),
    ]);
    if (written.includes(resolve(file))) return "own output";
    const isEmpty = typeof answer !== "string" && isBlank(answer);
    return isEmpty && !isBlank(stdout) ? "empty answer" : undefined;
  }
}
