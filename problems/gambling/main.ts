import { runScript } from "../../lib/stdio.ts";
import { answer, HINT } from "./format.ts";

if (import.meta.main) await runScript(answer, HINT);
