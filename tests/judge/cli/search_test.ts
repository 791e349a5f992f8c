import { assert, assertEquals } from "@std/assert";
import { Search } from "../../../cli/judging/search.ts";
import type { SolvedInput } from "../../../cli/tasks/kit/solved.ts";
import { kitInput, kitTask } from "../../../cli/tasks/kit/task.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { Random } from "../../../lib/kit/random.ts";
import { dawn, gambling, ropeway } from "../../problems.ts";
import { decode, numbers } from "../../support.ts";

const countTokens = (text: string) => numbers(text).length;

/** Our own problems need no runner. */
const opened = <T>(problem: Problem<T>) => kitTask(problem).open(undefined!);

const searchFor = <T>(fails: (input: T) => boolean) =>
  new Search((question) =>
    Promise.resolve(
      fails((question as SolvedInput<T>).input) ? { verdict: "WA" } : undefined,
    )
  );

async function shrunk<T>(
  problem: Problem<T>,
  shape: string,
  size: number,
  fails: (input: T) => boolean,
) {
  const input = problem.shapes[shape].make(new Random(1), size, 1);
  const search = searchFor(fails);
  assert(await search.fails(kitInput(problem, input)));
  await search.minimise((await opened(problem)).shortTests(1), 120);
  assert(fails((search.best!.question as SolvedInput<T>).input));
  return decode(search.best!.input.bytes);
}

Deno.test("Shrinking takes a large input down to the smallest that fails", async () => {
  assertEquals(
    await shrunk(
      dawn,
      "random",
      3000,
      (scenes) => scenes.some(({ length }) => length >= 3),
    ).then(countTokens),
    7,
  );
  assertEquals(
    await shrunk(
      ropeway,
      "dense-forced",
      5000,
      (cases) => cases.some(({ k }) => k >= 4),
    ),
    "1\n3 4\n1 1 1\n000\n1\n1 1\n",
  );
  assertEquals(
    await shrunk(gambling, "tiny-cases", 200, (cases) => cases.length >= 2),
    `2\n${"1 1 1 1\n1\n1\n1\n".repeat(2)}`,
  );
});

Deno.test("Where shrinking is stuck, a fresh tiny input is tried", async () => {
  const stuck = gambling.write(
    gambling.shapes.alike.make(new Random(1), 20, 1),
  );
  const text = await shrunk(
    gambling,
    "alike",
    20,
    (cases) => gambling.write(cases) === stuck || cases.length === 3,
  );
  assertEquals(countTokens(text), 22);
});

Deno.test("The search is the same for the same seed", async () => {
  const [first, again, other] = await Promise.all(
    [7, 7, 8].map(async (seed) => {
      const search = searchFor((scenes: unknown[]) => scenes.length === 9);
      await search.find((await opened(dawn)).search(seed), () => false);
      return decode(search.best!.input.bytes);
    }),
  );
  assertEquals(first, again);
  assert(first !== other);
});
