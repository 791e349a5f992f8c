// What must hold for every problem that mod.ts exports.
import { assertThrows } from "@std/assert";
import { InputError, problems } from "../../../mod.ts";

for (const [id, { solve }] of Object.entries(problems)) {
  Deno.test(`${id} refuses what is not its input`, () => {
    assertThrows(() => solve(""), InputError, "line 1");
    assertThrows(() => solve(undefined as never), TypeError, "a string");
  });
}
