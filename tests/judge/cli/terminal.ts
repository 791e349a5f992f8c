// Runs our command at a terminal of 80 columns and 24 rows.
import { cli, succeed } from "../../support.ts";

const SCRIPT = `import json, os, pty, signal, sys, termios
child, terminal = pty.fork()
if child == 0:
    termios.tcsetwinsize(0, (24, 80))
    os.execvp(sys.argv[2], sys.argv[2:])
signal.alarm(100)
replies, unread = json.loads(sys.argv[1]), b""
try:
    while piece := os.read(terminal, 9999):
        os.write(1, piece)
        unread += piece
        if replies and replies[0][0].encode() in unread:
            os.write(terminal, replies.pop(0)[1].encode())
            unread = b""
except OSError:
    pass`;

/** Types each reply once its cue has been shown, and returns all that was shown. */
export async function atTerminal(
  cwd: string,
  args: string[],
  replies: [cue: string, reply: string][] = [],
  script = 'exec "$@"',
) {
  const command = ["sh", "-c", script, "sh", ...cli(...args)];
  const python = ["python3", "-c", SCRIPT, JSON.stringify(replies)];
  return (await succeed([...python, ...command], { cwd })).stdout;
}

/** The lines that stay, once what was erased has gone. */
export function finalScreen(shown: string) {
  const lines = [""];
  for (
    const piece of shown.replaceAll("\x1b", "␛").split(/(␛\[[\d?]*[a-zA-Z]|\n)/)
  ) {
    const up = piece.match(/^␛\[(\d+)A$/);
    if (up) lines.length -= +up[1];
    else if (piece === "\n") lines.push("");
    else if (/^␛\[[JK]$/.test(piece)) lines[lines.length - 1] = "";
    else if (!piece.startsWith("␛")) {
      lines[lines.length - 1] += piece.replaceAll("\r", "");
    }
  }
  return lines.join("\n").trimEnd().split("\n");
}
