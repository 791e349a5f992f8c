// deno-fmt-ignore-file
// Written by `deno task wasm`.
import * as plain0 from "../../lib/input/scanner/plain.ts";
import text1 from "../../lib/input/scanner/kernel.as.ts" with { type: "text" };
import * as plain2 from "../../problems/dawn/plain.ts";
import text3 from "../../lib/wasm/min.ts" with { type: "text" };
import text4 from "../../problems/dawn/groups.ts" with { type: "text" };
import text5 from "../../problems/dawn/hopcroft_karp.ts" with { type: "text" };
import text6 from "../../problems/dawn/push_relabel.ts" with { type: "text" };
import text7 from "../../problems/dawn/relabel.ts" with { type: "text" };
import text8 from "../../problems/dawn/seating.ts" with { type: "text" };
import text9 from "../../problems/dawn/seats.ts" with { type: "text" };
import text10 from "../../problems/dawn/short_cut.ts" with { type: "text" };
import text11 from "../../problems/dawn/solve.ts" with { type: "text" };
import text12 from "../../problems/dawn/sort.ts" with { type: "text" };
import text13 from "../../problems/dawn/write.ts" with { type: "text" };
import text14 from "../../tools/wasm/runtime.as.ts" with { type: "text" };
import * as plain15 from "../../problems/gambling/plain.ts";
import text16 from "../../problems/gambling/kernel.as.ts" with { type: "text" };
import * as plain17 from "../../problems/ropeway/plain.ts";
import text18 from "../../lib/wasm/min.ts" with { type: "text" };
import text19 from "../../problems/ropeway/solve.ts" with { type: "text" };
import text20 from "../../problems/ropeway/sweep.ts" with { type: "text" };
import text21 from "../../tools/wasm/runtime.as.ts" with { type: "text" };

export const builds = [
  { folder: "lib/input/scanner", plain: plain0, sources: [
    { path: "lib/input/scanner/kernel.as.ts", text: text1, hash: "9a0970bfdb83df97" },
  ] },
  { folder: "problems/dawn", plain: plain2, sources: [
    { path: "lib/wasm/min.ts", text: text3, hash: "809771fbd8fc08bf" },
    { path: "problems/dawn/groups.ts", text: text4, hash: "dbb25bba12d611a1" },
    { path: "problems/dawn/hopcroft_karp.ts", text: text5, hash: "17884b7eaeee57d8" },
    { path: "problems/dawn/push_relabel.ts", text: text6, hash: "eb3dd95ff701f851" },
    { path: "problems/dawn/relabel.ts", text: text7, hash: "33e86e5ee68f322d" },
    { path: "problems/dawn/seating.ts", text: text8, hash: "f8f0fbe4fb818c36" },
    { path: "problems/dawn/seats.ts", text: text9, hash: "f0ccde9dc5cdc6b3" },
    { path: "problems/dawn/short_cut.ts", text: text10, hash: "e9b833b540e69c01" },
    { path: "problems/dawn/solve.ts", text: text11, hash: "de6e840320cf264b" },
    { path: "problems/dawn/sort.ts", text: text12, hash: "32b22d2883c38508" },
    { path: "problems/dawn/write.ts", text: text13, hash: "847ae92bb1cdd977" },
    { path: "tools/wasm/runtime.as.ts", text: text14, hash: "e58995aaf4840bd6" },
  ] },
  { folder: "problems/gambling", plain: plain15, sources: [
    { path: "problems/gambling/kernel.as.ts", text: text16, hash: "b6f0c2482a66881e" },
  ] },
  { folder: "problems/ropeway", plain: plain17, sources: [
    { path: "lib/wasm/min.ts", text: text18, hash: "809771fbd8fc08bf" },
    { path: "problems/ropeway/solve.ts", text: text19, hash: "b9485088611bdefa" },
    { path: "problems/ropeway/sweep.ts", text: text20, hash: "3576749b73779281" },
    { path: "tools/wasm/runtime.as.ts", text: text21, hash: "e58995aaf4840bd6" },
  ] },
];
