// In a quick conversation, only one of the two sides and the two workers runs at
// a time. Each word then wakes an idle core, which takes several times as long as
// to take turns on one. So such a conversation is moved to one core, where Linux
// has taskset. The limit is on CPU time, so this costs the program nothing.
import { output, shell } from "../shell.ts";

/** Sets `cores` for the relay's workers, which Deno names so, and for each argument. */
const SET_CORES = `for thread in /proc/$PPID/task/*; do
    read -r name <"$thread/comm"
    case $name in worker-*) taskset -cp "$cores" "\${thread##*/}" ;; esac
  done
  for pid; do taskset -acp "$cores" "$pid"; done`;
/** The core that this shell is on is one that we may use, and is likely free. */
const THIS_CORE = `cores=$(cut -d ' ' -f 39 /proc/$$/stat) || exit`;
const ALL_CORES = `cores=$(taskset -cp $$) || exit; cores=\${cores##* }`;

export async function gatherOnOneCore(pids: readonly number[]): Promise<void> {
  await output(shell(`${THIS_CORE}\n${SET_CORES}`, ...pids.map(String)));
}

/** The workers outlast the conversation. */
export async function freeWorkers(): Promise<void> {
  await output(shell(`${ALL_CORES}\n${SET_CORES}`));
}
