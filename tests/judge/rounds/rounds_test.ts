// Plays random rounds. No right program may fail, no wrong one may pass on a
// test that we hold, and where nothing is ambiguous a refusal is wrong too.
// To run it long: ROUNDS=500 SEED=2 deno test -A tests/judge/rounds
import * as fc from "fast-check";
import { hasPermissions, systemTest } from "../../support.ts";
import { COMPLAINTS, FAULTS, ODDITIES, SEARCH_FAULTS } from "./faults.ts";
import { LAYOUTS, NAMINGS, type Problem, Round, type Style } from "./round.ts";

const setting = (name: string, usual: number) =>
  Number(hasPermissions && Deno.env.get(name)) || usual;

type Move = fc.AsyncCommand<Round, Round>;

/** Something to do with one of the problems so far. */
function move(name: string, act: (round: Round, problem: Problem) => unknown) {
  return fc.nat(2).map((back): Move => ({
    check: () => true,
    async run(round) {
      await act(round, round.problems.at(-1 - back % round.problems.length)!);
    },
    toString: () => `${name}(${back} back)`,
  }));
}

const start = fc.boolean().map((isRight): Move => ({
  check: (round) => round.canStart,
  run: (round) => Promise.resolve(round.start(isRight)),
  toString: () => `start(${isRight ? "right" : "wrong"})`,
}));

const HELPERS = Object.keys({ ...FAULTS, ...ODDITIES, ...SEARCH_FAULTS });
const places = fc.integer({ min: 3, max: 5 });

/** A command with a helper that is faulty, or only looks so, on the input `at`. */
function play(round: Round, problem: Problem, name: string, at: number) {
  if (name in SEARCH_FAULTS) {
    return round.stressWith(problem, SEARCH_FAULTS[name], at, COMPLAINTS[name]);
  }
  const helper = FAULTS[name] ?? ODDITIES[name];
  return round.judgeWith(problem, helper, at, COMPLAINTS[name]);
}

const faulty = fc.tuple(fc.constantFrom(...HELPERS), places).chain(
  ([name, at]) =>
    move(
      `with ${name} at ${at}`,
      (round, problem) => play(round, problem, name, at),
    ),
);

const MOVES = [
  faulty,
  start,
  move("edit", (round, problem) => round.edit(problem, !problem.isRight)),
  move("rewriteBrute", (round, problem) => round.rewriteBrute(problem)),
  move("rename", (round, problem) => round.rename(problem)),
  move("judge", (round, problem) => round.judge(problem)),
  move("stress", (round, problem) => round.stress(problem)),
];

const styles: fc.Arbitrary<Style> = fc.record({
  naming: fc.constantFrom(...Object.keys(NAMINGS) as Style["naming"][]),
  layout: fc.constantFrom(...LAYOUTS),
  hasOwnBrutes: fc.boolean(),
}).filter(({ naming, layout }) =>
  // Nothing there tells sum and path from two tries at one problem.
  naming !== "words" || layout[0].includes("NAME")
);

systemTest("Every verdict of a round is true", async (folder) => {
  const rounds = fc.asyncProperty(
    styles,
    fc.commands(MOVES, { maxCommands: 16, size: "max" }),
    async (style, moves) => {
      const round = new Round(Deno.makeTempDirSync({ dir: folder }), style);
      round.start(false);
      const [first] = round.problems;
      round.rewriteBrute(first);
      await round.stress(first);
      await fc.asyncModelRun(() => ({ model: round, real: round }), moves);
      for (const problem of round.problems) await round.judge(problem);
    },
  );
  await fc.assert(rounds, {
    seed: setting("SEED", 1),
    numRuns: setting("ROUNDS", 12),
  });
});

// A few random rounds may never meet some of them.
systemTest("Each odd helper leaves a verdict true", async (cwd) => {
  const round = new Round(cwd, {
    naming: "letters",
    layout: LAYOUTS[0],
    hasOwnBrutes: false,
  });
  round.start(true);
  round.start(false);
  const seed = setting("SEED", 1);
  const ats = await fc.sample(places, { seed, numRuns: 2 * HELPERS.length });
  for (const name of HELPERS) {
    for (const problem of round.problems) {
      await play(round, problem, name, ats.pop()!);
    }
  }
});
