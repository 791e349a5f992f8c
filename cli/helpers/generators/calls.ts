// The ways in which a generator can be given its seed.
import { shellLine } from "../../io/words.ts";
import { shell } from "../../programs/shell.ts";

export interface Seeding {
  readonly isArgument: boolean;
  readonly isOnStdin: boolean;
  /** Our hooks replace the seeds that it gives its random numbers. */
  readonly isForced?: boolean;
}

/** The first with which the generator does not fail is the one that it gets. */
export const SEEDINGS: readonly Seeding[] = [
  { isArgument: true, isOnStdin: false },
  { isArgument: true, isOnStdin: true },
  { isArgument: false, isOnStdin: false },
  { isArgument: false, isOnStdin: true },
];

const PLACE = "{seed}";

/** Takes the last argument, and puts it into the others. */
const FILL_IN = `for seed; do :; done
count=$#
for word; do
  shift
  count=$((count - 1))
  test $count = 0 && break
  while :; do
    case $word in
      *"${PLACE}"*) word=\${word%%"${PLACE}"*}$seed\${word#*"${PLACE}"} ;;
      *) break ;;
    esac
  done
  set -- "$@" "$word"
done
exec "$@"`;

export function placesSeed(text: string): boolean {
  return text.includes(PLACE);
}

/** The command that puts a seed, which it gets last, wherever {seed} stands. */
export function withPlacedSeed(command: readonly string[]): string[] {
  return command.some(placesSeed) ? shell(FILL_IN, ...command) : [...command];
}

/** How the generator of this flag was run, so that the user can do the same. */
export function describeCall(
  text: string,
  seed: number,
  { isArgument, isOnStdin }: Seeding,
): string {
  const last = isArgument ? ` ${shellLine([seed])}` : "";
  const line = placesSeed(text)
    ? text.replaceAll(PLACE, `${seed}`)
    : text + last;
  const stdin = isOnStdin ? `the seed, ${seed},` : "nothing";
  const call = `The generator ran as: ${line}, with ${stdin} on stdin.`;
  if (!isArgument || placesSeed(text)) return call;
  return `${call} We add the seed as its last argument; ${PLACE} in --gen puts it elsewhere.`;
}
