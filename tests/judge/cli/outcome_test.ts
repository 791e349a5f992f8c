import { assertEquals } from "@std/assert";
import type { Doubt, Subject } from "../../../cli/doubts/doubt.ts";
import { outcomeOf } from "../../../cli/doubts/outcome.ts";

const doubt = (subject: Subject, affects: Doubt["affects"]): Doubt => ({
  kind: "unnamed test",
  file: subject,
  subjects: [subject],
  affects,
});
const pass = (...restsOn: Subject[]) => ({ hasFailed: false, restsOn });
const fail = (...restsOn: Subject[]) => ({ hasFailed: true, restsOn });

Deno.test("A doubt counts only if the verdict rests on it", () => {
  const doubts = [
    doubt("test 1", "failures"),
    doubt("checker", "passes"),
    doubt("reference", "both"),
  ];
  const cases = [
    [[pass("test 1"), pass("test 2")], "pass"],
    [[pass("test 1", "checker")], "undecided checker"],
    [[pass("test 2"), pass("reference")], "undecided reference"],
    [[fail("test 2", "checker"), pass("reference")], "fail"],
    [[fail("test 1"), fail("test 2")], "fail"],
    [[fail("test 1"), pass("checker")], "undecided test 1"],
    [[fail("test 1"), fail("reference")], "undecided test 1 reference"],
  ] as const;
  for (const [results, expected] of cases) {
    const outcome = outcomeOf(results, doubts);
    const files = outcome.doubts.map(({ file }) => file);
    assertEquals([outcome.kind, ...files].join(" "), expected);
  }
});
