// A pass must mean something, and a WA must be the program's.
import { assertMatch } from "@std/assert";
import { systemTest } from "../support.ts";
import { workIn } from "./doubling.ts";

systemTest("An .ans is the answer, and not an old .out", async (cwd) => {
  const run = workIn(cwd, {}, { "1.in": "5", "1.ans": "10", "1.out": "11" });
  const note = /Note: 1.out differs from the answer, 1.ans\n/;
  assertMatch(await run("judge right --tests .", 0), note);
  assertMatch(await run("judge wrong --tests 1.in", 1), note);
});
