import { assertEquals } from "@std/assert";
import { sameWords, within } from "../../../lib/comparison.ts";
import { compare } from "../../../problems/dawn/check.ts";

Deno.test("Words must be the same, whatever their spacing", () => {
  const fault = (actual: string) =>
    sameWords({ input: "", expected: "\ufeff1 a\r\n", actual });
  assertEquals(fault("1\na"), undefined);
  assertEquals(fault("1.0 a"), 'word 1 is "1.0", expected "1"');
  assertEquals(fault("1"), 'word 2 is missing, expected "a"');
  assertEquals(fault("1 a 0"), 'word 3 is "0", expected the end');
});

Deno.test("A tolerance is absolute or relative, and only for numbers", () => {
  const matches = (pair: string) => {
    const [expected, actual] = pair.split("/");
    return within(1e-3)({ input: "", expected, actual }) === undefined;
  };
  const right = ["0/0.001", "0.1/0.101", "2000/1998", "1e-9/-0", "no/no"];
  const wrong = ["0/0.0011", "2000/1997", "1/NaN", "0/", "16/0x10", "1e999/1"];
  assertEquals([...right, ...wrong].filter(matches), right);
});

Deno.test("dawn takes any best order, and nothing else", () => {
  // Scene 1 may lead to either of the others, and no other pair is a transition.
  const matches = (actual: string) =>
    !compare({ input: "3 1 1 2 1 2 2 1 3", expected: "1 1 2 3", actual });
  const right = ["1 1 2 3", "1 2 1 3"];
  const wrong = ["1 3 2 1", "0 3 2 1", "1 1 2", "1 1 2 2", "1 1 2 x"];
  assertEquals([...right, ...wrong].filter(matches), right);
});
