// The entry point of dist/<id>.js. Node 15.8 has no web streams, so this stands
// in for lib/stdio.ts. bundle.ts swaps in each problem's format for dawn's.
import { InputError } from "../lib/input/error.ts";
import { Tokens } from "../lib/input/tokens.ts";
import { answer } from "../problems/dawn/format.ts";

declare const process: {
  stdin: AsyncIterable<Uint8Array>;
  stdout: {
    write(bytes: Uint8Array): void;
    on(event: "error", handle: (error: { code: string }) => void): void;
  };
  exitCode: number;
};

async function main(): Promise<void> {
  const tokens = new Tokens();
  const reading = tokens.run(answer);
  let step = reading.next();
  for await (const { buffer, byteOffset, length } of process.stdin) {
    // A Buffer's `slice` does not copy; a plain Uint8Array's does.
    step = reading.next(new Uint8Array(buffer, byteOffset, length));
    if (step.done) break;
  }
  const output = (step.done ? step : reading.next(null)).value as Uint8Array;
  if (tokens.note) console.error(`Note: ${tokens.note}`);
  process.stdout.on("error", (error) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(output);
}

main().catch((error) => {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
