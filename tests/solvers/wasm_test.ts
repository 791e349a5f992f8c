// The scripts run WebAssembly, so an edit to its source does nothing by itself.
import { assert } from "@std/assert";
import { hashOf } from "../../tools/wasm/hash.ts";
import { sources } from "./wasm_sources.ts";

Deno.test("No source has changed since its WebAssembly was built", async () => {
  for (const { path, text, hash } of sources) {
    assert(
      await hashOf(text) === hash,
      `${path} has changed, but its old build still runs. Run \`deno task wasm\``,
    );
  }
});
