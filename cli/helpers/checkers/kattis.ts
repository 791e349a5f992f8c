// Asks a package's output validator about an output, in the way of Kattis.
import { join } from "@std/path";
import { readStart } from "../../io/files.ts";
import { cleanText } from "../../io/text.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Helper } from "../helper.ts";
import {
  type Case,
  type CheckerProgram,
  MOST_MESSAGE,
  type Reply,
} from "./checker.ts";

const DECISIONS: Readonly<Record<number, Reply["decision"]>> = {
  42: "accepts",
  43: "rejects",
};

export class KattisChecker implements CheckerProgram {
  #input: string;
  #answer: string;
  #feedback: string;

  constructor(readonly helper: Helper) {
    const folder = helper.makeFolder();
    this.#input = join(folder, "test.in");
    this.#answer = join(folder, "test.ans");
    this.#feedback = join(folder, "feedback/");
  }

  async ask(given: Case, isBrief = false): Promise<Reply> {
    renew(this.#input, given.input);
    renew(this.#answer, given.answer);
    removeAll(this.#feedback);
    Deno.mkdirSync(this.#feedback);
    const args = [
      this.#input,
      this.#answer,
      this.#feedback,
      ...given.args ?? [],
    ];
    const run = await this.helper.run(cleanText(given.output), {
      args,
      isBrief,
    });
    const decision = !run.exceeded && DECISIONS[run.exitCode] || "none";
    const message = this.#read("judgemessage.txt") ||
      this.#read("teammessage.txt");
    // A fault shows its stderr, so what it wrote to its files goes there too.
    const said = [run.stderr, this.#read("judgeerror.txt"), message];
    const stderr = said.filter(Boolean).join("\n");
    const words = message ||
      "the output validator rejects it, and gives no reason";
    return {
      decision,
      words: decision === "rejects" ? words : message,
      run: { ...run, stderr },
    };
  }

  convention(): string {
    return "An output validator exits 42 to accept an output, and 43 to reject it.";
  }

  #read(name: string): string {
    const bytes = readStart(join(this.#feedback, name), MOST_MESSAGE);
    return new TextDecoder().decode(bytes).trim().replace(/\s*\n\s*/g, " ");
  }
}
