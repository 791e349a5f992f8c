// Each sample program is built once, and reads which slip to make. A comment
// marks the guilty line as "[slip] VERDICT words". FAILS is any verdict but AC,
// and LARGE a TLE on a large input.
// "[slip] INNOCENT" is a WA for which no line may be blamed.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { withJudge } from "../../../cli/judging/judge.ts";
import { ownTask, setupOf } from "../../../cli/tasks/own/task.ts";
import type { Question } from "../../../cli/tasks/task.ts";
import { ROOT, systemTest } from "../../support.ts";

const MARK = /(?:\/\/|#) ((?:\[\w+\] )+)([A-Z]+) ?(.*)/;

export function testSample(
  name: string,
  lack: string | false,
  compiler?: string,
  only = /./,
) {
  const path = join(ROOT, "tests/judge/slips", name);
  const title = `The causes in ${name}${compiler ? `, by ${compiler}` : ""}`;
  systemTest(title, async (folder, t) => {
    const marks = Deno.readTextFileSync(path).split("\n").flatMap((text, i) => {
      const [, slips, verdict, words] = text.match(MARK) ?? [];
      if (!slips) return [];
      return slips.match(/\w+/g)!.map((slip) => ({
        slip,
        line: i + 1,
        verdict,
        words,
      }));
    });
    assert(marks.length > 0);
    const given = marks.map(({ slip, verdict }, i) => {
      const [input, answer] = ["in", "ans"].map((end) =>
        join(folder, `${i}.${end}`)
      );
      const padding = verdict === "LARGE" ? " 1".repeat(9999) : "";
      Deno.writeTextFileSync(input, `${slip} 2${padding}\n`);
      Deno.writeTextFileSync(answer, "right\n");
      return { name: slip, input, answer };
    });
    const task = ownTask({
      ...setupOf({ helpers: {}, files: {} }, []),
      files: undefined,
    });
    const settings = {
      path,
      commandLine: [],
      compiler,
      given,
      seconds: 0.4,
      memoryMb: 256,
    };
    await withJudge(task, settings, async (judge, { tests }) => {
      for (const [i, { slip, line, verdict, words }] of marks.entries()) {
        if (!only.test(slip)) continue;
        await t.step(slip, async () => {
          // Only a TLE may depend on the speed of the machine.
          const seconds = /TLE|LARGE/.test(verdict)
            ? 0.2
            : verdict === "FAILS"
            ? 2
            : 20;
          judge.usualLimits = { ...judge.usualLimits, seconds };
          const question = await (await tests[i].load()).pose() as Question;
          const result = await judge.diagnose(
            question,
            await judge.test(question),
          );
          const { cause: { text = "", kind }, warnings } = result;
          if (verdict === "INNOCENT") {
            return assertEquals([result.verdict, text, warnings], [
              "WA",
              "",
              [],
            ]);
          }
          const wanted = { FAILS: /[^C]$/, LARGE: /TLE/ }[verdict] ??
            RegExp(verdict);
          assertMatch(result.verdict, wanted);
          const place = `${path}:${line}: `;
          assertEquals(text.slice(0, place.length), place, text);
          assertMatch(text.slice(place.length), RegExp(words));
          assertEquals(kind === "place", verdict === "LARGE");
          assert(!/std::|__|0x|\.\.\./.test(text.slice(place.length)), text);
        });
      }
    });
  }, lack);
}
