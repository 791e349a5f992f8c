// Asks a package's output validator about an output, in the way of Kattis.
import { join } from "@std/path";
import { readStart } from "../../io/files.ts";
import { cleanText } from "../../io/text.ts";
import { removeAll } from "../../io/walk.ts";
import type { Files } from "./testlib.ts";
import type { Helper } from "../helper.ts";

const ACCEPTS = 42;
const REJECTS = 43;
const MOST_MESSAGE = 300;
const CONVENTION =
  "An output validator exits 42 to accept an output, and 43 to reject it.";

export class OutputValidator {
  #folder: string;

  constructor(private helper: Helper) {
    this.#folder = helper.makeFolder();
  }

  async whyWrong(
    { input, output, answer }: Files,
    subject: string,
    extra: readonly string[],
  ): Promise<string | undefined> {
    const [inputPath, answerPath, feedback] = [
      "test.in",
      "test.ans",
      "feedback/",
    ].map((name) => join(this.#folder, name));
    Deno.writeFileSync(inputPath, input);
    Deno.writeFileSync(answerPath, answer);
    removeAll(feedback);
    Deno.mkdirSync(feedback);
    const args = [inputPath, answerPath, feedback, ...extra];
    const run = await this.helper.run(cleanText(output), { args });
    const read = (name: string): string =>
      new TextDecoder().decode(readStart(join(feedback, name), MOST_MESSAGE))
        .trim().replace(/\s*\n\s*/g, " ");
    if (!run.exceeded && run.exitCode === ACCEPTS) return undefined;
    const message = read("judgemessage.txt") || read("teammessage.txt");
    if (!run.exceeded && run.exitCode === REJECTS) {
      return message || "the output validator rejects it, and gives no reason";
    }
    const said = [read("judgeerror.txt"), message].filter(Boolean).map((line) =>
      `  ${line}`
    );
    throw this.helper.failure(run, subject, [...said, CONVENTION].join("\n"));
  }
}
