// The command, in a process that stays. It reads a request on each line, and
// ends its reply on stdout and on stderr with the request's mark.
import { dispatch } from "../cli/commands/dispatch.ts";
import { useClock } from "../cli/io/budget.ts";

let unread = "";
for await (
  const text of Deno.stdin.readable.pipeThrough(new TextDecoderStream())
) {
  unread += text;
  if (!unread.endsWith("\n")) continue;
  const { args, cwd, tick, mark } = JSON.parse(unread);
  unread = "";
  // With a clock that moves only when it is read, how much a search gets done
  // does not depend on the machine.
  let seconds = 0;
  useClock(tick ? () => seconds += tick : () => performance.now() / 1000);
  Deno.chdir(cwd);
  const code = await dispatch(args);
  Deno.chdir("/");
  console.log(`${mark} ${code}`);
  console.error(mark);
}
