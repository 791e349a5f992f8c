// The command itself, which also prints each pass's figures as it ends. The
// environment variable WITHOUT may name a pass to leave out.
import { DRAW_PASSES } from "../../cli/shrinking/draws.ts";
import { tally } from "../../cli/shrinking/pass.ts";
import { PASSES } from "../../cli/shrinking/passes.ts";

for (const passes of [PASSES, DRAW_PASSES]) {
  const unwanted = passes.findIndex(({ name }) =>
    name === Deno.env.get("WITHOUT")
  );
  if (unwanted >= 0) passes.splice(unwanted, 1);
}
addEventListener("unload", () => console.log(JSON.stringify([...tally])));
await import("../../cli/main.ts");
