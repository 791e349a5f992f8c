// The benchmark's floor: no Deno script that reads its input can be faster.
const buffer = new Uint8Array(256 * 1024);
while (Deno.stdin.readSync(buffer) !== null);
