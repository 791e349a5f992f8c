// Reads one kind of token as a problem's script does.
import { readInput } from "../../../lib/stdio.ts";
import { KINDS, summary } from "./kinds.ts";

const { count, read } = KINDS[Deno.args[0]];
const values = await readInput(Deno.stdin, (tokens) => read(tokens, count), "");
console.log(summary(values));
