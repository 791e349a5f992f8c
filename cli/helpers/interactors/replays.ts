// Programs that say again what a transcript holds, or nearly that. They are
// scripts, since a transcript may be too long for us to hold.
import { output, shell } from "../../programs/shell.ts";
import { Transcript } from "../../programs/talk/transcript.ts";
import { NUMBER } from "../bad_outputs.ts";

const LINES = `export LC_ALL=C; sed -n 's/[[:space:]]*$//; s/^> //p' "$1"`;
/** The interactor then never sees the end of its input. */
const STAY = "cat >/dev/null";

/** It ends at once, and as it has failed, the interactor is not told. */
export const MUTE = shell("exit 1");

export function verbatim({ path }: Transcript): string[] {
  return shell(LINES, path);
}

export function heldOpen({ path }: Transcript): string[] {
  return shell(`${LINES}; ${STAY}`, path);
}

export function cutOff({ path }: Transcript): string[] {
  return shell(`${LINES} | sed '$d'`, path);
}

export function asNonsense({ path }: Transcript): string[] {
  return shell(`${LINES} | sed 's/[[:alnum:]]\\{1,\\}/${NUMBER}/g'`, path);
}

/** It says `line` in place of its last `count` lines, and stays. */
export function withLastLines(
  { path }: Transcript,
  count: number,
  line: string,
): string[] {
  const less = " | sed '$d'".repeat(count);
  return shell(`${LINES}${less}; echo "$2"; ${STAY}`, path, line);
}

/** How the program's last line ends. */
export async function endOf({ path }: Transcript): Promise<string> {
  return (await output(shell(`${LINES} | tail -n 1 | tail -c 40`, path)))
    .stdout;
}

export function withOtherEnd(
  { path }: Transcript,
  end: string,
  other: string,
): string[] {
  const script = `export OLD="$2" NEW="$3"; ${LINES} | awk '
    NR > 1 { print last }
    { last = $0 }
    END { print substr(last, 1, length(last) - length(ENVIRON["OLD"])) ENVIRON["NEW"] }'`;
  return shell(script, path, end, other);
}

export async function upToLastReply({ path }: Transcript): Promise<Transcript> {
  const script =
    `export LC_ALL=C; head -n "$(sed -n '/^</=' "$1" | tail -n 1)" "$1" >"$2"`;
  await output(shell(script, path, `${path}-heard`));
  return new Transcript(`${path}-heard`);
}
