// Apple's linker can give a program a larger stack than macOS lets `ulimit` give.
import { join } from "@std/path";
import { removeAll } from "../../../io/walk.ts";
import { system } from "../../system.ts";
import type { Job } from "./build.ts";

/** The most that it takes for Apple's own processors. */
const MOST_MB = 512;

export interface LinkedStack {
  readonly flag: string;
  readonly stackKb: number;
}

/** Nothing, if the stack may fill the memory already, or this linker cannot help. */
export async function linkedStack(
  { limits, folder, tool, run }: Job,
  language: string,
): Promise<LinkedStack | undefined> {
  const stackKb = 1024 * Math.min(limits.memoryMb, MOST_MB);
  if (!system().mayLinkStack || stackKb <= limits.stackKb) return undefined;
  const flag = `-Wl,-stack_size,0x${(1024 * stackKb).toString(16)}`;
  const path = join(folder, "empty");
  Deno.writeTextFileSync(`${path}.txt`, "int main() {}\n");
  const words = ["-x", language, `${path}.txt`, flag, "-o", path];
  const { success } = await run([...tool, ...words]);
  // The rest of this folder is kept with the build.
  [path, `${path}.txt`].forEach(removeAll);
  return success ? { flag, stackKb } : undefined;
}
