// The command itself, which also prints each reducer's figures as it ends. The
// environment variable WITHOUT may name a reducer to leave out.
import { DRAW_REDUCERS } from "../../cli/shrinking/draws.ts";
import { tally } from "../../cli/shrinking/reducer.ts";
import { REDUCERS } from "../../cli/shrinking/reducers.ts";

for (const reducers of [REDUCERS, DRAW_REDUCERS]) {
  const unwanted = reducers.findIndex(({ name }) =>
    name === Deno.env.get("WITHOUT")
  );
  if (unwanted >= 0) reducers.splice(unwanted, 1);
}
addEventListener("unload", () => console.log(JSON.stringify([...tally])));
await import("../../cli/main.ts");
