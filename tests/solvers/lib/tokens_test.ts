import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import * as fc from "fast-check";
import { type Format, parse, Tokens } from "../../../lib/input/tokens.ts";
import { InputError, problems } from "../../../mod.ts";
import { dawn, ropeway } from "../../problems.ts";
import { decode, encode } from "../../inputs.ts";
import { outcome, underEverySplit } from "./splits.ts";

const { input: SAMPLE, output: ANSWER } = ropeway.fixtures.sample;

const latin1 = (text: string) => Uint8Array.from(text, (c) => c.charCodeAt(0));
const utf16 = (text: string, order: number[]) =>
  Uint8Array.from(
    [...text].flatMap((c) =>
      order.map((shift) => c.charCodeAt(0) >> shift & 255)
    ),
  );
const CRLF = SAMPLE.replaceAll("\n", "\r\n");

const SAVED: Record<string, string | Uint8Array> = {
  "CRLF": CRLF,
  "CR": SAMPLE.replaceAll("\n", "\r"),
  "tabs": SAMPLE.replaceAll(" ", "\t"),
  "blank rows and trailing spaces": `\n\n${SAMPLE.replaceAll("\n", "  \n\n")}`,
  "one line and no final newline": SAMPLE.trim().replaceAll("\n", " "),
  "a final Ctrl-Z": `${CRLF}\x1a`,
  "a Ctrl-Z touching the last number": `${SAMPLE.trim()}\x1a\r\n`,
  "a UTF-8 BOM": `\ufeff${SAMPLE}`,
  "UTF-16LE with a BOM": utf16(`\ufeff${CRLF}`, [0, 8]),
  "UTF-16BE with a BOM": utf16(`\ufeff${CRLF}`, [8, 0]),
  "UTF-16LE without a BOM": utf16(CRLF, [0, 8]),
  "UTF-16BE without a BOM": utf16(SAMPLE.replaceAll(" ", "\xa0"), [8, 0]),
  "UTF-8 no-break spaces": SAMPLE.replaceAll(" ", "\xa0"),
  "Windows-1252 no-break spaces": latin1(SAMPLE.replaceAll(" ", "\xa0\xa0")),
  "other Unicode spaces": SAMPLE.replaceAll(" ", "\u3000\u2009\u202f")
    .replaceAll("\n", "\u2028"),
  "zero-width characters": SAMPLE.replaceAll("0", "0\u200b").replaceAll(
    "\n",
    "\u2060\n\u200e",
  ),
};

for (const [name, saved] of Object.entries(SAVED)) {
  Deno.test(`Input with ${name} reads as the clean file does`, () => {
    const bytes = typeof saved === "string" ? encode(saved) : saved;
    assertEquals(underEverySplit(ropeway.answer, bytes), {
      output: ANSWER,
      note: "",
    });
  });
}

Deno.test("Headings in any language are skipped, with a note", () => {
  const headed = [
    ...[
      "Input\nCopy",
      "Sample Input 1",
      "输入 #1",
      "Входные данные",
      "예제 입력 1",
      "```",
      "--- a ---",
    ]
      .map((heading) => encode(`${heading}\n${SAMPLE}`)),
    latin1(`Entr\xe9e\xa01\r\n${CRLF}`),
    latin1(`\xcf\xf0\xe8\xec\xe5\xf0 1\r\n${CRLF}`),
    utf16(`样例输入 1\r\n${CRLF}`, [0, 8]),
  ];
  for (const bytes of headed) {
    const { output, note } = underEverySplit(ropeway.answer, bytes);
    assertEquals(output, ANSWER);
    assertStringIncludes(note!, "on line 1");
  }
});

Deno.test("Below a heading, another after the data ends the input", () => {
  const pairs = [
    ["Input", "Output"],
    ["Examples\nSample Input 1\nCopy", "\r\n  Sample Output 1"],
    ["```text", "```"],
    ["输入 #1", "输出 #1"],
    ["Входные данные", "Выходные данные"],
    ["<pre>", "</pre>"],
  ];
  for (const [above, below] of pairs) {
    const text = `${above}\n${SAMPLE}${below}\n${ANSWER}Note\n1. x`;
    const { output, note } = underEverySplit(ropeway.answer, encode(text));
    assertEquals(output, ANSWER);
    assertStringIncludes(note!, `stopped at the heading "${below.trim()}"`);
  }
});

Deno.test("What is left over is still refused, unless headings stand around the data", () => {
  const texts = [
    `${SAMPLE}Output\n${ANSWER}`,
    `Input\n${SAMPLE}${ANSWER}`,
    `Input\n${SAMPLE}7\nOutput\n`,
    `Input\n${SAMPLE}-7\n`,
    `Input\n${SAMPLE.trim()} x\n`,
  ];
  for (const text of texts) {
    const { error } = underEverySplit(ropeway.answer, encode(text));
    assertStringIncludes(error!, "expected the end of the input");
  }
});

Deno.test("HTML is called HTML", () => {
  const texts = [
    SAMPLE.replace(/.+/g, "<div>$&</div>"),
    SAMPLE.replace(/.+/g, '<div class="test-example-line">$&</div>'),
    `<div class="title">Input</div><pre>${SAMPLE.replaceAll("\n", "<br>")}`,
    `&nbsp;${SAMPLE}`,
    SAMPLE.replaceAll(" ", "&nbsp;"),
    SAMPLE.replaceAll(" ", "&#160;"),
    SAMPLE.replaceAll("\n", "<br />\n"),
    SAMPLE.replace("0001000010", "$&<br>"),
    `${SAMPLE}</pre>`,
  ];
  for (const text of texts) {
    const { error } = underEverySplit(ropeway.answer, encode(text));
    assertStringIncludes(error!, "expected plain text, found HTML");
  }
});

const COLOUR = "a colour (number 1 of 1), an integer from 0 to 1000000000";
const SCENES = "the number of scenes n, an integer from 2 to 1000000";
const BITS = "the forced towers s, a 0/1 string of length 3";
const END = "the end of the input";
const REFUSED: [Format<Uint8Array>, string, string, string, string][] = [
  [dawn.answer, "", "line 1, column 1", SCENES, END],
  [dawn.answer, "2\n1 5\n1", "line 3, column 2", COLOUR, END],
  [dawn.answer, "2\n1 5\n1 6\n 7\n", "line 4, column 2", END, '"7"'],
  [dawn.answer, "2\n1 5\n1 6\n\x1a 7", "line 4, column 3", END, '"7"'],
  [dawn.answer, "99999999999\n", "line 1, column 1", SCENES, '"99999999999"'],
  [dawn.answer, "3x\n", "line 1, column 1", SCENES, '"3x"'],
  [
    dawn.answer,
    "-2\n1 1\n1 1\n",
    "line 1, column 1",
    SCENES,
    '"-2"',
  ],
  [
    dawn.answer,
    "Input\n",
    "line 2, column 1",
    SCENES,
    `${END} (skipped the heading "Input" on line 1)`,
  ],
  [
    dawn.answer,
    "2\r\n1\xa05\r\r\n1 \x1b[2J\0\n",
    "line 4, column 3",
    COLOUR,
    '"\\x1b[2J\\x00"',
  ],
  [
    dawn.answer,
    "2\n1 5\n2000000 1\n",
    "line 3, column 1",
    "the palette size m to add up to at most 2000000",
    "a sum of 2000001",
  ],
  ...[
    "3x",
    "1.5",
    "1e2",
    "1,000",
    "-1",
    "+1",
    "５",
    "1000000001",
    "4294967297",
    "18446744073709551617",
  ].map((word) =>
    [
      dawn.answer,
      `2\n1 5\n1 ${word}\n`,
      "line 3, column 3",
      COLOUR,
      `"${word}"`,
    ] satisfies [unknown, ...string[]]
  ),
  [
    ropeway.answer,
    "1\n3 5\n",
    "line 2, column 3",
    "the longest gap k, an integer from 1 to 4",
    '"5"',
  ],
  [
    ropeway.answer,
    "1\n3 2\n1 1 1\n01\n1\n1 1\n",
    "line 4, column 1",
    BITS,
    "one of length 2",
  ],
  [
    ropeway.answer,
    "1\n3 2\n1 1 1\n0100\n1\n1 1\n",
    "line 4, column 1",
    BITS,
    "one of length 4",
  ],
  [
    ropeway.answer,
    "1\n3 2\n1 1 1\n021\n1\n1 1\n",
    "line 4, column 1",
    BITS,
    '"21" at character 2',
  ],
  [
    ropeway.answer,
    "1\n3 2\n1 1 1\n010\n1\n4 1\n",
    "line 6, column 1",
    "the changed position p, an integer from 1 to 3",
    '"4"',
  ],
];

for (const [format, input, place, expected, found] of REFUSED) {
  Deno.test(`${JSON.stringify(input)} is refused at ${place}`, () => {
    assertEquals(underEverySplit(format, encode(input)), {
      error: `Bad input at ${place}: expected ${expected}, found ${found}`,
    });
  });
}

Deno.test("An error's place is right many windows into the input", () => {
  const rows = `300000\r\n${"2 10 200\r\n".repeat(299_999)}`;
  const late = assertThrows(
    () => problems.dawn.solve(`${rows}2 10\xa0oops`),
    InputError,
  );
  assertEquals([late.line, late.column], [300_001, 6]);
  const wide = assertThrows(
    () => problems.dawn.solve(`2\n200000 ${"123 ".repeat(199_999)}x`),
    InputError,
  );
  assertEquals([wide.line, wide.column], [2, 8 + 4 * 199_999]);
});

Deno.test("Endless junk is refused without being read to its end", () => {
  for (const junk of ["heading\n", "x", "7", "0"]) {
    const reading = new Tokens().run(dawn.answer);
    reading.next();
    assertThrows(() => reading.next(encode(junk.repeat(2000))), InputError);
  }
});

Deno.test("Random bytes give an answer or an input error, whatever the split", () => {
  const byte = fc.oneof(
    fc.constantFrom(...encode("0123 \n\r\x1a\0\xa0\u200b")),
    fc.nat(255),
  );
  const edits = fc.array(
    fc.tuple(
      fc.nat(SAMPLE.length),
      fc.nat(2),
      fc.array(byte, { maxLength: 3 }),
    ),
    { maxLength: 3 },
  );
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.oneof(fc.constant([...encode(SAMPLE)]), fc.array(byte)),
      edits,
      fc.array(fc.nat(140)),
      (start, edits, cuts) => {
        const bytes = Uint8Array.from(
          edits.reduce(
            (all, [at, lost, added]) => all.toSpliced(at, lost, ...added),
            start,
          ),
        );
        const whole = outcome(ropeway.answer, bytes, []);
        assertEquals(
          outcome(ropeway.answer, bytes, cuts.sort((a, b) => a - b)),
          whole,
        );
        if (whole.error) return assert(!/\p{Cc}/u.test(whole.error));
        accepted++;
        // Whatever is accepted must mean what its ASCII digits plainly say.
        const read = ropeway.write(
          parse((tokens) => ropeway.read(tokens, 10), bytes),
        );
        if (!whole.note) {
          assertEquals(
            read.match(/\d+/g)!.map(Number),
            decode(bytes).replace(/\p{Cf}/gu, "").match(/\d+/g)!.map(Number),
          );
        }
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
  assert(accepted > 500 && accepted < 4500);
});
