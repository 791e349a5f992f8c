// deno-fmt-ignore-file
// Written by `deno task wasm`.
import text0 from "../../lib/input/scanner/kernel.as.ts" with { type: "text" };
import text1 from "../../lib/wasm/min.ts" with { type: "text" };
import text2 from "../../problems/dawn/groups.ts" with { type: "text" };
import text3 from "../../problems/dawn/hopcroft_karp.ts" with { type: "text" };
import text4 from "../../problems/dawn/push_relabel.ts" with { type: "text" };
import text5 from "../../problems/dawn/relabel.ts" with { type: "text" };
import text6 from "../../problems/dawn/seating.ts" with { type: "text" };
import text7 from "../../problems/dawn/seats.ts" with { type: "text" };
import text8 from "../../problems/dawn/short_cut.ts" with { type: "text" };
import text9 from "../../problems/dawn/solve.ts" with { type: "text" };
import text10 from "../../problems/dawn/sort.ts" with { type: "text" };
import text11 from "../../problems/dawn/write.ts" with { type: "text" };
import text12 from "../../problems/gambling/kernel.as.ts" with { type: "text" };
import text13 from "../../problems/ropeway/solve.ts" with { type: "text" };
import text14 from "../../problems/ropeway/sweep.ts" with { type: "text" };
import text15 from "../../tools/wasm/runtime.as.ts" with { type: "text" };

export const sources = [
  { path: "lib/input/scanner/kernel.as.ts", text: text0, hash: "9a0970bfdb83df97" },
  { path: "lib/wasm/min.ts", text: text1, hash: "809771fbd8fc08bf" },
  { path: "problems/dawn/groups.ts", text: text2, hash: "dbb25bba12d611a1" },
  { path: "problems/dawn/hopcroft_karp.ts", text: text3, hash: "17884b7eaeee57d8" },
  { path: "problems/dawn/push_relabel.ts", text: text4, hash: "eb3dd95ff701f851" },
  { path: "problems/dawn/relabel.ts", text: text5, hash: "33e86e5ee68f322d" },
  { path: "problems/dawn/seating.ts", text: text6, hash: "f8f0fbe4fb818c36" },
  { path: "problems/dawn/seats.ts", text: text7, hash: "f0ccde9dc5cdc6b3" },
  { path: "problems/dawn/short_cut.ts", text: text8, hash: "e9b833b540e69c01" },
  { path: "problems/dawn/solve.ts", text: text9, hash: "de6e840320cf264b" },
  { path: "problems/dawn/sort.ts", text: text10, hash: "32b22d2883c38508" },
  { path: "problems/dawn/write.ts", text: text11, hash: "847ae92bb1cdd977" },
  { path: "problems/gambling/kernel.as.ts", text: text12, hash: "b6f0c2482a66881e" },
  { path: "problems/ropeway/solve.ts", text: text13, hash: "b9485088611bdefa" },
  { path: "problems/ropeway/sweep.ts", text: text14, hash: "3576749b73779281" },
  { path: "tools/wasm/runtime.as.ts", text: text15, hash: "e58995aaf4840bd6" },
];
