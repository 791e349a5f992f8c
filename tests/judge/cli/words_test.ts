import { assertEquals } from "@std/assert";
import { cleanText } from "../../../cli/io/text.ts";
import {
  type Comparison,
  findDifference,
} from "../../../cli/helpers/checkers/words.ts";
import { decode, encode } from "../../support.ts";

const compare = (answer: string, output: string, tolerance?: number) =>
  findDifference(encode(answer), encode(output), {
    absolute: tolerance,
    relative: tolerance,
  })?.message;

Deno.test("Words are compared as text, whatever lies between them", () => {
  assertEquals(compare("Yes 007\né", "\ufeff Yes\r\n\r\n007\té \n"), undefined);
  assertEquals(compare("", "\n"), undefined);
  for (
    const [answer, output, message] of [
      ["5", "+5", 'word 1 (line 1) is "+5", expected "5"'],
      ["1 Yes", "1\r\n\r\nYES", 'word 2 (line 3) is "YES", expected "Yes"'],
      ["12", "1", 'word 1 (line 1) is "1", expected "12"'],
      ["1", "12", 'word 1 (line 1) is "12", expected "1"'],
      ["1\n2", "1", 'word 2 (line 2 of the answer) is missing, expected "2"'],
      ["1", "1\n2", 'word 2 (line 2) is "2", expected the end'],
      [
        `${"a".repeat(99)}bc`,
        `${"a".repeat(99)}xc`,
        'word 1 (line 1), from byte 99, is "axc", expected "abc"',
      ],
    ]
  ) assertEquals(compare(answer, output), message);
});

Deno.test("A tolerance is absolute or relative, and only for finite numbers", () => {
  const cases: [string, string, number, boolean][] = [
    ["0", "0.000001", 1e-6, true],
    ["0.3", "0.4", 0.1, true],
    ["0", "0.0000011", 1e-6, false],
    ["1e9", "1000000999", 1e-6, true],
    ["1e9", "1000001001", 1e-6, false],
    ["-0.0", "+.0", 0, true],
    ["9007199254740993", "9007199254740992", 0, false],
    ["Yes", "Yes", 1, true],
    ["Yes", "yes", 1, false],
    ["16", "0x10", 1, false],
    ["1e999", "1", 1, false],
    ...["nan", "-nan", "NaN", "inf", "Infinity", "1e999"].map((word) =>
      ["1", word, 1e9, false] as [string, string, number, boolean]
    ),
  ];
  for (const [answer, output, tolerance, isMatch] of cases) {
    assertEquals(!compare(answer, output, tolerance), isMatch, output);
  }
});

Deno.test("An input loses only its BOM and CRs", () => {
  const clean = (text: string) => decode(cleanText(encode(text)));
  assertEquals(clean("\ufeff a\u00a0 b \r\n\r\n\tc"), " a\u00a0 b \n\n\tc");
  assertEquals(clean("1\r2\r"), "1\n2\n");
  assertEquals(
    cleanText(Uint8Array.of(0xff, 0xfe, 49, 0, 13, 0, 10, 0)),
    encode("1\n"),
  );
  assertEquals(cleanText(Uint8Array.of(0xe9, 13, 10)), Uint8Array.of(0xe9, 10));
});

Deno.test("A package's default validator has rules of its own", () => {
  const cases: [string, string, Comparison, boolean][] = [
    ["Yes É", "yES É", { ignoresCase: true }, true],
    ["É", "é", { ignoresCase: true }, false],
    ["[", "{", { ignoresCase: true }, false],
    ["1000", "1000.5", { absolute: 1e-3 }, false],
    ["1000", "1000.5", { relative: 1e-3 }, true],
    ["0", "1e-17", { relative: 1e-3 }, false],
    ["9007199254740993", "9007199254740992", {
      absolute: 0,
      usesDoubles: true,
    }, true],
    [
      "0.5",
      `0.5${"0".repeat(500)}1`,
      { absolute: 1e-6, usesDoubles: true },
      true,
    ],
    [
      "1e10",
      "10000000000.000004",
      { absolute: 1e-6, usesDoubles: true },
      false,
    ],
    ["1 2\n", "1\r2\n", {}, true],
    ["12\n", "1\r2\n", {}, false],
    ["1 2\n", "1 2\n", { countsSpace: true }, true],
    ["1 2\n", "1  2\n", { countsSpace: true }, false],
    ["1 2\n", "1 2", { countsSpace: true }, false],
  ];
  for (const [answer, output, comparison, isMatch] of cases) {
    const difference = findDifference(
      encode(answer),
      encode(output),
      comparison,
    );
    assertEquals(!difference, isMatch, output);
  }
});
