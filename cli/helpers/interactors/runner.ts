// Starts an interactor and a program together, with the relay between them.
import { join } from "@std/path";
import { Queue } from "../../io/queue.ts";
import { infoOf, removeAll } from "../../io/walk.ts";
import { type Limits, talkSecondsOf } from "../../programs/run/limits.ts";
import type { Extras, Program, Run, Stage } from "../../programs/run/run.ts";
import { Conversation, type Ending } from "../../programs/talk/conversation.ts";
import { Relay } from "../../programs/talk/relay.ts";
import { Transcript } from "../../programs/talk/transcript.ts";
import type { Hooked } from "../generators/hooks.ts";
import { type Helper, withLostThread } from "../helper.ts";

/** Among an interactor's arguments, it says that this starts the program itself. */
export const PROGRAM = "{program}";

/**
 * What such a tool gets in the program's place. It ends when the program's output
 * does. It finds the pipes beside itself, so that no path becomes shell syntax.
 */
const STAND_IN = `#!/bin/sh
cd "\${0%/*}" || exit
test -d started && mkdir -p started/again && exit 1
mkdir started
exec 3<&0
cat <&3 >from-interactor 2>/dev/null &
exec cat <to-interactor 3<&-
`;

const REPLAY_SECONDS = 2;
const NOTHING = new Uint8Array(0);

/** How an interactor is started for one conversation. */
export interface Call {
  /** With all of its arguments but the seed. */
  readonly program: Hooked;
  readonly seed?: number;
  /** Only for one that starts the program. */
  readonly stdin?: Uint8Array;
  /** A sentence, so that the user can do the same. Absent if a format says how. */
  readonly how?: string;
}

export interface InteractionSettings {
  /** What a message calls the test. */
  readonly name: string;
  readonly input: Uint8Array;
  /** Writes the interactor's files. */
  prepare(): Call;
  accepts(interactor: Run): boolean;
  /** Its time limit, if not the usual one. */
  readonly seconds?: number;
  /** We must know whether it gave its verdict before its input ended. */
  readonly holdsEnd?: boolean;
}

export interface Interaction extends Ending {
  readonly transcript: Transcript;
  readonly bytesHeard: number;
  readonly call: Call;
}

/** Runs an interaction with the program that a stage was asked to run. */
export type Interact = (settings: InteractionSettings) => Promise<Interaction>;

export class InteractorRunner {
  #folder: string;
  #relay: Relay;
  #count = 0;
  #queue = new Queue();
  #silences = { hasDeadlocked: false, longestSeconds: 0 };

  constructor(private helper: Helper) {
    this.#folder = helper.makeFolder();
    this.#relay = new Relay(this.#folder, helper.builds.runner.closing);
    Deno.writeTextFileSync(this.#standIn, STAND_IN, { mode: 0o755 });
  }

  /** Interactions share their files, so each is run and read within a turn. */
  stage(judge: (interact: Interact) => Promise<Run>): Stage {
    return {
      run: (program, _input, limits, extras) => {
        const interact: Interact = (settings) =>
          this.interact(program, limits, settings, extras);
        return this.#queue.add(() => judge(interact));
      },
    };
  }

  /** Runs an interaction with a script of ours, which takes no time to think. */
  replay(
    command: string[],
    settings: InteractionSettings,
  ): Promise<Interaction> {
    const limits = { ...this.helper.builds.limits, seconds: REPLAY_SECONDS };
    return this.interact({ command, isOneOff: true }, limits, settings);
  }

  async interact(
    program: Program,
    limits: Limits,
    settings: InteractionSettings,
    extras: Extras = {},
  ): Promise<Interaction> {
    const path = join(this.#folder, `transcript-${++this.#count}`);
    // A contest does not set this, and it would hide a forgotten flush.
    const env = { PYTHONUNBUFFERED: "", ...program.env };
    const judged = { ...program, env };
    let ending: Ending | undefined;
    let call: Call | undefined;
    const run = await this.helper.builds.runner.inTurn(
      judged,
      extras,
      async () => {
        await this.#relay.open(path);
        try {
          call = settings.prepare();
          ending = await this.#follow(judged, limits, call, settings, extras);
          return ending.program;
        } finally {
          await this.#relay.close();
        }
      },
    );
    const transcript = new Transcript(path);
    const bytesHeard = this.#relay.bytesFrom("interactor");
    return { ...ending, program: run, transcript, bytesHeard, call: call! };
  }

  async #follow(
    judged: Program,
    limits: Limits,
    { program, seed, stdin = NOTHING }: Call,
    { name, accepts, seconds, holdsEnd }: InteractionSettings,
    { stop }: Extras,
  ): Promise<Ending> {
    const { builds, folder } = this.helper;
    const { runner } = builds;
    const { pipes } = this.#relay;
    const isTool = program.command.some((word) => word.includes(PROGRAM));
    const own = {
      ...program,
      command: fillIn(program.command, PROGRAM, this.#standIn),
      env: { PYTHONUNBUFFERED: "1", ...program.env },
    };
    const ownLimits = {
      ...builds.limits,
      seconds: seconds ?? builds.limits.seconds,
    };
    removeAll(this.#started);
    const [interactor, running] = await Promise.all([
      runner.start(own, stdin, ownLimits, {
        seed,
        pipes: isTool ? undefined : pipes.interactor,
      }),
      runner.start(judged, NOTHING, limits, { pipes: pipes.program }),
    ]);
    const parties = { interactor, program: running };
    const isAccepted = (run: Run): boolean => accepts(withLostThread(run));
    const talk = new Conversation(
      this.#relay,
      parties,
      isAccepted,
      this.#silences,
      stop,
    );
    const ending = await talk.follow(holdsEnd);
    if (!ending.interactor) return ending;
    if (ending.interactor.exceeded === "talk") {
      const most = talkSecondsOf(limits);
      throw this.helper.fault(
        `replies so slowly that ${name} takes over ${most} s`,
      );
    }
    const stderr = folder.withUsersPaths(ending.interactor.stderr);
    const run = withLostThread({ ...ending.interactor, stderr });
    if (isTool) this.#requireOneStart(run);
    return { ...ending, interactor: run };
  }

  #requireOneStart(run: Run): void {
    if (!infoOf(this.#started)) {
      throw this.helper.fault(`ended without starting ${PROGRAM}`, run);
    }
    if (infoOf(join(this.#started, "again"))) {
      throw this.helper.fault(
        `started ${PROGRAM} again, and we hold only one conversation for a test`,
        run,
      );
    }
  }

  get #standIn(): string {
    return join(this.#folder, "program");
  }

  get #started(): string {
    return join(this.#folder, "started");
  }
}

export function fillIn(
  words: readonly string[],
  place: string,
  text: string,
): string[] {
  return words.map((word) => word.replaceAll(place, () => text));
}

/** The program's run, as the judge wants it. */
export function runOf(
  { program, interactor, transcript, bytesHeard }: Interaction,
  rejection: string | undefined,
  stdout: Uint8Array,
): Run {
  const hasPassed = !rejection && !program.crash && !program.exceeded;
  // A long search would otherwise fill the disk.
  if (hasPassed) transcript.discard();
  else transcript.cut();
  const talk = { transcript, bytesHeard, rejection, isCutOff: !interactor };
  return { ...program, stdout, filesWritten: [], talk };
}
