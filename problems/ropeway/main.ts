import { runScript } from "../../lib/stdio.ts";
import { answer, HINT, TITLE } from "./format.ts";

await runScript(answer, HINT, TITLE);
// A little quicker than an orderly end, but a program that imports us goes on.
if (import.meta.main) Deno.exit(0);
