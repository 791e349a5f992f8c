// The control runs of ../trial.ts for an interactor. They show that it works on
// the very test whose failure is about to be blamed on the program.
import { type Doubt, helperOn } from "../../doubts/doubt.ts";
import { hashOf } from "../../io/text.ts";
import { unbuffered } from "../../programs/build/unbuffered.ts";
import { isCFamily, languageName } from "../../programs/endings.ts";
import type { Run } from "../../programs/run/run.ts";
import type { Transcript } from "../../programs/talk/transcript.ts";
import { buildAsHelper } from "../build.ts";
import { type Helper, unlessHelperFaults } from "../helper.ts";
import { NUMBER, WORD } from "../bad_outputs.ts";
import type {
  Call,
  Interact,
  Interaction,
  InteractionSettings,
  InteractorRunner,
} from "./runner.ts";
import * as replays from "./replays.ts";

/** How far from its end a conversation may have gone wrong. */
const LINES_BACK = [1, 2, 3];
const FRAME = /^\s+(File "|at ).*/gm;

export class Controls {
  /** It has been seen to wait for a program. */
  listens = false;
  #wasHeard = false;
  /** It has spoken first. A program can tell no test from another until it does. */
  #hasOpened = false;
  /** What the tests on which nothing was said mean, if it opens another. */
  #silences: Doubt[] = [];
  /** The signs that a failure on some test is the interactor's doing. */
  #findings: Doubt[] = [];
  #hasReplied = false;
  /** The hashes of the inputs on which it has waited for a program that says nothing. */
  #waitedOn = new Set<string>();

  constructor(private helper: Helper, private runner: InteractorRunner) {}

  /** Runs the interaction, and finds out whether the interactor is why both sides wait. */
  async interact(
    interact: Interact,
    settings: InteractionSettings,
  ): Promise<Interaction> {
    const interaction = await interact(settings);
    const { turns } = interaction.transcript;
    this.#wasHeard ||= interaction.bytesHeard > 0;
    this.#hasOpened ||= turns.startsWith("<");
    this.#hasReplied ||= turns.includes("><");
    if (interaction.program.exceeded !== "idle" || interaction.interactor) {
      return interaction;
    }
    if (turns === "") {
      const what =
        `says nothing on ${settings.name}, though it speaks first on another test`;
      this.#silences.push(this.#doubt(settings, what));
      if (this.#hasOpened) return interaction;
    }
    const sign = await this.#signOfBuffer(interaction, interact, settings);
    if (!sign) return interaction;
    const what = `leaves the program waiting on ${settings.name}, ${sign}`;
    const advice = "An interactor must flush its output after each line.";
    this.#findings.push(this.#doubt(settings, what, undefined, advice));
    return interaction;
  }

  doubts(): Doubt[] {
    return [...this.#findings, ...this.#hasOpened ? this.#silences : []];
  }

  #doubt(
    { input }: InteractionSettings,
    what: string,
    run?: Run,
    advice?: string,
  ): Doubt {
    const doubt = this.helper.doubt("failures", what, run, advice);
    return { ...doubt, subjects: [helperOn(input)] };
  }

  /** Whether it waits for a program that says nothing. */
  async waits(settings: InteractionSettings): Promise<boolean> {
    const interaction = await unlessHelperFaults(
      this.#replay(replays.MUTE, settings),
    );
    return interaction !== undefined && !interaction.interactor;
  }

  /** For a rejection. */
  async checkListening(
    { transcript, call }: Interaction,
    settings: InteractionSettings,
  ): Promise<void> {
    if (this.listens && />.*</.test(transcript.turns)) return;
    const test = hashOf(settings.input);
    if (this.#waitedOn.has(test)) return;
    const { interactor: run } = await this.#replay(replays.MUTE, settings);
    const why = this.listens ? "" : ", so we may have called it wrongly";
    this.listens = !run;
    if (!run) return void this.#waitedOn.add(test);
    const what =
      `ends on ${settings.name} before the program has said anything${why}`;
    this.#findings.push(this.#doubt(settings, what, run, call.how));
  }

  /** Whether it crashed on what the program said, and not on its own test. */
  async isProgramsCrash(
    crash: Run,
    transcript: Transcript,
    settings: InteractionSettings,
  ): Promise<boolean> {
    const traceOf = async (command: string[]): Promise<string | undefined> =>
      (await this.#replay(command, settings)).interactor?.stderr;
    const placeOf = (trace = ""): string => `${trace.match(FRAME)}`;
    // It then crashed on the end of its input.
    if (await traceOf(replays.heldOpen(transcript)) === undefined) return true;
    for (const count of LINES_BACK) {
      const traces: (string | undefined)[] = [];
      for (const line of [WORD, `${WORD} `.repeat(9), `? ${WORD}`, NUMBER]) {
        traces.push(
          await traceOf(replays.withLastLines(transcript, count, line)),
        );
      }
      // Other bad words crash it at that place, and it matters what is said.
      const places = traces.slice(0, -1).map(placeOf);
      const isThere = places.includes(placeOf(crash.stderr));
      if (isThere && new Set(traces).size > 1) return true;
    }
    return false;
  }

  async #replay(
    command: string[],
    settings: InteractionSettings,
  ): Promise<Interaction> {
    const interaction = await this.runner.replay(command, settings);
    interaction.transcript.discard();
    return interaction;
  }

  /** What shows that it has kept its words back, if anything does. */
  async #signOfBuffer(
    { transcript, bytesHeard }: Interaction,
    interact: Interact,
    settings: InteractionSettings,
  ): Promise<string | undefined> {
    const language = languageName(this.helper.builds.request);
    // We run Python unbuffered.
    if (language === "Python") return undefined;
    // Most others flush as they end, but what they then say may be a complaint.
    const control = isCFamily(language)
      ? await this.#interactUnbuffered(interact, settings)
      : !this.#wasHeard &&
        await this.#replay(replays.verbatim(transcript), settings);
    if (control && control.bytesHeard > bytesHeard) {
      return "with words still in its buffer";
    }
    const last = transcript.lastFrom("program");
    if (isCFamily(language) || this.#hasReplied || !last) return undefined;
    // One that only waits for the rest of a query does something when more comes.
    const more = replays.withLastLines(
      transcript,
      0,
      `${last}\n${last}\n${last}`,
    );
    const after = await this.#replay(more, settings);
    const isMute = !after.interactor && after.bytesHeard <= bytesHeard;
    return isMute ? "and has never replied, whatever it was told" : undefined;
  }

  async #interactUnbuffered(
    interact: Interact,
    settings: InteractionSettings,
  ): Promise<Interaction | undefined> {
    const { builds } = this.helper;
    const { flags = [] } = settings.prepare().program;
    const usual = await buildAsHelper(builds, flags);
    const other = await buildAsHelper(builds, [
      ...flags,
      ...unbuffered(builds).flags!,
    ]).catch(() => {});
    const prepare = (): Call => {
      const call = settings.prepare();
      const command = call.program.command.map((word) =>
        word === usual.command[0] ? other!.command[0] : word
      );
      return { ...call, program: { ...call.program, command } };
    };
    const interaction = other
      ? await interact({ ...settings, prepare })
      : undefined;
    interaction?.transcript.discard();
    return interaction;
  }
}
