// Each solver must give the answer in NAME.out for the input in NAME.in.
import { assertEquals } from "@std/assert";
import { problems } from "../../mod.ts";
import { pairs } from "./fixture_files.ts";

for (const { id, name, input, output } of pairs) {
  Deno.test(`${id}/${name}`, () => {
    const answer = problems[id].solve(input);
    const meaning = id === "dawn" ? dawnMeaning : wordsOf;
    assertEquals(meaning(answer, input), meaning(output, input));
  });
}

function wordsOf(text: string) {
  return text.trim().split(/\s+/);
}

/** Several orders may be best, so an order stands for the transitions that it makes. */
function dawnMeaning(text: string, input: string) {
  const [claimed, ...order] = wordsOf(text).map(Number);
  const values = wordsOf(input).map(Number).slice(1);
  const palettes: number[][] = [];
  while (values.length > 0) palettes.push(values.splice(0, values.shift()));
  const scenes = order.map((scene) => palettes[scene - 1] ?? []);
  const made = scenes.filter((palette, i) =>
    i > 0 && palette.includes(Math.max(...scenes[i - 1]))
  );
  return { claimed, made: made.length, scenes: order.sort() };
}
