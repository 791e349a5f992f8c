// Shrinks an input by editing the random draws that its generator took. Every
// candidate is then the generator's own output, and needs no validator.
//
// A draw is made a number in one of two ways. As a remainder, in rand() % n, a
// tiny draw gives a tiny number. As a share of the range, in libstdc++'s
// distributions, half the draw gives half the number.
import { Random, times } from "../../lib/kit/random.ts";
import { BUDGET, timer } from "../io/budget.ts";
import {
  DrawEditor,
  FIRST_DRAWS,
  type Generate,
  type Printed,
  SHORT_TOKENS,
  type SizeDraw,
} from "./draw_editor.ts";
import { type Attempt, type Reducer, runReducers } from "./reducer.ts";
import { SMALL_TRIES, withSmallDraw } from "./small_draws.ts";

/** Once the lists before it are short, a later size is among this many draws. */
const EARLY_DRAWS = 40;
/** Up to this many draws, each is worth lowering by itself. */
const FEW_DRAWS = 64;
/** The draws past these are not worth redrawing: a smaller input never gets there. */
const MOST_REDRAWN = 10_000;

const LOWERINGS: readonly ((draw: bigint) => bigint)[] = [
  () => 1n,
  () => 0n,
  // As a share, a top bit is the middle of a range such as -n to n.
  (draw) => 1n << BigInt(draw.toString(2).length - 1),
  (draw) => draw >> 16n,
  (draw) => draw >> 6n,
  (draw) => draw >> 2n,
];

export const DRAW_REDUCERS: Reducer<DrawEditor>[] = [
  {
    name: "find the draws that are sizes",
    async run(editor): Promise<void> {
      if (editor.sizes.length === 0) await editor.findSizes(FIRST_DRAWS);
    },
  },
  {
    // A simple slip shows on many small inputs, so the rest need not be kept.
    name: "lower sizes and redraw",
    run: (editor) => untilStuck(editor, 50, lowerSizes),
  },
  {
    name: "drop a span of draws",
    run: (editor) => untilStuck(editor, 25, dropSpan),
  },
  {
    name: "find later sizes",
    async run(editor): Promise<void> {
      if (editor.tokens > SHORT_TOKENS / 2 && editor.wantsMore) {
        await editor.findSizes(EARLY_DRAWS);
      }
    },
  },
  { name: "try small draws", run: trySmallDraws },
  { name: "lower draws", run: lowerDraws },
];

/** It looks for cuts for at most `seconds`. */
export async function editDraws(
  start: Printed,
  generate: Generate,
  attempt: Attempt<Printed>,
  { random = new Random(1), seconds }: { random?: Random; seconds: number },
): Promise<void> {
  const editor = new DrawEditor(start, generate, attempt, random, seconds);
  await runReducers(DRAW_REDUCERS, editor);
}

/** Tries random edits, until enough in a row have cut nothing. */
async function untilStuck(
  editor: DrawEditor,
  tries: number,
  edit: (editor: DrawEditor) => Printed["draws"],
): Promise<void> {
  const most = (): number => editor.tokens <= SHORT_TOKENS ? tries : 3 * tries;
  for (
    let misses = 0;
    misses < most() && editor.sizes.length > 0 && editor.wantsMore;
  ) {
    const { changes } = editor;
    await editor.try(edit(editor));
    misses = editor.changes > changes ? 0 : misses + 1;
  }
}

function lowerSizes({ draws, sizes, random }: DrawEditor): Printed["draws"] {
  const restAt = sizes.findLast(({ at }) => at < FIRST_DRAWS)?.at ?? 0;
  const next = draws.slice();
  const rest = next.subarray(restAt + 1);
  const kind = random.pick([
    "keep",
    "slide",
    "random",
    "random",
    "few",
    "tiny",
  ]);
  if (kind === "slide") rest.copyWithin(0, random.int(0, rest.length));
  else if (kind !== "keep") {
    // Few different values bring the ties that a large input has by chance.
    const any = (): bigint => draws[random.int(0, draws.length - 1)];
    const few = [any(), any(), any()];
    const tiny = (): bigint =>
      random.oneIn(3) ? any() : BigInt(random.int(1, 4));
    const value = kind === "random"
      ? any
      : kind === "few"
      ? () => random.pick(few)
      : tiny;
    rest.set(times(Math.min(rest.length, MOST_REDRAWN), value));
  }
  const chosen = random.pick(sizes);
  for (const size of sizes) {
    const isLowered = size === chosen || !random.oneIn(3);
    next[size.at] = isLowered
      ? lowered(draws[size.at], size, draws.length, random)
      : draws[size.at];
  }
  return next;
}

function lowered(
  draw: bigint,
  { isShare }: SizeDraw,
  drawCount: number,
  random: Random,
): bigint {
  // No size is above the number of draws, and small ones are tried most.
  const wanted = random.oneIn(2)
    ? random.int(0, 5)
    : logUniform(drawCount, random);
  if (!isShare) {
    return wanted <= draw
      ? BigInt(wanted)
      : BigInt(random.int(0, Number(draw)));
  }
  return scaled(
    draw,
    Math.min(1, wanted / drawCount) * random.int(50, 100) / 100,
  );
}

/** Some items go, and a size is lowered by as many. */
function dropSpan({ draws, sizes, random }: DrawEditor): Printed["draws"] {
  const { at, isShare, drawsPerItem } = random.pick(sizes);
  const body = draws.length - at - 1;
  const width = drawsPerItem && !random.oneIn(4)
    ? drawsPerItem
    : random.int(1, 3);
  const most = Math.floor(body / width);
  const items = Math.ceil(
    most / logUniform(most, random) / random.pick([2, 4 / 3]),
  );
  const length = Math.min(items * width, body);
  const start = at + 1 + random.edgy(0, body - length);
  const next = draws.slice().copyWithin(start, start + length).subarray(
    0,
    draws.length - length,
  );
  const left = 1 - length / (body + random.int(0, 1));
  const fewer = draws[at] > items ? draws[at] - BigInt(items) : 0n;
  next[at] = isShare ? scaled(draws[at], left) : fewer;
  return next;
}

async function trySmallDraws(editor: DrawEditor): Promise<void> {
  if (editor.sizes.length > 0 || editor.draws.length > FIRST_DRAWS) return;
  for (let misses = 0; misses < SMALL_TRIES && editor.wantsMore;) {
    const { current } = editor;
    const draws = withSmallDraw(editor.draws, editor.random);
    if (draws) await editor.try(draws);
    misses = editor.current === current ? misses + 1 : 0;
  }
}

/** All the values at once, then halves of them, and so on down to single ones. */
async function lowerDraws(editor: DrawEditor): Promise<void> {
  const isTimeUp = timer(BUDGET.lowerDraws);
  const { length } = editor.draws;
  const spans = length <= FEW_DRAWS
    ? [length, 1]
    : [1, 2, 4, 8].map((n) => Math.ceil(length / n));
  for (const span of spans) {
    for (let start = 0; start < editor.draws.length; start += span) {
      for (const lowering of LOWERINGS) {
        if (isTimeUp()) return;
        const isValue = (i: number): boolean =>
          i >= start && i < start + span && !editor.isSize(i);
        const next = editor.draws.map((draw, i) =>
          isValue(i) && draw > 0n ? lowering(draw) : draw
        );
        if (next.some((draw, i) => draw < editor.draws[i])) {
          await editor.try(next);
        }
      }
    }
  }
}

/** From 1 to `most`, with each number of digits as likely as another. */
function logUniform(most: number, random: Random): number {
  return Math.round(Math.max(1, most) ** (random.int(0, 1000) / 1000));
}

/** Never 0, which libstdc++ would throw away and draw again. */
function scaled(draw: bigint, share: number): bigint {
  return draw * BigInt(Math.floor(Math.max(0, share || 0) * 2 ** 30)) >> 30n ||
    1n;
}
