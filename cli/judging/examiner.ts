// Gathers every doubt of a command in one list, and says what each result rests on.
import { mayBeOverflow } from "../diagnosis/stack.ts";
import { type Doubt, helperOn, type Subject } from "../doubts/doubt.ts";
import { type Basis, type Outcome, outcomeOf } from "../doubts/outcome.ts";
import { unlessRefused } from "../io/refusal.ts";
import type { OpenTask, Question, Tried } from "../tasks/task.ts";
import type { Judge, Result } from "./judge.ts";

export class Examiner {
  /** Those that only more runs of the program could show. */
  #own: Doubt[] = [];

  /** With `trust`, there are no doubts. */
  constructor(
    private judge: Judge,
    private task: OpenTask,
    private trust: boolean,
  ) {}

  doubts(): Doubt[] {
    return this.trust ? [] : [...this.task.doubts(), ...this.#own];
  }

  /** Looks for doubts about a result, and returns what that rests on. */
  async examine(tried: Tried & { result: Result }): Promise<Basis> {
    const basis = basisOf(tried);
    if (this.trust) return basis;
    await this.task.examine(tried);
    if (basis.hasFailed) await unlessRefused(this.#tryUnedited(tried));
    if (basis.restsOn.includes("stack")) {
      await this.#checkStack(tried.question, tried.result);
    }
    return basis;
  }

  outcomeOf(results: readonly Basis[]): Outcome {
    return outcomeOf(results, this.doubts());
  }

  isSureFailure(result: Basis): boolean {
    return this.outcomeOf([result]).kind === "fail";
  }

  async #checkStack(question: Question, result: Result): Promise<void> {
    const { judge } = this;
    const stackMb = await judge.stackCap();
    const isKnown = this.#own.some(({ kind }) => kind === "small stack");
    if (!stackMb || isKnown) return;
    const { cause } = await judge.diagnose(question, result);
    const isOverflow = cause.kind === "overflow" || cause.kind === "recursion";
    if (cause.text && !isOverflow) return;
    this.#own.push({
      kind: "small stack",
      file: judge.builds.request.path ?? "the program",
      stackMb,
      memoryMb: judge.usualLimits.memoryMb,
      subjects: ["stack"],
      affects: "failures",
    });
  }

  async #tryUnedited({ input }: Tried): Promise<void> {
    const question = await input.poseUnedited?.() ?? "invalid";
    if (question === "invalid") return;
    const { verdict, talk } = await this.judge.test(question, true);
    talk?.transcript.discard();
    if (verdict !== "AC") return;
    const file = input.pair!.input;
    this.#own.push({
      kind: "unchecked edit",
      file,
      subjects: [`test ${file}`],
      affects: "failures",
    });
  }
}

export function basisOf(
  { input, question, result }: Tried,
): Basis {
  const { verdict } = result;
  const { pair, seed } = input.base ?? input;
  const restsOn: Subject[] = [];
  if (pair) restsOn.push(`test ${pair.input}`);
  if (seed) restsOn.push("generator");
  if (question.stage) restsOn.push("interactor");
  if (verdict === "RE" && mayBeOverflow(result)) restsOn.push("stack");
  // A crash or a limit is one whatever the answer is.
  if (question.whyWrong && (verdict === "AC" || verdict === "WA")) {
    restsOn.push("checker");
    if (question.answerFile) restsOn.push(`answer ${question.answerFile}`);
    else if (question.reference) restsOn.push("reference");
  }
  const isHelpersWord = verdict === "WA" || verdict === "TLE" && question.stage;
  if (isHelpersWord) restsOn.push(helperOn(question.inputBytes));
  return { hasFailed: verdict !== "AC", restsOn };
}
