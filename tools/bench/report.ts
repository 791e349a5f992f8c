// The benchmark's figures as Markdown.

/** Below this many floors, a race says more about start-up than about solving. */
const RANKED_ABOVE_FLOORS = 2.5;

/** One shape's figures. Times are in ms and memory in MB. */
export interface Row {
  readonly shape: string;
  readonly isLargest: boolean;
  readonly ours: number;
  readonly floor: number;
  /** The fastest baseline on this input, if the problem has one. */
  readonly cpp?: number;
  /** Each baseline, by the name of its source. */
  readonly baselines: Readonly<Record<string, number>>;
  readonly oursMb: number;
  readonly other?: { readonly ms: number; readonly mb: number };
  readonly tenfold?: { readonly growth: number; readonly mb: number };
}

function cellsOf(row: Row): Record<string, string> {
  const { shape, ours, floor, cpp, oursMb, other, tenfold } = row;
  return {
    "Shape": shape,
    "Ours ms": ours.toFixed(0),
    "Floor ms": floor.toFixed(0),
    "Of floor": (ours / floor).toFixed(2),
    ...cpp && { "C++ ms": cpp.toFixed(0), "Of C++": (ours / cpp).toFixed(2) },
    ...other && { "Of other": (ours / other.ms).toFixed(2) },
    "MB": oursMb.toFixed(0),
    ...other && { "Other MB": other.mb.toFixed(0) },
    ...tenfold && {
      "10x time": tenfold.growth.toFixed(1),
      "10x MB": tenfold.mb.toFixed(0),
    },
  };
}

/** Prints the last of `rows`, under a header if it is the first. */
export function printRow(rows: readonly Row[]): void {
  const columns = Object.keys(cellsOf(rows[0]));
  const cells = cellsOf(rows.at(-1)!);
  const print = (cell: (column: string, index: number) => string): void =>
    console.log(`| ${columns.map(cell).join(" | ")} |`);
  if (rows.length === 1) {
    print((column) => column);
    print((_, index) => index > 0 ? "--:" : "--");
  }
  print((column) => cells[column] ?? "");
}

export function printSummary(all: readonly Row[]): void {
  const rows = all.filter(({ isLargest }) => isLargest);
  const overCpp = (floors: number): number[] =>
    rows.flatMap(({ ours, floor, cpp = 0 }) =>
      cpp > floors * floor ? [ours / cpp] : []
    );
  const ratios: Record<string, number[]> = {
    "the floor": rows.map(({ ours, floor }) => ours / floor),
    "the other checkout": rows.flatMap(({ ours, other }) =>
      other ? [ours / other.ms] : []
    ),
    "C++": overCpp(0),
    [`C++, where it needs over ${RANKED_ABOVE_FLOORS} floors`]: overCpp(
      RANKED_ABOVE_FLOORS,
    ),
  };
  for (const name of Object.keys(all[0].baselines)) {
    ratios[name] = rows.map(({ ours, baselines }) => ours / baselines[name]);
  }
  console.log("\n| Our time over | Inputs | Geometric mean | Worst |");
  console.log("| -- | --: | --: | --: |");
  for (const [name, values] of Object.entries(ratios)) {
    if (values.length === 0) continue;
    const logs = values.reduce((sum, ratio) => sum + Math.log(ratio), 0);
    const mean = Math.exp(logs / values.length).toFixed(2);
    const worst = Math.max(...values).toFixed(2);
    console.log(`| ${name} | ${values.length} | ${mean} | ${worst} |`);
  }
}
