// The shrinker that knows no format, against validators and faults written here.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { Search } from "../../../cli/judging/search.ts";
import { ParsedInput } from "../../../cli/shrinking/parsed.ts";
import { readRows, writeRows } from "../../../cli/shrinking/rows.ts";
import { editText } from "../../../cli/shrinking/text.ts";
import {
  type Input,
  PLAIN_SHRINKER,
  type Question,
} from "../../../cli/tasks/task.ts";
import { parse } from "../../../lib/input/tokens.ts";
import { Random, times } from "../../../lib/kit/random.ts";
import { allProblems } from "../../problems.ts";
import { decode, encode, numbers } from "../../support.ts";

type Rows = number[][];
const textOf = (rows: Rows) => rows.map((row) => `${row.join(" ")}\n`).join("");
const rowsOf = (text: string) =>
  text.split("\n").slice(0, -1).map((line) => line ? numbers(line) : []);

/** `judge` says whether a text fails, or nothing if it is invalid. */
async function shrunk(
  text: string,
  judge: (text: string) => boolean | undefined,
) {
  const inputOf = (bytes: Uint8Array): Input => ({
    bytes,
    pose: () =>
      Promise.resolve(
        judge(decode(bytes)) === undefined
          ? "invalid"
          : { inputBytes: bytes } as Question,
      ),
    shrinker: {
      ...PLAIN_SHRINKER,
      kind: "text",
      simplify: (attempt, random) =>
        editText(
          bytes,
          (reducer, edit) => attempt(reducer, inputOf(edit)),
          random,
        ),
    },
  });
  const search = new Search(({ inputBytes }) =>
    Promise.resolve(judge(decode(inputBytes)) ? { verdict: "WA" } : undefined)
  );
  assert(await search.fails(inputOf(encode(text))));
  await search.minimise([], 600);
  const result = decode(search.best!.input.bytes);
  assert(judge(result), result);
  return result;
}

const within = (values: number[], min: number, max: number) =>
  values.every((value) => value >= min && value <= max);
const N = 2000;
const random = new Random(1);
const list = (length: number, min: number, max: number) =>
  times(length, () => random.int(min, max));

const TOWNS = new Random(2).shuffle(times(200, (i) => i + 1));

/** A large input, its judge, and the fewest tokens with which it can fail. */
const FORMATS: Record<
  string,
  [Rows, (rows: Rows) => boolean | undefined, number]
> = {
  "a window's length": [
    [[N, 1500], list(N, 1, 1e9)],
    ([[n, k], a, more]) =>
      !more && a?.length === n && k >= 1 && k <= n ? k >= 3 : undefined,
    5,
  ],
  "a count on the list's own line": [
    [[N, ...list(N, 1, 99)]],
    ([[n, ...a], more]) =>
      !more && a.length === n ? new Set(a).size > 2 : undefined,
    4,
  ],
  "rows that nothing counts": [
    times(N, () => list(2, 1e6, 1e9)),
    (rows) =>
      rows.every((row) => row.length === 2) ? rows.length > 1 : undefined,
    4,
  ],
  "cases up to a closing 0": [
    [...times(200, (i) => [[5 + i % 7], list(5 + i % 7, 1, 99)]).flat(), [0]],
    (rows) =>
      `${rows.at(-1)}` === "0" && rows.length % 2 === 1 &&
        rows.every((row, i) =>
          i % 2 === 0 || `${rows[i - 1]}` === `${row.length}`
        )
        ? rows.length > 3 && rows.every((row) => row.length > 0)
        : undefined,
    5,
  ],
  "a bipartite graph": [
    [[50, 900, N], ...times(N, (i) => [i % 50, Math.floor(i * 0.45)])],
    ([[l, r, m], ...edges]) =>
      edges.length === m && new Set(edges.map(String)).size === m &&
        edges.every(([u, v]) => within([u], 0, l - 1) && within([v], 0, r - 1))
        ? new Set(edges.map(([u]) => u)).size < m
        : undefined,
    7,
  ],
  "the k-th of a range": [
    [
      [N, N],
      list(N, 0, 1e9),
      ...times(N, (i) => [i >> 1, N - (i >> 2), random.int(0, 400)]),
    ],
    ([[n, q], a, ...queries]) =>
      a?.length === n && queries.length === q &&
        queries.every(([l, r, k]) => l >= 0 && r <= n && k >= 0 && k < r - l)
        ? queries.some(([l, , k]) => l > 0 && k > 0)
        : undefined,
    8,
  ],
  "a parent on each line": [
    [[N], ...times(N - 1, (i) => [random.int(Math.max(1, i - 9), i + 1)])],
    ([[n], ...parents]) => {
      if (
        parents.length !== n - 1 ||
        !parents.every((row, i) => within(row, 1, i + 1))
      ) return;
      const depths = [0, 0];
      for (const [parent] of parents) depths.push(depths[parent] + 1);
      return depths.includes(5);
    },
    6,
  ],
  "a list with one start and one goal": [
    [[N], times(N, (i) => i === 333 ? 2 : i === 1777 ? 3 : random.int(0, 1))],
    ([[n], a]) =>
      a?.length === n && `${a.filter((it) => it > 1)}` === "2,3"
        ? true
        : undefined,
    3,
  ],
  "a square that gives both its sides": [
    [[60, 60], ...times(60, () => list(60, 100, 999))],
    ([[n, m], ...rows]) =>
      n === m && rows.length === n && rows.every((row) => row.length === n)
        ? n > 1
        : undefined,
    6,
  ],
  "two permutations": [
    [[N], ...times(2, () => random.shuffle(times(N, (i) => i + 1)))],
    ([[n], ...rows]) =>
      rows.length === 2 &&
        rows.every((row) =>
          row.length === n && new Set(row).size === n && within(row, 1, n)
        )
        ? `${rows[0]}` !== `${rows[1]}`
        : undefined,
    5,
  ],
  "one case of a list and its queries": [
    [[1], [N, N], list(N, 1e6, 1e9), ...times(N, () => list(2, 1, N))],
    ([[t], [n, q] = [0, 0], a, ...queries]) =>
      t === 1 && a?.length === n && queries.length === q &&
        queries.every((row) => row.length === 2 && within(row, 1, n))
        ? queries.some(([l, r]) => l > r)
        : undefined,
    7,
  ],
  "brackets, as 1 and 2": [
    [[60], [...times(30, () => 1), ...times(30, () => 2)]],
    ([[n], a = []]) => {
      let depth = 0;
      const depths = a.map((it) => depth += it === 1 ? 1 : -1);
      const isValid = a.length === n && within(a, 1, 2) &&
        within(depths, 0, n) && depth === 0;
      return isValid ? depths.includes(3) : undefined;
    },
    7,
  ],
  "n roads, of which each town can take one": [
    // Pairs of towns with two roads between them, and the others in tails.
    [
      [200],
      ...new Random(3).shuffle(
        times(200, (i) => [TOWNS[i], TOWNS[i % 20 === 0 ? i + 1 : i - 1]]),
      ),
    ],
    ([[n], ...roads]) => {
      if (
        roads.length !== n ||
        !roads.every(([u, v]) => u !== v && within([u, v], 1, n))
      ) return;
      let groupOf = times(n + 1, (i) => i);
      for (const [u, v] of roads) {
        groupOf = groupOf.map((it, _, old) => it === old[u] ? old[v] : it);
      }
      const sorted = (groups: number[]) => `${groups.sort()}`;
      const isEven =
        sorted(roads.map(([u]) => groupOf[u])) === sorted(groupOf.slice(1));
      const hasTail = new Set(roads.map((road) => `${road.toSorted()}`)).size >
        new Set(groupOf.slice(1)).size;
      return isEven ? hasTail : undefined;
    },
    7,
  ],
  "twice n values": [
    [[N], list(2 * N, 1, 1e9)],
    ([[n], a]) => a?.length === 2 * n ? n > 1 : undefined,
    5,
  ],
};

for (const [name, [rows, judge, least]] of Object.entries(FORMATS)) {
  Deno.test(`With no grammar, an input shrinks: ${name}`, async () => {
    let runs = 0;
    const text = await shrunk(textOf(rows), (text) => {
      runs++;
      return text ? judge(rowsOf(text)) : undefined;
    });
    assertEquals(numbers(text).length, least, text);
    assert(runs <= 400, `${runs} runs`);
  });
}

Deno.test("Our own formats shrink with only their validators", async () => {
  for (const problem of allProblems) {
    const large = Object.values(problem.shapes)[0].make(new Random(1), 200, 1);
    const text = await shrunk(problem.write(large), (text) => {
      try {
        parse(problem.validate, text);
        return true;
      } catch {
        return undefined;
      }
    });
    assert(numbers(text).length <= 8, text);
  }
});

Deno.test("A restart never replaces a tidy input with a raw one", async () => {
  const text = await shrunk(textOf([[600], list(600, 1e8, 1e9)]), (text) => {
    const [[n] = [], values] = rowsOf(text);
    return values?.length === n && n > 0 ? n >= 50 : undefined;
  });
  assertEquals(text, textOf([[50], times(50, () => 0)]));
});

Deno.test("With as many edges as vertices, a merge keeps a cycle", () => {
  // 1 and 2 have two edges between them, and 3 to 5 hang from them.
  const { lists } = ParsedInput.guess([[5], [1, 2], [2, 1], [2, 3], [3, 4], [
    4,
    5,
  ]]);
  const merge = lists.flatMap((list) => list.strategies()).find(({ id }) =>
    /edge's ends 1 merge/.test(id)
  )!;
  assertEquals(merge.cut(Uint8Array.of(0, 0, 0, 0, 1)), [[3], [1, 2], [2, 1], [
    2,
    3,
  ]]);
});

Deno.test("No negative number enters an input that had none", async () => {
  // To take 1 from each would keep the fault, and save bytes.
  await shrunk("10 10 10 0\n", (text) => {
    assert(!text.includes("-"), text);
    const [a, b, c, last] = numbers(text);
    return [a, b, c].every((value) => value === last + 10);
  });
});

Deno.test("A fault of our own is not taken for an invalid edit", async () => {
  const first = "2\n5 6\n";
  const judge = (text: string) => text === first || JSON.parse("{");
  await assertRejects(() => shrunk(first, judge), SyntaxError);
});

Deno.test("Rows are written as they were read", () => {
  const text = "0 -0 007 -12 - +5 1.50 é 123456789012345678901\n\n-\n";
  assertEquals(decode(writeRows(readRows(encode(text)))), text);
});
