// deno-fmt-ignore-file
// Written by `deno task wasm`.
import text0 from "../../lib/input/scanner/kernel.as.ts" with { type: "text" };
import text1 from "../../lib/wasm/min.ts" with { type: "text" };
import text2 from "../../problems/dawn/colour_table.ts" with { type: "text" };
import text3 from "../../problems/dawn/forest.ts" with { type: "text" };
import text4 from "../../problems/dawn/groups.ts" with { type: "text" };
import text5 from "../../problems/dawn/push_relabel.ts" with { type: "text" };
import text6 from "../../problems/dawn/relabel.ts" with { type: "text" };
import text7 from "../../problems/dawn/seats.ts" with { type: "text" };
import text8 from "../../problems/dawn/solve.ts" with { type: "text" };
import text9 from "../../problems/dawn/write.ts" with { type: "text" };
import text10 from "../../problems/gambling/kernel.as.ts" with { type: "text" };
import text11 from "../../problems/ropeway/solve.ts" with { type: "text" };
import text12 from "../../problems/ropeway/sweep.ts" with { type: "text" };
import text13 from "../../tools/wasm/runtime.as.ts" with { type: "text" };

export const sources = [
  { path: "lib/input/scanner/kernel.as.ts", text: text0, hash: "b3288cb0985a5f0a" },
  { path: "lib/wasm/min.ts", text: text1, hash: "809771fbd8fc08bf" },
  { path: "problems/dawn/colour_table.ts", text: text2, hash: "97dd40e5749172ab" },
  { path: "problems/dawn/forest.ts", text: text3, hash: "20bb80ce3abd29b7" },
  { path: "problems/dawn/groups.ts", text: text4, hash: "43a5bef328a4e00c" },
  { path: "problems/dawn/push_relabel.ts", text: text5, hash: "ad63058a70aef8f6" },
  { path: "problems/dawn/relabel.ts", text: text6, hash: "c0077b3d5ae851ea" },
  { path: "problems/dawn/seats.ts", text: text7, hash: "f0ccde9dc5cdc6b3" },
  { path: "problems/dawn/solve.ts", text: text8, hash: "7b8c89fe85d50955" },
  { path: "problems/dawn/write.ts", text: text9, hash: "847ae92bb1cdd977" },
  { path: "problems/gambling/kernel.as.ts", text: text10, hash: "b6f0c2482a66881e" },
  { path: "problems/ropeway/solve.ts", text: text11, hash: "b9485088611bdefa" },
  { path: "problems/ropeway/sweep.ts", text: text12, hash: "3576749b73779281" },
  { path: "tools/wasm/runtime.as.ts", text: text13, hash: "e58995aaf4840bd6" },
];
