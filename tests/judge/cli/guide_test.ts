import { assert, assertEquals } from "@std/assert";
import { NO_GXX, NO_PYTHON, NO_TIME, systemTest } from "../../support.ts";
import { followGuide } from "./guide.ts";

const BUSY = /, with only .* the machine is busy$/;

/** Times vary, and on a slow machine so does how far an input is shrunk. */
function keyLines(lines: string[]) {
  const kept = lines.filter((line) => /^\S/.test(line) && line !== "...");
  return kept.map((line) => line.replace(BUSY, "")).map((line) =>
    /^(Accepted|Not accepted|Results)/.test(line)
      ? line
      : line.replace(/(?<![\w.]:|\d)-?\d[\d.]*/g, "N")
  );
}

systemTest(
  "Each command of the guide ends and prints as the guide shows",
  async (home) => {
    let count = 0;
    for await (const { line, shown, real } of followGuide(home)) {
      const context = [`$ ${line}`, ...real.lines].join("\n");
      assertEquals(real.code, shown.code, context);
      const wanted = keyLines(shown.lines);
      const printed = keyLines(real.lines);
      const isCut = shown.lines.includes("...");
      const compared = printed.filter((it) => !isCut || wanted.includes(it));
      assertEquals(compared, wanted, context);
      count++;
    }
    assert(count >= 20, `${count}`);
  },
  NO_GXX,
  NO_PYTHON,
  NO_TIME,
);
