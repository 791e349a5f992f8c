// Races the command against the script that people write, in what they feel: the
// wait after an edit. docs/performance.md has the method.
import { join } from "@std/path";
import { listAll } from "../../cli/io/walk.ts";
import { Random } from "../../lib/kit/random.ts";
import { median } from "../median.ts";
import { cli, PERMISSIONS } from "../run.ts";

const ROUNDS = 5;
const SEARCH_SECONDS = 6;

const START = "#include <bits/stdc++.h>\nusing namespace std;\n";
const sumIn = (type: string): string =>
  `${START}int main() {
  int n;
  cin >> n;
  vector<int> values(n);
  ${type} sum = 0;
  for (int &value : values) cin >> value, sum += value;
  cout << sum << "\\n";
}`;
const FILES: Readonly<Record<string, string>> = {
  "gen.cpp": `${START}int main(int, char **args) {
  mt19937 random(atoi(args[1]));
  int n = random() % 10 + 1;
  cout << n << "\\n";
  while (n--) cout << random() % 1000000000 + 1 << " ";
}`,
  "brute.cpp": sumIn("long long"),
  "right.cpp": sumIn("int64_t"),
  "mine.cpp": sumIn("int"),
  "samples/1.in": "2\n3 4\n",
  "samples/1.ans": "7\n",
};

const HELPERS = ["--gen", "gen.cpp", "--reference", "brute.cpp"];
const STRESS = ["stress", "mine.cpp", ...HELPERS, "--seed", "1"];
const JUDGE = ["judge", "mine.cpp", "--tests", "samples"];
const ROUND = "./gen $i >in; ./$1 <in >x; ./brute <in >y; cmp -s x y || break";
const REBUILD = "g++ -O2 mine.cpp -o mine";
const FIND = `${REBUILD}; for ((i = 1; i < 9999; i++)); do ${ROUND}; done`;
const CHECK = `${REBUILD}; ./mine <samples/1.in | cmp - samples/1.ans`;
const COUNT = `sleep ${SEARCH_SECONDS} & clock=$!
for ((i = 0; ; i++)); do kill -0 $clock 2>/dev/null || break; ${ROUND}; done
echo "in $i inputs"`;

/** It prints a dot as it starts the command, so that its own start is not timed. */
const AT_TERMINAL = [
  "python3",
  "-uc",
  "import pty, sys; print('.'); pty.spawn(sys.argv[1:])",
];

interface Race {
  readonly name: string;
  readonly ours: string[];
  readonly theirs: string[];
  /** What our output must have, for the turn to count. */
  readonly shows: RegExp;
  readonly target?: number;
  /** It runs at a terminal, and its time ends once `shows` is on the screen. */
  readonly isLive?: true;
  /** It counts inputs, of which more is better, and not seconds. */
  readonly counts?: true;
  /** Each turn starts with nothing kept. */
  readonly isCold?: true;
}

function racesAgainst(release?: string): Race[] {
  const script = (
    text: string,
    ...args: string[]
  ): string[] => ["bash", "-c", text, "bash", ...args];
  const withRelease = (
    name: string,
    args: string[],
    shows: RegExp,
    isCold?: true,
  ): Race[] =>
    release === undefined ? [] : [{
      name,
      ours: cli(...args),
      theirs: [
        Deno.execPath(),
        "run",
        ...PERMISSIONS,
        join(release, "cli/main.ts"),
        ...args,
      ],
      shows,
      target: 1.2,
      isCold,
    }];
  const search = cli(
    "stress",
    "right.cpp",
    ...HELPERS,
    `--seconds=${SEARCH_SECONDS}`,
  );
  return [
    {
      name: "From an edit to a failure on the screen",
      ours: cli(...STRESS),
      theirs: script(FIND, "mine"),
      shows: /Actual:/,
      isLive: true,
      target: 0.7,
    },
    {
      name: "From an edit to a shrunk failure, with its cause",
      ours: cli(...STRESS),
      theirs: script(FIND, "mine"),
      shows: /Likely cause/,
      target: 1.2,
    },
    {
      name: "From an edit to a verdict on the samples",
      ours: cli(...JUDGE),
      theirs: script(CHECK),
      shows: /Accepted/,
    },
    {
      name: `Inputs tried in ${SEARCH_SECONDS} s`,
      ours: search,
      theirs: script(COUNT, "right"),
      shows: /No failure/,
      target: 1.5,
      counts: true,
    },
    ...withRelease(
      "A stress after an edit, against the release",
      STRESS,
      /Likely cause/,
    ),
    ...withRelease(
      "A judge after an edit, against the release",
      JUDGE,
      /Accepted/,
    ),
    ...withRelease(
      "The first stress, against the release",
      STRESS,
      /Likely cause/,
      true,
    ),
    ...withRelease(
      "The first judge, against the release",
      JUDGE,
      /Accepted/,
      true,
    ),
  ];
}

/** Prints a table, and returns whether every target is met. */
export async function raceScript(
  folder: string,
  release?: string,
): Promise<boolean> {
  const cwd = join(folder, "race");
  Deno.mkdirSync(join(cwd, "samples"), { recursive: true });
  for (const name in FILES) {
    Deno.writeTextFileSync(join(cwd, name), FILES[name]);
  }
  await turn([
    "sh",
    "-c",
    "for name in gen brute right; do g++ -O2 $name.cpp -o $name; done",
  ], cwd);
  console.log(
    "| Race | Ours | Theirs | Ratio | Target |\n| --- | --: | --: | --: | --- |",
  );
  const random = new Random(Date.now());
  let areAllMet = true;
  for (const race of racesAgainst(release)) {
    const figures: number[][] = [[], []];
    // The first command keeps the helpers, and the second the precompiled header.
    for (let round = race.isCold ? 0 : -2; round < ROUNDS; round++) {
      for (const side of random.shuffle([0, 1])) {
        const cache = race.isCold && Deno.makeTempDirSync({ dir: folder });
        const { seconds, text } = side === 0 && race.isLive
          ? await turn([...AT_TERMINAL, ...race.ours], cwd, cache, race.shows)
          : await turn(side ? race.theirs : race.ours, cwd, cache);
        await waitForHeaders(folder);
        if (side === 0 && !race.shows.test(text)) throw new Error(text);
        const figure = race.counts
          ? Number(text.match(/in (\d+) inputs/)![1])
          : seconds;
        if (round >= 0) figures[side].push(figure);
      }
    }
    const [ours, theirs] = figures.map(median);
    const ratio = ours / theirs;
    const { target } = race;
    const isMet = !target || (race.counts ? ratio >= target : ratio <= target);
    const cells = [ours, theirs].map((figure) =>
      race.counts ? figure : `${figure.toFixed(2)} s`
    );
    const verdict = target ? `${target}, ${isMet ? "met" : "missed"}` : "";
    const row = [race.name, ...cells, ratio.toFixed(2), verdict];
    console.log(`| ${row.join(" | ")} |`);
    areAllMet &&= isMet;
  }
  return areAllMet;
}

/** Edits mine.cpp, and times a command to its end, or from its first output to `until`. */
async function turn(
  [command, ...args]: string[],
  cwd: string,
  cache?: string | false,
  until?: RegExp,
): Promise<{ seconds: number; text: string }> {
  Deno.writeTextFileSync(join(cwd, "mine.cpp"), "\n// An edit.", {
    append: true,
  });
  const env = cache ? { XDG_CACHE_HOME: cache } : undefined;
  const child = new Deno.Command(command, {
    args,
    cwd,
    env,
    stdin: "null",
    stdout: "piped",
  }).spawn();
  let start = performance.now();
  let end: number | undefined;
  let text = "";
  for await (const piece of child.stdout.pipeThrough(new TextDecoderStream())) {
    if (until && text === "") start = performance.now();
    text += piece;
    if (until?.test(text)) end ??= performance.now();
  }
  await child.status;
  return { seconds: ((end ?? performance.now()) - start) / 1000, text };
}

/** A header is precompiled after the command's end, which would slow the next turn. */
async function waitForHeaders(folder: string): Promise<void> {
  const isAtWork = (): boolean =>
    listAll(join(folder, "upsolve")).some((name) => name.startsWith("new-"));
  for (let seconds = 0; isAtWork(); seconds++) {
    if (seconds === 120) throw new Error("A header was never finished");
    await new Promise((resume) => setTimeout(resume, 1000));
  }
}
