// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { HopcroftKarp } from "./hopcroft_karp.ts";
import { PushRelabel } from "./push_relabel.ts";
import { Seating } from "./seating.ts";

/** A constant, so that the short cut cannot spoil the bound. */
const MOST_PASSES = 64;

/**
 * Hopcroft-Karp is slow on banded inputs, where push-relabel is quick. That in
 * turn leads all heads to the nearest free seat, and is slow if the others lie
 * far behind it. A phase with no levels spreads the heads out again.
 */
export function takeShortCut(seating: Seating, paths: HopcroftKarp): void {
  // Phases pay while each seats more than an eighth of the first heads.
  const tooFew = seating.headCount >> 3;
  for (let gain = seating.headCount; gain > tooFew && seating.headCount > 0;) {
    const before = seating.headCount;
    paths.phase();
    gain = before - seating.headCount;
  }
  if (seating.headCount === 0) return;
  const pushes = new PushRelabel(seating);
  for (let pass = 0; pass < MOST_PASSES && seating.headCount > 0; pass++) {
    pushes.pass();
    paths.flatPhase();
  }
}
