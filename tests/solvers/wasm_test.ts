// The scripts run WebAssembly, so an edit to its source does nothing by itself.
import { assert } from "@std/assert";
import { hashOf } from "../../tools/wasm/hash.ts";
import { builds } from "./wasm_sources.ts";

for (const { folder, sources } of builds) {
  // The name starts as the problem's fixtures do, so that one filter runs both.
  const id = folder.split("/").at(-1);
  Deno.test(`${id}/WebAssembly is built from today's source`, async () => {
    for (const { path, text, hash } of sources) {
      assert(
        await hashOf(text) === hash,
        `${path} has changed, but its old build still runs. Run \`deno task wasm\``,
      );
    }
  });
}
