// Reads one kind of token as most people would, and checks nothing.
import { KINDS, summary } from "./kinds.ts";

const text = await new Response(Deno.stdin.readable).text();
const words = text.trim().split(/\s+/);
console.log(summary(KINDS[Deno.args[0]].convert(words)));
