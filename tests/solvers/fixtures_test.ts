// Each solver must give the answer in NAME.out for the input in NAME.in.
import { assert, assertEquals } from "@std/assert";
import { problems } from "../../mod.ts";
import { mayRead, pairs } from "./fixture_files.ts";

for (const { id, name, input, output } of pairs) {
  Deno.test(`${id}/${name}`, () => {
    assert(id in problems, `problems/mod.ts has no line for ${id}`);
    const answer = problems[id].solve(input);
    const meaning = id === "dawn" ? dawnMeaning : wordsOf;
    assertEquals(meaning(answer, input), meaning(output, input));
  });
}

if (!mayRead) {
  Deno.test.ignore(
    "A pair that was only dropped in needs `deno test -R`, or `deno task fixture`",
    () => {},
  );
}

function wordsOf(text: string) {
  return text.trim().split(/\s+/);
}

/** Several orders may be best, so an order stands for the transitions that it makes. */
function dawnMeaning(text: string, input: string) {
  const [claimed, ...order] = wordsOf(text).map(Number);
  const values = wordsOf(input).map(Number);
  const palettes: number[][] = [];
  for (let at = 1; at < values.length; at += values[at] + 1) {
    palettes.push(values.slice(at + 1, at + 1 + values[at]));
  }
  const scenes = order.map((scene) => palettes[scene - 1] ?? []);
  const mains = scenes.map((palette) =>
    palette.reduce((a, b) => Math.max(a, b), -1)
  );
  const made = scenes.filter((palette, i) => palette.includes(mains[i - 1]));
  return { claimed, made: made.length, scenes: order.sort() };
}
