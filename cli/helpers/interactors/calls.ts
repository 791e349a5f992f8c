// The protocol of the user's interactor: the ways in which it gets its test, and an
// exit code that is read as a testlib checker's.
import { join } from "@std/path";
import { isFile, removeAll, renew } from "../../io/walk.ts";
import type { Run } from "../../programs/run/run.ts";
import type { Posed } from "../checkers/checker.ts";
import { replyOf } from "../checkers/testlib.ts";
import { placesSeed } from "../generators/calls.ts";
import { buildWithHooks, type Hooked } from "../generators/hooks.ts";
import type { Draws } from "../generators/tape.ts";
import type { Helper } from "../helper.ts";
import { INTERACTOR, lastLinesOf, type Reply } from "../reply.ts";
import { type Call, fillIn, PROGRAM } from "./runner.ts";
import { readSecret } from "./secret.ts";

const INPUT = "{input}";
/** Sizes are drawn first, so later draws are not worth editing. */
const MOST_EDITED = 12;
/** A tool may print the whole conversation, and its verdict comes last. */
const LAST_LINES = 3;

export class Calls {
  readonly codes = INTERACTOR;
  /** Only for a secret: whether the seed is also its last argument. */
  #takesSeed: boolean;
  /** The build whose random numbers are ours, once a secret has needed it. */
  #hooked: Hooked | undefined;
  #input: string;
  #output: string;
  #answer: string;

  constructor(private helper: Helper) {
    const folder = helper.makeFolder();
    this.#input = join(folder, "input");
    this.#output = join(folder, "output");
    this.#answer = join(folder, "answer");
    this.#takesSeed = placesSeed(helper.text);
  }

  /** An argument may mean anything to it, so it gets the seed there only if it must. */
  async settle({ input }: Posed, works: () => Promise<boolean>): Promise<void> {
    if (this.#hooked || !readSecret(input)) return;
    this.#hooked = await buildWithHooks(this.helper.builds);
    if (this.#takesSeed || await works() && this.readDraws()) return;
    this.#takesSeed = true;
    this.#takesSeed = await works();
  }

  callFor({ input, answer, hasNoAnswer }: Posed): Call {
    const { program, text } = this.helper;
    const ranAs = `It ran as: ${text}`;
    removeAll(this.#output);
    const secret = readSecret(input);
    if (secret) {
      const { seed, draws } = secret;
      const mostReported = Math.max(MOST_EDITED, draws.length);
      const last = this.#takesSeed && !placesSeed(text) ? ` ${seed}` : "";
      this.#hooked!.tape?.write({ seeds: seed, draws, mostReported });
      return {
        program: this.#hooked!,
        seed: this.#takesSeed ? seed : undefined,
        how:
          `${ranAs}${last}, to draw its own secret. If it needs a test, give --tests, --from or --gen.`,
      };
    }
    renew(this.#input, input);
    renew(this.#answer, answer);
    if (text.includes(INPUT)) {
      const command = fillIn(program.command, INPUT, this.#input);
      const how = `${ranAs}, with the test's path for ${INPUT}.`;
      return { program: { ...program, command }, how };
    }
    if (text.includes(PROGRAM)) {
      const how =
        `${ranAs}, with the test on stdin. ${INPUT} would stand for its path.`;
      return { program, stdin: input, how };
    }
    const command = [...program.command, this.#input, this.#output];
    if (!hasNoAnswer) command.push(this.#answer);
    const paths = hasNoAnswer ? "INPUT OUTPUT" : "INPUT OUTPUT ANSWER";
    const how =
      `${ranAs} ${paths}, with those paths as arguments, as in testlib. If it starts the program itself, put ${PROGRAM} among its arguments.`;
    return { program: { ...program, command }, how };
  }

  /** A failed assertion is a way to reject. */
  replyOf(run: Run): Reply {
    const reply = replyOf(run);
    const hasCrashed = reply.decision === "crashes";
    const words = hasCrashed ? reply.words : lastLinesOf(run, LAST_LINES);
    const hasAborted = hasCrashed || run.crash === "killed by SIGABRT";
    const rejects = hasAborted && /Assertion/.test(words) ||
      (reply.score ?? 1) < 1;
    return { run, decision: rejects ? "rejects" : reply.decision, words };
  }

  /** What the last run wrote for a checker. */
  readOutput(): Uint8Array {
    const path = this.#output;
    return isFile(path) ? Deno.readFileSync(path) : new Uint8Array(0);
  }

  /** The first draws of its last run on a secret, if they can be edited. */
  readDraws(): Draws | undefined {
    return this.#hooked?.tape?.read()?.draws;
  }
}
