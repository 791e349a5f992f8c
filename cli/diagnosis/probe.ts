// Runs a failing input again, in ways that show more, and weighs what they show.
import { progress } from "../io/terminal.ts";
import type { Builds } from "../programs/build/builds.ts";
import type { FileNames } from "../programs/place/file_names.ts";
import { forDiagnosis, withRoomFor } from "../programs/run/limits.ts";
import type { Program, Run, Talk } from "../programs/run/run.ts";
import type { Question, Verdict } from "../tasks/task.ts";
import { type Cause, findCause, locate } from "./cause.ts";
import type { Dialect, Finding, Sample, Symptom } from "./dialect.ts";
import { isSegfault } from "./stack.ts";

/** The length of an input that is no longer than this cannot explain a TLE. */
const SMALL_BYTES = 1000;
/**
 * On a small input, a recursion that fills this much stack need go no further.
 * Twice this must fit the limit: clang's report starts with a fork.
 */
const AMPLE_STACK_MB = 128;
const BRIEF_SECONDS = 6;
const MOST_SECONDS = 20;
/** With clang, about a quarter of the stops in a loop find no line. */
const MORE_SAMPLES = 6;
const SAMPLE_SECONDS = 0.5;

const RECURSION =
  "it was stopped far down a recursion through this line, which looks endless or too deep";
const LOOP =
  "time ran out on this line, and the input is small, so look for a loop that never ends or is far too long";

export interface Diagnosis {
  /** Absent if no probe found a line. */
  readonly cause?: Cause;
  /** The last probe that could be built, if any could. */
  readonly program?: Program;
}

interface Failed {
  readonly verdict: Verdict;
  readonly cause: Cause;
  readonly crash?: string;
  readonly talk?: Talk;
}

interface Look {
  readonly run: Run;
  readonly sample?: Sample;
  readonly cause: Cause;
}

function hasMissedLine({ sample, cause }: Look): boolean {
  return Boolean(sample?.trace) && cause.kind === "loop" && !cause.text;
}

/** Starts the build that `probe` needs for a WA, and for most else on a small input. */
export function buildAhead(dialect: Dialect, builds: Builds): void {
  const symptom = symptomOf(
    { verdict: "WA", cause: {} },
    new Uint8Array(0),
    builds,
  );
  const [variant] = dialect.probes(symptom);
  if (variant?.flags) builds.of(variant).catch(() => {});
}

export async function probe(
  dialect: Dialect,
  builds: Builds,
  question: Question,
  failure: Failed,
  files?: FileNames,
): Promise<Diagnosis> {
  const { inputBytes, answer, stage = builds.runner } = question;
  const given = builds.limits;
  const { verdict } = failure;
  const symptom = symptomOf(failure, inputBytes, builds);
  const stackMb = symptom.isSmall && verdict !== "WA"
    ? AMPLE_STACK_MB
    : Infinity;
  const variants = dialect.probes(symptom);
  let built: Program | undefined;
  for (const variant of variants) {
    const program = await builds.of(variant).catch(() => {});
    if (!program) continue;
    built = program;
    progress("Looking for the cause");
    const isLast = variant === variants.at(-1);
    const seconds = verdict === "TLE"
      ? Math.min(2 * given.seconds + 1, BRIEF_SECONDS)
      : Math.min(10 * given.seconds + 1, isLast ? MOST_SECONDS : BRIEF_SECONDS);
    const limits = withRoomFor(
      question,
      forDiagnosis(given, seconds, stackMb),
    );
    const look = async (seconds: number): Promise<Look> => {
      const bounds = { ...limits, seconds };
      const run = await stage.run(program, inputBytes, bounds, { files });
      run.talk?.transcript.discard();
      const sample = run.exceeded && dialect.readSample?.(run.stderr);
      // With no sample, the stop may have come in the middle of a report.
      const ended = dialect.readSample ? { ...run, exceeded: undefined } : run;
      const cause = sample
        ? locate(findingOf(sample, run, symptom), program)
        : findCause(ended, answer, program, dialect);
      return { run, sample, cause };
    };
    let seen = await look(seconds);
    for (let left = MORE_SAMPLES; left > 0 && hasMissedLine(seen); left--) {
      seen = await look(Math.min(seconds, SAMPLE_SECONDS));
    }
    const { run, sample, cause } = seen;
    if (cause.kind === "abort" && !isLast) continue;
    if (cause.text && explains(cause, symptom)) return { cause, program };
    if (!run.exceeded) break;
    // The plain build passed this limit too, so a lighter probe would.
    if (sample && verdict === "MLE") break;
  }
  return { program: built };
}

function symptomOf(
  { verdict, cause, crash, talk }: Failed,
  input: Uint8Array,
  { limits }: Builds,
): Symptom {
  return {
    verdict,
    isSmall: input.length + (talk?.bytesHeard ?? 0) <= SMALL_BYTES,
    hasCause: Boolean(cause.text),
    isSegfault: isSegfault({ crash }),
    memoryMb: limits.memoryMb,
  };
}

function findingOf(
  { trace, isDeep }: Sample,
  { exceeded }: Run,
  { isSmall }: Symptom,
): Finding {
  if (isSmall && isDeep) return { kind: "recursion", fault: RECURSION, trace };
  const isLate = exceeded === "time";
  if (isSmall && isLate) return { kind: "loop", fault: LOOP, trace };
  const when = isLate ? "time ran out" : `it passed the ${exceeded} limit`;
  return { kind: "place", fault: `this line was running when ${when}`, trace };
}

/** A probe is slower and larger than the program, so it can fail in ways of its own. */
function explains(
  { kind }: Cause,
  { verdict, isSmall, isSegfault }: Symptom,
): boolean {
  switch (kind) {
    case "overflow":
    case "recursion":
      return verdict === "MLE" || isSegfault || verdict === "TLE" && isSmall;
    case "allocation":
      return verdict === "MLE" || verdict === "RE";
    case "abort":
      return verdict === "RE";
    case "loop":
    case "place":
      return verdict === "TLE";
    default:
      return true;
  }
}
