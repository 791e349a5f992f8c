// The ways in which the user's interactor gets its test.
import { join } from "@std/path";
import { isFile, removeAll, renew } from "../../io/walk.ts";
import type { Posed } from "../checkers/checker.ts";
import { placesSeed } from "../generators/calls.ts";
import type { Hooked } from "../generators/hooks.ts";
import type { Draws } from "../generators/tape.ts";
import type { Helper } from "../helper.ts";
import { type Call, fillIn, PROGRAM } from "./meetings.ts";
import { readSecret } from "./secret.ts";

const INPUT = "{input}";
/** Sizes are drawn first, so later draws are not worth editing. */
const MOST_EDITED = 12;

export class Calls {
  /** Only for a secret: whether the seed is also its last argument. */
  takesSeed: boolean;
  /** The build whose random numbers are ours, once a secret has needed it. */
  hooked: Hooked | undefined;
  #input: string;
  #output: string;
  #answer: string;

  constructor(private helper: Helper) {
    const folder = helper.makeFolder();
    this.#input = join(folder, "input");
    this.#output = join(folder, "output");
    this.#answer = join(folder, "answer");
    this.takesSeed = placesSeed(helper.text);
  }

  prepare({ input, answer, hasNoAnswer }: Posed): Call {
    const { program, text } = this.helper;
    removeAll(this.#output);
    const secret = readSecret(input);
    if (secret) {
      const { seed, draws } = secret;
      const mostReported = Math.max(MOST_EDITED, draws.length);
      this.hooked!.tape?.write({ seeds: seed, draws, mostReported });
      return { program: this.hooked!, seed: this.takesSeed ? seed : undefined };
    }
    renew(this.#input, input);
    renew(this.#answer, answer);
    if (text.includes(INPUT)) {
      const command = fillIn(program.command, INPUT, this.#input);
      return { program: { ...program, command } };
    }
    if (text.includes(PROGRAM)) return { program, stdin: input };
    const paths = [this.#input, this.#output];
    if (!hasNoAnswer) paths.push(this.#answer);
    return { program: { ...program, command: [...program.command, ...paths] } };
  }

  /** So that the user can do the same. */
  describe({ input, hasNoAnswer }: Posed): string {
    const { text } = this.helper;
    const secret = readSecret(input);
    const start = `It ran as: ${text}`;
    if (secret) {
      const seed = this.takesSeed && !placesSeed(text) ? ` ${secret.seed}` : "";
      return `${start}${seed}, to draw its own secret. If it needs a test, give --tests, --from or --gen.`;
    }
    if (text.includes(INPUT)) {
      return `${start}, with the test's path for ${INPUT}.`;
    }
    if (text.includes(PROGRAM)) {
      return `${start}, with the test on stdin. ${INPUT} would stand for its path.`;
    }
    const paths = hasNoAnswer ? "INPUT OUTPUT" : "INPUT OUTPUT ANSWER";
    return `${start} ${paths}, with those paths as arguments, as in testlib. If it starts the program itself, put ${PROGRAM} among its arguments.`;
  }

  /** What the last run wrote for a checker. */
  readOutput(): Uint8Array {
    const path = this.#output;
    return isFile(path) ? Deno.readFileSync(path) : new Uint8Array(0);
  }

  /** The first draws of the last run on a secret, if they can be edited. */
  readDraws(): Draws | undefined {
    return this.hooked?.tape?.read()?.draws;
  }
}
