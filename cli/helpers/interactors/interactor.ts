// An interactor, which is the user's or a package's.
import type { Doubt } from "../../doubts/doubt.ts";
import { isBlank } from "../../io/text.ts";
import type { Stage } from "../../programs/run/run.ts";
import type { Transcript } from "../../programs/talk/transcript.ts";
import type { Case, Checker, Posed, Protocol } from "../checkers/checker.ts";
import type { Draws } from "../generators/tape.ts";
import { type Helper, unlessHelperFaults } from "../helper.ts";
import { conventionOf, type Reply } from "../reply.ts";
import { Controls } from "./controls.ts";
import {
  type Call,
  type Interaction,
  type InteractionSettings,
  InteractorRunner,
  runOf,
} from "./runner.ts";
import { AcceptanceTrial, type Accepted, type Replay } from "./acceptance.ts";

/** Such a crash is a way to reject, if a control shows that the program caused it. */
const BAD_WORDS =
  /EOFError|ValueError|NumberFormat|InputMismatch|NoSuchElement|BrokenPipe/;

/** A format that says how to call it has only `callFor`. The rest is in calls.ts. */
interface InteractorProtocol extends Protocol {
  callFor(given: Posed): Call;
  settle?(given: Posed, works: () => Promise<boolean>): Promise<void>;
  readOutput?(): Uint8Array;
  readDraws?(): Draws | undefined;
}

interface Partners {
  /** It judges what the interactor writes to its OUTPUT. */
  readonly checker?: Checker;
  /** An accepted submission, whose score is the one to reach. */
  findJury?(): Promise<Helper | undefined>;
}

/** What the last conversation showed of its secret. */
export interface Heard {
  readonly transcript: Transcript;
  readonly draws?: Draws;
}

/** An interaction, with what the interactor wrote for a checker. */
interface InteractionWithOutput extends Interaction {
  readonly output: Uint8Array;
}

export class Interactor implements Checker {
  lastHeard: Heard | undefined;
  /** It has accepted the program, or the program has gone on after a reply. */
  hasTalked = false;
  #runner: InteractorRunner;
  #controls: Controls;
  #acceptance: AcceptanceTrial;

  constructor(
    readonly helper: Helper,
    private protocol: InteractorProtocol,
    private partners: Partners = {},
  ) {
    this.#runner = new InteractorRunner(helper);
    this.#controls = new Controls(helper, this.#runner);
    this.#acceptance = new AcceptanceTrial(helper);
  }

  stageFor(given: Posed): Stage {
    const { protocol } = this;
    return this.#runner.stage(async (interact) => {
      const settings = this.#settingsFor(given);
      const holdsEnd = this.#acceptance.takesCutOff;
      await protocol.settle?.(given, () => this.#controls.waits(settings));
      const interaction = this.#withOutput(
        await this.#controls.interact(interact, { ...settings, holdsEnd }),
      );
      const { transcript, interactor } = interaction;
      this.lastHeard = { transcript, draws: protocol.readDraws?.() };
      const rejection = interactor &&
        await this.#rejection(protocol.replyOf(interactor), interaction, given);
      this.hasTalked ||= />.*<.*>/.test(transcript.turns) ||
        interactor !== undefined && !rejection;
      return runOf(interaction, rejection, interaction.output);
    });
  }

  whyWrong({ talk }: Case): Promise<string | undefined> {
    return Promise.resolve(talk?.rejection);
  }

  /** Only a conversation can be wrong, and no text. */
  accepts(): Promise<boolean> {
    return Promise.resolve(true);
  }

  doubts(): Doubt[] {
    return [
      ...this.#controls.doubts(),
      ...this.#acceptance.doubt ? [this.#acceptance.doubt] : [],
      ...this.partners.checker?.doubts?.() ?? [],
    ];
  }

  notes(isWrongAnswer: boolean): string[] {
    return [
      ...isWrongAnswer ? [] : this.#acceptance.notes,
      ...this.partners.checker?.notes(false) ?? [],
      ...this.protocol.notes?.() ?? [],
      ...this.helper.notes(),
    ];
  }

  #settingsFor(given: Posed, seconds?: number): InteractionSettings {
    return {
      name: given.name,
      input: given.input,
      prepare: () => this.protocol.callFor(given),
      accepts: (run) => this.protocol.replyOf(run).decision === "accepts",
      seconds,
    };
  }

  async #rejection(
    reply: Reply,
    interaction: InteractionWithOutput,
    given: Posed,
  ): Promise<string | undefined> {
    const { decision, words, run } = reply;
    const { codes } = this.protocol;
    const { how = "" } = interaction.call;
    // One that loops at the end of its input gets little more time than this took.
    const settings = this.#settingsFor(given, 1 + 3 * run.seconds);
    const isProgramsCrash = decision === "crashes" && BAD_WORDS.test(words) &&
      await this.#controls.isProgramsCrash(
        run,
        interaction.transcript,
        settings,
      );
    if (decision === "rejects") {
      await this.#controls.checkListening(interaction, settings);
    }
    if (decision === "rejects" || isProgramsCrash) {
      return words || `the interactor gave ${run.crash}`;
    }
    if (decision !== "accepts") {
      const advice = `${conventionOf(codes, run)}\n${how}`.trim();
      throw this.helper.failure(run, given.name, advice);
    }
    this.#controls.listens = true;
    const { crash, exceeded } = interaction.program;
    if (crash || exceeded || given.isReference) return undefined;
    const reason = await this.#shortfall(reply, given) ??
      await this.#check(interaction, given);
    // Any program may end with 0, but another code is given on purpose.
    if (!reason && codes.accepts === 0) {
      const accepted = this.#accepted(interaction);
      await this.#acceptance.check(accepted, this.#replay(given, settings));
    }
    return reason;
  }

  /** Why its score is too low, if it is. */
  async #shortfall(reply: Reply, given: Posed): Promise<string | undefined> {
    if (reply.score === undefined || given.scoring?.isIgnored) return undefined;
    const jury = await this.partners.findJury?.();
    const settings = this.#settingsFor(given);
    const interaction = jury &&
      await this.#runner.interact(jury.program, jury.builds.limits, settings);
    interaction?.transcript.discard();
    const jurys = interaction?.interactor &&
      this.protocol.replyOf(interaction.interactor);
    const scored = this.protocol.withScore!(reply, jurys?.score, given.scoring);
    return scored.decision === "rejects" ? scored.words : undefined;
  }

  #withOutput(interaction: Interaction): InteractionWithOutput {
    const output = this.protocol.readOutput?.() ?? new Uint8Array(0);
    return { ...interaction, output };
  }

  async #check(
    talk: InteractionWithOutput,
    given: Posed,
  ): Promise<string | undefined> {
    const { output } = talk;
    return await this.partners.checker?.whyWrong({ ...given, output, talk });
  }

  #accepted(
    { interactor, transcript, wasToldOfEnd, output }: InteractionWithOutput,
  ): Accepted {
    const lacksChecker = !this.partners.checker && !isBlank(output);
    const { words } = this.protocol.replyOf(interactor!);
    const said = `${words}\n${transcript.lastFrom("interactor") ?? ""}`;
    return { transcript, words, said, lacksChecker, wasToldOfEnd };
  }

  #replay(given: Posed, settings: InteractionSettings): Replay {
    return async (command) => {
      const interaction = this.#withOutput(
        await this.#runner.replay(command, settings),
      );
      const { interactor, transcript } = interaction;
      const isAccepted = interactor && settings.accepts(interactor);
      const accepted = isAccepted ? this.#accepted(interaction) : undefined;
      transcript.discard();
      const check = async (): Promise<Accepted | undefined> =>
        await this.#check(interaction, given) ? undefined : accepted;
      return accepted && unlessHelperFaults(check());
    };
  }
}
