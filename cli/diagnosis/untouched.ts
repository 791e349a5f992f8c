// A program that reserves more memory than the kernel allows dies with a bare
// SIGSEGV, even if it would never have touched that memory.
import { readStart } from "../io/files.ts";
import { tryTo } from "../io/try_to.ts";
import { backstopMbOf, type Limits } from "../programs/run/limits.ts";
import type { Program, Stage } from "../programs/run/run.ts";
import { system } from "../programs/system.ts";
import type { Cause } from "./cause.ts";

const ELF_64 = "127,69,76,70,2";
const PT_LOAD = 1;

export async function findUntouchedMemory(
  program: Program,
  input: Uint8Array,
  limits: Limits,
  stage: Stage,
): Promise<Cause | undefined> {
  if (!system().boundsUntouchedMemory) return undefined;
  const boundMb = Math.ceil(backstopMbOf(limits));
  const bound = `a program may reserve only ${boundMb} MB, touched or not`;
  const globalMb = tryTo(() => globalMbOf(program.command[0])) ?? 0;
  if (globalMb > boundMb) {
    return { text: `its global arrays take ${globalMb} MB, and ${bound}` };
  }
  // Twice, with a bounded run between, or a crash that comes and goes could mislead.
  for (const isUnbounded of [true, false, true]) {
    const { crash } = await stage.run(program, input, {
      ...limits,
      isUnbounded,
    });
    if (Boolean(crash) === isUnbounded) return undefined;
  }
  return { text: `it is refused memory, since ${bound}` };
}

/** The size of what an ELF binary has loaded before it starts. */
function globalMbOf(path: string): number {
  const start = readStart(path, 4096);
  if (`${start.subarray(0, 5)}` !== ELF_64) return 0;
  const view = new DataView(start.buffer);
  const table = Number(view.getBigUint64(32, true));
  const entryBytes = view.getUint16(54, true);
  const count = view.getUint16(56, true);
  let bytes = 0;
  for (let at = table; at < table + count * entryBytes; at += entryBytes) {
    if (view.getUint32(at, true) !== PT_LOAD) continue;
    bytes += Number(view.getBigUint64(at + 40, true));
  }
  return Math.round(bytes / 2 ** 20);
}
