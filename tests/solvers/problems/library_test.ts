// What must hold for every problem that mod.ts exports.
import { assert, assertThrows } from "@std/assert";
import { InputError, problems } from "../../../mod.ts";
import { pairs } from "../fixture_files.ts";

for (const [id, { solve }] of Object.entries(problems)) {
  Deno.test(`${id} has a fixture, and refuses what is not its input`, () => {
    assert(
      pairs.some((pair) => pair.id === id),
      `Put a pair in fixtures/${id}/, and run \`deno task fixture\``,
    );
    assertThrows(() => solve(""), InputError, "line 1");
    assertThrows(() => solve(undefined as never), TypeError, "a string");
  });
}
