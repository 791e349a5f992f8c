// The problems that have a kit, for the command, the benchmark and the tests.
// Each part is loaded on demand, so `upsolve solve` starts as fast as a script.
import type { Format } from "../lib/input/tokens.ts";
import type { Problem } from "../lib/kit/problem.ts";

export interface Entry {
  format(): Promise<{ answer: Format<Uint8Array>; HINT: string }>;
  kit(): Promise<{ problem: Problem }>;
}

export const registry: Readonly<Record<string, Entry>> = {
  dawn: {
    format: () => import("./dawn/format.ts"),
    kit: () => import("./dawn/kit/mod.ts"),
  },
  gambling: {
    format: () => import("./gambling/format.ts"),
    kit: () => import("./gambling/kit/mod.ts"),
  },
  ropeway: {
    format: () => import("./ropeway/format.ts"),
    kit: () => import("./ropeway/kit/mod.ts"),
  },
};

export function loadProblems(): Promise<Problem[]> {
  const entries = Object.values(registry);
  return Promise.all(entries.map(async ({ kit }) => (await kit()).problem));
}
