// The kinds of field that our three formats do not have.
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { type Format, parse, type Tokens } from "../../../lib/input/tokens.ts";
import { encode } from "../../inputs.ts";
import { underEverySplit } from "./splits.ts";

const SMALL = { name: "x", min: -100, max: 100 };
const INT32 = { name: "x", min: -(2 ** 31), max: 2 ** 31 - 1 };
const SAFE = { name: "x", min: 1 - 2 ** 53, max: 2 ** 53 - 1 };
const BIG = { name: "x", min: -(10n ** 18n), max: 10n ** 18n };
const WORD = { name: "s", min: 1, max: 9 };
const ROW = { name: "a row", min: 3, max: 3, alphabet: "#.^]-\\" };

/** Each method that reads integers, as a format of two of them. */
const TWO: Record<string, (field: typeof SMALL) => Format<unknown>> = {
  int: (field) =>
    function* (tokens) {
      return [yield* tokens.int(field), yield* tokens.int(field)];
    },
  bigint: ({ name, min, max }) =>
    function* (tokens) {
      const field = { name, min: BigInt(min), max: BigInt(max) };
      return [yield* tokens.bigint(field), yield* tokens.bigint(field)];
    },
  ints: (field) =>
    function* (tokens) {
      const values = new Int32Array(2);
      yield* tokens.ints(field, values, 0, 2);
      return values;
    },
  pairs: (field) =>
    function* (tokens) {
      const values = new Int32Array(2);
      yield* tokens.pairs(
        field,
        field,
        values.subarray(0, 1),
        values.subarray(1),
      );
      return values;
    },
};

/** What the format gives, as text, or else its error. */
function read(format: Format<unknown>, text: string) {
  const { output, error } = underEverySplit(function* (tokens) {
    return encode(`${yield* format(tokens)}`);
  }, encode(text));
  return output ?? error!;
}

/** After a first number, the scanner's values are in use. */
const afterCount = (format: Format<unknown>): Format<unknown> =>
  function* (tokens) {
    yield* tokens.int(SMALL);
    return yield* format(tokens);
  };

Deno.test("Every method reads negative integers, first or later", () => {
  for (const two of Object.values(TWO)) {
    const texts = ["-100 -1", "-1 7", "7 -1", "0 100"];
    for (const text of texts) {
      const values = text.replace(" ", ",");
      assertEquals(read(two(SMALL), `${text}\n`), values);
      assertEquals(read(two(SMALL), `Input\n${text}\nOutput\n1`), values);
      assertEquals(read(afterCount(two(SMALL)), `100 ${text}\n`), values);
    }
    assertEquals(
      read(two(INT32), "-2147483648 2147483647"),
      "-2147483648,2147483647",
    );
  }
  assertEquals(
    Object.is((parse(TWO.int(SMALL), "-0 1") as number[])[0], 0),
    true,
  );
});

Deno.test("With a negative minimum, what is no integer in range is refused", () => {
  for (const two of Object.values(TWO)) {
    for (
      const word of [
        "hello",
        "-101",
        "-",
        "--1",
        "-1.5",
        "1-",
        "4294967295",
        "",
      ]
    ) {
      const found = word ? `"${word}"` : "the end of the input";
      const error = read(afterCount(two(SMALL)), `100 5 ${word}\n`);
      assertStringIncludes(error, `from -100 to 100, found ${found}`);
    }
    assertStringIncludes(read(two(SMALL), "-5x 1"), "line 1, column 1");
  }
});

Deno.test("Lists keep to the ranges of their sizes and their items", () => {
  const lists = (min: number) =>
    afterCount(function* (tokens) {
      const items = new Int32Array(4);
      yield* tokens.lists(
        { name: "m", min, max: 4 },
        SMALL,
        new Int32Array(3),
        items,
      );
      return items;
    });
  assertEquals(read(lists(0), "100 0 3 5 -7 -1\n"), "5,-7,-1,0");
  assertStringIncludes(read(lists(1), "100 1 5 1 x\n"), 'found "x"');
  assertStringIncludes(read(lists(2), "100 1 5 2 6 7\n"), 'to 4, found "1"');
});

Deno.test("Large integers are exact, or refused", () => {
  const big = (tokens: Tokens) => tokens.bigint(BIG);
  fc.assert(
    fc.property(fc.bigInt(BIG), (value) => parse(big, `${value}\n`) === value),
    { seed: 1, numRuns: 500 },
  );
  assertEquals(read(big, "9007199254740993"), "9007199254740993");
  assertStringIncludes(read(big, "-1000000000000000001"), "expected x");
  assertStringIncludes(read(big, "0x10"), "expected x");
  const huge = { name: "x", min: -(10n ** 2000n), max: 0n };
  assertEquals(parse((tokens) => tokens.bigint(huge), `${huge.min}`), huge.min);
  assertEquals(
    read(TWO.int(SAFE), "3000000000 -9007199254740991"),
    "3000000000,-9007199254740991",
  );
  assertStringIncludes(read(TWO.int(SAFE), "1 9007199254740993"), "expected x");
});

Deno.test("A range that the reader cannot hold throws, whatever the input", () => {
  const formats: Format<unknown>[] = [
    TWO.int({ ...SMALL, max: 2 ** 53 }),
    TWO.int({ ...SMALL, min: -Infinity }),
    TWO.ints({ ...SMALL, max: 2 ** 31 }),
    TWO.pairs({ ...SMALL, min: -3e9 }),
    (tokens) => tokens.lists(WORD, SAFE, new Int32Array(2), new Int32Array(9)),
    (tokens) => tokens.lists(WORD, SMALL, new Int32Array(2), new Int32Array(8)),
    (tokens) => tokens.bigint({ ...BIG, max: 1e18 as never }),
    (tokens) => tokens.real({ ...SMALL, max: Infinity }),
    (tokens) => tokens.word({ ...WORD, max: Infinity }),
    (tokens) => tokens.word({ ...WORD, alphabet: "a b" }),
  ];
  for (const format of formats) {
    assertThrows(() => parse(afterCount(format), "100 1 1\n"), RangeError);
  }
});

Deno.test("A word is data, even as the first token", () => {
  const word = (tokens: Tokens) => tokens.word(WORD);
  for (const text of ["abacaba", "Input", "007", "-3", "<a>"]) {
    assertEquals(read(word, `\ufeff${text}\r\n`), text);
  }
  const wordThenInt: Format<unknown> = function* (tokens) {
    return [yield* word(tokens), yield* tokens.int(SMALL)];
  };
  assertEquals(read(wordThenInt, "ab\n-3"), "ab,-3");
  assertStringIncludes(read(wordThenInt, "ab\ncd\n3"), 'found "cd"');
  const long = "ab".repeat(500_000);
  const field = { ...WORD, max: long.length };
  assertEquals(
    parse(afterCount((tokens) => tokens.word(field)), `100 ${long}`),
    long,
  );
});

Deno.test("A bad word gets its place and its fault", () => {
  const row = afterCount((tokens) => tokens.word(ROW));
  assertEquals(read(row, "1\n^]\\"), "^]\\");
  const faults = {
    "#.": "one of length 2",
    "#..#": "one of length 4",
    "#x#": '"x" at character 2',
    "#.é": '"é" at character 3',
    "": "the end of the input",
    [".".repeat(99)]: "one of length 68 or more",
  };
  for (const [word, found] of Object.entries(faults)) {
    assertEquals(
      read(row, `1\n ${word}`),
      "Bad input at line 2, column 2: expected a row, a word of length 3 " +
        `from "${ROW.alphabet}", found ${found}`,
    );
  }
});

Deno.test("A read with no yield* is named, however the input is split", () => {
  const ints = new Int32Array(1);
  const reads: Format<unknown>[] = [
    (tokens) => tokens.int(SMALL),
    (tokens) => tokens.bigint(BIG),
    (tokens) => tokens.real(SMALL),
    (tokens) => tokens.word({ ...WORD, name: "x" }),
    (tokens) => tokens.ints(SMALL, ints, 0, 1),
    (tokens) => tokens.pairs(SMALL, SMALL, ints, ints),
    (tokens) => tokens.bits("x", new Uint8Array(1), 0, 1),
    (tokens) =>
      tokens.lists({ ...WORD, max: 1 }, SMALL, new Int32Array(2), ints),
  ];
  for (const forgotten of reads) {
    const last = afterCount((tokens) => {
      forgotten(tokens);
      return [];
    });
    const kept = afterCount(function* (tokens) {
      const first = forgotten(tokens);
      const second = tokens.int(SMALL);
      return [yield* first, yield* second];
    });
    for (const format of [last, kept]) {
      for (const text of ["100 1 1 1\n", "100 1"]) {
        assertThrows(() => parse(format, text), Error, "x with no `yield*`");
      }
    }
  }
});

Deno.test("A read that is kept cannot give a later value", () => {
  const format = afterCount(function* (tokens) {
    const first = tokens.int(SMALL);
    yield* first;
    yield* tokens.int(SMALL);
    return yield* first;
  });
  assertThrows(() => parse(format, "100 1 2\n"), Error, "twice");
});

const twoReals: Format<unknown> = function* (tokens) {
  return [yield* tokens.real(SMALL), yield* tokens.real(SMALL)];
};

Deno.test("Real numbers are read, first or later", () => {
  const values = {
    "-0.5": -0.5,
    "3": 3,
    "1e-3": 0.001,
    "-1.5E+1": -15,
    ".25": 0.25,
    "7.": 7,
    "-0.000": 0,
    [`0.${"3".repeat(99)}`]: 1 / 3,
  };
  for (const [word, value] of Object.entries(values)) {
    const text = `${word} ${word}\n`;
    const both = `${value},${value}`;
    assertEquals(read(twoReals, text), both);
    assertEquals(read(twoReals, `Infinity War\n${text}Output\n1`), both);
    assertEquals(read(afterCount(twoReals), `100 ${text}`), both);
  }
});

Deno.test("What is no real number in range is refused by name, even first", () => {
  const words = "1,5 -1,5 nan -nan NaN inf -inf Infinity 1e999 100.001 0x10 1e";
  for (const word of words.split(" ")) {
    const problem = `a real number from -100 to 100, found "${word}"`;
    const texts = [`${word}\n1 2`, `${word} 1\n2 3`, `${word} nan\n2 3`];
    for (const text of [...texts, `100 ${word}\n`]) {
      assertStringIncludes(read(twoReals, text), problem);
    }
  }
});

Deno.test("Mixed fields read the same across windows", async () => {
  const row = fc.tuple(
    fc.integer(SAFE),
    fc.integer(INT32),
    fc.bigInt(BIG),
    fc.double({ ...SMALL, noNaN: true }).map((value) => value + 0),
    fc.stringMatching(/^[!-~]{1,9}$/),
  );
  const rows = await fc.sample(row, { seed: 1, numRuns: 10_000 });
  const format: Format<unknown> = function* (tokens) {
    const read = [];
    while (read.length < rows.length) {
      read.push([
        yield* tokens.int(SAFE),
        yield* tokens.int(INT32),
        yield* tokens.bigint(BIG),
        yield* tokens.real(SMALL),
        yield* tokens.word(WORD),
      ]);
    }
    return read;
  };
  for (const space of [" ", "\r\n", "\xa0"]) {
    assertEquals(parse(format, rows.flat().join(space)), rows);
  }
});
