// The command itself, with a clock that moves on by TICK seconds each time that
// it is read. How much a search gets done then does not depend on the machine.
import { useClock } from "../../cli/io/budget.ts";

const tick = Number(Deno.env.get("TICK"));
let seconds = 0;
useClock(() => seconds += tick);
await import("../../cli/main.ts");
