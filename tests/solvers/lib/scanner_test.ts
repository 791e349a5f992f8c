import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import * as plain from "../../../lib/input/scanner/plain.ts";
import * as compiled from "../../../lib/input/scanner/compiled.ts";
import { UNSCANNED } from "../../../lib/input/scanner/types.ts";
import { encode } from "../../inputs.ts";

Deno.test("The scanner gives values, ends and lines", () => {
  const { values, ends, lineBreaks, lineStart } = compiled.scan(
    encode("\n12 2147483648\r\n3x 007\t9"),
    0x0d,
  );
  assertEquals([...values], [12, UNSCANNED, UNSCANNED, 7, UNSCANNED]);
  assertEquals([...ends.subarray(0, 5)], [3, 14, 18, 22, 24]);
  assertEquals([lineBreaks, lineStart], [1, 16]);
});

Deno.test("The scanner reads a minus sign only before a size above 0", () => {
  const valuesOf = (text: string) => [...compiled.scan(encode(text), 0).values];
  assertEquals(valuesOf("-1 5 -2147483647 -007 "), [-1, 5, -2147483647, -7]);
  assertEquals(
    valuesOf("-0 - --1 1-1 -2147483649 -9000000000000001 -x "),
    Array(7).fill(UNSCANNED),
  );
});

Deno.test("The SIMD scanner agrees with the plain one", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      " ",
      " ",
      "\n",
      "\r",
      "\t",
      "\v",
      "\x08",
      "\x0e",
      "/",
      "-",
      " -",
      ":",
      "é",
      "2147483647",
      "2147483648",
    ),
    fc.nat().map(String),
    fc.nat(3).map((n) => ` ${n} `),
    fc.constantFrom("4294967297", "x".repeat(70), "0".repeat(15)),
    fc.stringMatching(/^[01]{1,40}$/),
  );
  fc.assert(
    fc.property(
      fc.array(piece, { size: "medium" }),
      fc.constantFrom(0x0d, 0x20),
      fc.nat(),
      fc.nat(),
      (pieces, before, a, b) => {
        const text = encode(pieces.join(""));
        const [fast, slow] = [compiled, plain].map(
          ({ scan, valuesAt, bitsAt, listsAt }) => {
            const { values, ends, ...lines } = scan(text, before);
            const index = a % (values.length + 1);
            const offset = a % (text.length + 1);
            const lists = listsAt(index, b % 9, 3, 3 + a % 20, {
              min: 0,
              max: 1e9,
            });
            const copies = [[...lists.ends], [...lists.items]];
            return [
              copies,
              [[...values], [...ends.subarray(0, values.length)], lines],
              [...valuesAt(index, b % (values.length - index + 1), {
                min: 1,
                max: 1e9,
              })],
              [...bitsAt(offset, b % (text.length - offset + 1))],
            ];
          },
        );
        assertEquals(fast, slow);
      },
    ),
    { seed: 2, numRuns: 3000 },
  );
});
