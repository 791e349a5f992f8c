// The last word before a verdict. A name may have nominated a test or a helper,
// but exit code 0 or 1 needs evidence, and the report says what it rests on.
import { equals } from "@std/bytes/equals";
import { plural } from "../../../lib/kit/text.ts";
import { findDifference } from "../../helpers/checkers/words.ts";
import { HelperFault } from "../../helpers/helper.ts";
import { isSameFile, readStart } from "../../io/files.ts";
import { Refusal, unlessRefused } from "../../io/refusal.ts";
import { isFile } from "../../io/walk.ts";
import type { Builds } from "../../programs/build/builds.ts";
import { isSaved, type Pair } from "../../testfiles/pairing.ts";
import type { Failed } from "../task.ts";
import type { Answers } from "./answers.ts";
import { shown } from "./samples.ts";
import type { Toolbox } from "./toolbox.ts";

export class Evidence {
  readonly notes: string[] = [];

  constructor(private toolbox: Toolbox, private answers: Answers) {}

  async confirmPass(): Promise<void> {
    const { checker } = this.toolbox.flags.helpers;
    const { differing } = this.answers;
    await this.answers.insistOnOutput();
    this.toolbox.confirm("AC");
    if (
      isSameSource(
        this.answers.reference?.helper.builds,
        this.toolbox.site.judged,
      )
    ) {
      this.notes.push(
        "The reference is the program itself, so its answers cannot show a mistake.",
      );
    }
    if (checker?.origin !== "name" || differing === 0) return;
    const outputs = plural(differing, "output");
    this.notes.push(
      `This pass rests on the checker, since it accepted ${outputs} other than the answer.`,
    );
  }

  async confirmFailure(failure: Failed): Promise<void> {
    const { input: { pair, seed }, question, result: { verdict } } = failure;
    if (pair?.isUnnamed) {
      throw new Refusal(
        `The program fails ${pair.input}, which may be another problem's test.`,
      );
    }
    const { generator, hasValidators } = this.toolbox;
    if (seed && !hasValidators) {
      await generator?.insistOnSeed(seed, failure.input.bytes.length);
    }
    this.toolbox.confirm(verdict);
    if (verdict !== "WA") return;
    if (question.reference) await this.#doubtReference();
    else if (pair?.answer && isSaved(pair.input)) {
      await this.#doubtSaved(pair, failure);
    }
  }

  async #doubtReference(): Promise<void> {
    const { text, origin } = this.toolbox.flags.helpers.reference ?? {};
    const standing = await unlessRefused(this.toolbox.standing());
    if (standing instanceof HelperFault) {
      this.notes.push(`Note: ${standing.message.split("\n")[0]}`);
    } else if (standing === "untried" && origin === "name") {
      this.notes.push(
        `The reference ${text} is untried, since there is no sample small enough for it. It may be wrong, or another problem's.`,
      );
    }
  }

  /** A saved answer is only as right as the reference of its day. */
  async #doubtSaved(pair: Pair, { question, result }: Failed): Promise<void> {
    const { text, origin } = this.toolbox.flags.helpers.reference ?? {};
    const { inputBytes, answer: saved, whyWrong } = question;
    const other = origin === "name" &&
      await this.answers.ofReference(inputBytes);
    if (!other || typeof saved === "string" || !await whyWrong!(other)) return;
    const disagrees =
      `The reference ${text} disagrees with the saved answer in ${pair.answer}`;
    const isTwoToOne = !findDifference(other, result.stdout);
    if (await this.toolbox.standing() !== "passed" && !isTwoToOne) {
      this.notes.push(`${disagrees}, but is untried.`);
      return;
    }
    throw new Refusal([
      `${disagrees}, as the program does.`,
      `${pair.answer} has:\n${shown(saved)}`,
      `${text} gives:\n${shown(other)}`,
      `If that file is wrong, remove it. To judge by the reference, add --reference ${text}. To judge by the file, add --reference none.`,
    ].join("\n"));
  }
}

function isSameSource(reference: Builds | undefined, judged: Builds): boolean {
  const [ours, theirs] = [judged.request.path, reference?.request.path];
  if (!ours || !theirs || reference!.request.args?.length) return false;
  if (!isFile(ours) || !isFile(theirs)) return isSameFile(ours, theirs);
  return equals(readStart(ours), readStart(theirs));
}
