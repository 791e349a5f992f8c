// deno-fmt-ignore-file
// Written by `deno task fixture`.
import text0 from "../../fixtures/dawn/extreme-colours.in" with { type: "text" };
import text1 from "../../fixtures/dawn/extreme-colours.out" with { type: "text" };
import text2 from "../../fixtures/dawn/first-choice-is-wrong.in" with { type: "text" };
import text3 from "../../fixtures/dawn/first-choice-is-wrong.out" with { type: "text" };
import text4 from "../../fixtures/dawn/neighbouring-colours.in" with { type: "text" };
import text5 from "../../fixtures/dawn/neighbouring-colours.out" with { type: "text" };
import text6 from "../../fixtures/dawn/one-leader-two-takers.in" with { type: "text" };
import text7 from "../../fixtures/dawn/one-leader-two-takers.out" with { type: "text" };
import text8 from "../../fixtures/dawn/same-palette.in" with { type: "text" };
import text9 from "../../fixtures/dawn/same-palette.out" with { type: "text" };
import text10 from "../../fixtures/dawn/sample-1.in" with { type: "text" };
import text11 from "../../fixtures/dawn/sample-1.out" with { type: "text" };
import text12 from "../../fixtures/dawn/sample-2.in" with { type: "text" };
import text13 from "../../fixtures/dawn/sample-2.out" with { type: "text" };
import text14 from "../../fixtures/dawn/split-colour.in" with { type: "text" };
import text15 from "../../fixtures/dawn/split-colour.out" with { type: "text" };
import text16 from "../../fixtures/gambling/budgets-do-not-pool.in" with { type: "text" };
import text17 from "../../fixtures/gambling/budgets-do-not-pool.out" with { type: "text" };
import text18 from "../../fixtures/gambling/cheapest-first-is-wrong.in" with { type: "text" };
import text19 from "../../fixtures/gambling/cheapest-first-is-wrong.out" with { type: "text" };
import text20 from "../../fixtures/gambling/largest-budgets-exactly.in" with { type: "text" };
import text21 from "../../fixtures/gambling/largest-budgets-exactly.out" with { type: "text" };
import text22 from "../../fixtures/gambling/nothing-fits.in" with { type: "text" };
import text23 from "../../fixtures/gambling/nothing-fits.out" with { type: "text" };
import text24 from "../../fixtures/gambling/only-one-member-can.in" with { type: "text" };
import text25 from "../../fixtures/gambling/only-one-member-can.out" with { type: "text" };
import text26 from "../../fixtures/gambling/sample.in" with { type: "text" };
import text27 from "../../fixtures/gambling/sample.out" with { type: "text" };
import text28 from "../../fixtures/gambling/third-member-must-sort.in" with { type: "text" };
import text29 from "../../fixtures/gambling/third-member-must-sort.out" with { type: "text" };
import text30 from "../../fixtures/ropeway/all-forced.in" with { type: "text" };
import text31 from "../../fixtures/ropeway/all-forced.out" with { type: "text" };
import text32 from "../../fixtures/ropeway/changes-are-undone.in" with { type: "text" };
import text33 from "../../fixtures/ropeway/changes-are-undone.out" with { type: "text" };
import text34 from "../../fixtures/ropeway/detour-needs-two-towers.in" with { type: "text" };
import text35 from "../../fixtures/ropeway/detour-needs-two-towers.out" with { type: "text" };
import text36 from "../../fixtures/ropeway/long-case-then-short.in" with { type: "text" };
import text37 from "../../fixtures/ropeway/long-case-then-short.out" with { type: "text" };
import text38 from "../../fixtures/ropeway/one-position.in" with { type: "text" };
import text39 from "../../fixtures/ropeway/one-position.out" with { type: "text" };
import text40 from "../../fixtures/ropeway/sample.in" with { type: "text" };
import text41 from "../../fixtures/ropeway/sample.out" with { type: "text" };
import text42 from "../../fixtures/ropeway/total-past-32-bits.in" with { type: "text" };
import text43 from "../../fixtures/ropeway/total-past-32-bits.out" with { type: "text" };

export const listed: Record<string, string> = {
  "dawn/extreme-colours.in": text0,
  "dawn/extreme-colours.out": text1,
  "dawn/first-choice-is-wrong.in": text2,
  "dawn/first-choice-is-wrong.out": text3,
  "dawn/neighbouring-colours.in": text4,
  "dawn/neighbouring-colours.out": text5,
  "dawn/one-leader-two-takers.in": text6,
  "dawn/one-leader-two-takers.out": text7,
  "dawn/same-palette.in": text8,
  "dawn/same-palette.out": text9,
  "dawn/sample-1.in": text10,
  "dawn/sample-1.out": text11,
  "dawn/sample-2.in": text12,
  "dawn/sample-2.out": text13,
  "dawn/split-colour.in": text14,
  "dawn/split-colour.out": text15,
  "gambling/budgets-do-not-pool.in": text16,
  "gambling/budgets-do-not-pool.out": text17,
  "gambling/cheapest-first-is-wrong.in": text18,
  "gambling/cheapest-first-is-wrong.out": text19,
  "gambling/largest-budgets-exactly.in": text20,
  "gambling/largest-budgets-exactly.out": text21,
  "gambling/nothing-fits.in": text22,
  "gambling/nothing-fits.out": text23,
  "gambling/only-one-member-can.in": text24,
  "gambling/only-one-member-can.out": text25,
  "gambling/sample.in": text26,
  "gambling/sample.out": text27,
  "gambling/third-member-must-sort.in": text28,
  "gambling/third-member-must-sort.out": text29,
  "ropeway/all-forced.in": text30,
  "ropeway/all-forced.out": text31,
  "ropeway/changes-are-undone.in": text32,
  "ropeway/changes-are-undone.out": text33,
  "ropeway/detour-needs-two-towers.in": text34,
  "ropeway/detour-needs-two-towers.out": text35,
  "ropeway/long-case-then-short.in": text36,
  "ropeway/long-case-then-short.out": text37,
  "ropeway/one-position.in": text38,
  "ropeway/one-position.out": text39,
  "ropeway/sample.in": text40,
  "ropeway/sample.out": text41,
  "ropeway/total-past-32-bits.in": text42,
  "ropeway/total-past-32-bits.out": text43,
};
