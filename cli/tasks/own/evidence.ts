// The last word before a verdict. A name may have nominated a test or a helper,
// but exit code 0 or 1 needs evidence, and the report says what it rests on.
import { equals } from "@std/bytes/equals";
import { plural } from "../../../lib/kit/text.ts";
import { buildHelper, flagProgram } from "../../helpers/build.ts";
import { withAdvice } from "../../helpers/checkers/advice.ts";
import { findDifference } from "../../helpers/checkers/words.ts";
import { HelperFault } from "../../helpers/helper.ts";
import { Reference } from "../../helpers/reference.ts";
import { isSameFile, readStart } from "../../io/files.ts";
import { Refusal, unlessRefused } from "../../io/refusal.ts";
import { countTokens, linesOf } from "../../io/text.ts";
import { isFile } from "../../io/walk.ts";
import type { Builds } from "../../programs/build/builds.ts";
import { isSaved, type Pair } from "../../testfiles/pairing.ts";
import { readRecord } from "../../testfiles/record.ts";
import { type Failed, unchecked } from "../task.ts";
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
    if (!checker?.doubt || differing === 0) return;
    const outputs = plural(differing, "output");
    this.notes.push(
      `This pass rests on the checker, since it accepted ${outputs} other than the answer.`,
      ...checker.doubt.split("\n"),
    );
  }

  async confirmFailure(failure: Failed): Promise<void> {
    const { input: { pair, seed }, question, result: { verdict } } = failure;
    if (pair?.rivals) await this.#doubtOwner(pair, failure);
    if (question.stage) await this.#doubtInteractor(failure);
    if (seed) await this.#doubtGenerator(failure);
    this.toolbox.confirm(verdict);
    if (verdict !== "WA") return;
    if (question.reference) await this.#doubtReference();
    else if (pair?.answer && isSaved(pair.input)) {
      await this.#doubtSaved(pair, failure);
    }
  }

  /** A test with no name may be that of the program that passes it. */
  async #doubtOwner(
    { input, answer, rivals, toVouch }: Pair,
    { question, result }: Failed,
  ): Promise<void> {
    const fails =
      `The program fails ${input} (${result.verdict}: ${result.message})`;
    if (!answer && rivals!.length > 0 && !this.toolbox.hasValidators) {
      throw new Refusal(
        `${fails}, but with no name and no answer, it may be another problem's input.\n${toVouch}`,
      );
    }
    for (const text of question.stage ? [] : rivals!) {
      const passes = async (): Promise<boolean> => {
        const program = flagProgram("reference", { text, origin: "flag" });
        const rival = new Reference(
          await buildHelper(program, this.toolbox.site),
        );
        const { seconds } = this.toolbox.site.judged.limits;
        const output = await rival.answer(question.inputBytes, input, {
          seconds,
        });
        return output !== undefined && !await question.whyWrong?.(output);
      };
      if (!await unlessRefused(passes())) continue;
      throw new Refusal([
        `${fails}, but ${text} passes it, so it may be that problem's test.`,
        toVouch,
      ].join("\n"));
    }
  }

  /** Until the two have talked, a found interactor may be for another problem. */
  async #doubtInteractor({ input, result, passes }: Failed): Promise<void> {
    const { interactor } = this.toolbox;
    const { doubt, isShared, toVouch } =
      this.toolbox.flags.helpers.interactor ?? {};
    const wasSaved = input.pair && readRecord(input.pair.input);
    if (!doubt || interactor!.hasTalked || wasSaved) return;
    const [sample] = await this.toolbox.samples.smallest();
    const isPlain = sample && await passes({
      ...unchecked(sample.input, sample.answer),
      whyWrong: (output) => withAdvice({}).whyWrong({ ...sample, output }),
    });
    if (sample ? !isPlain : !isShared) return;
    const sign = sample
      ? `passes ${sample.name} without it`
      : "is one of several here";
    throw interactor!.helper.fault(
      `has had no conversation with the program (${result.verdict}: ${result.message}), which ${sign}, so it may be another problem's. ${toVouch}`,
    );
  }

  /** No sample can show that a generator is right, but one can look unlike its input. */
  async #doubtGenerator({ input }: Failed): Promise<void> {
    const { generator, hasValidators } = this.toolbox;
    if (!generator || hasValidators) return;
    await generator.insistOnSeed(input.seed!, input.bytes.length);
    const { isShared, isStranger, toVouch } = this.toolbox.flags.helpers.gen ??
      {};
    if (!isShared) return;
    const widthOf = (text: Uint8Array): number =>
      countTokens(linesOf(text.subarray(0, 4096))[0] ?? text);
    const samples = await this.toolbox.samples.smallest();
    const widths = new Set(samples.map((sample) => widthOf(sample.input)));
    if (widths.size === 1 ? widths.has(widthOf(input.bytes)) : !isStranger) {
      return;
    }
    const start = shown(input.bytes);
    throw generator.helper.fault(
      `gave an input that fails, but no sample starts like it, so it may be another problem's:\n${start}\n${toVouch}`,
    );
  }

  async #doubtReference(): Promise<void> {
    const { text, doubt } = this.toolbox.flags.helpers.reference ?? {};
    const standing = await unlessRefused(this.toolbox.standing());
    if (standing instanceof HelperFault) {
      this.notes.push(`Note: ${standing.message.split("\n")[0]}`);
    } else if (standing === "untried" && doubt) {
      this.notes.push(
        `The reference ${text} is untried, since there is no sample small enough for it. It may be wrong, or another problem's.`,
      );
    }
  }

  /** A saved answer is only as right as the reference of its day. */
  async #doubtSaved(pair: Pair, { question, result }: Failed): Promise<void> {
    const { text, doubt } = this.toolbox.flags.helpers.reference ?? {};
    const { inputBytes, answer: saved, whyWrong } = question;
    const other = doubt && await this.answers.ofReference(inputBytes);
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
