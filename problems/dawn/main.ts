import { runScript } from "../../lib/stdio.ts";
import { answer, HINT } from "./format.ts";

await runScript(answer, HINT);
