// Helpers for a round's problem that go wrong on one input, `at`, and work on
// the others. Each is a flag and a shell script.
type Fault = (factor: number, at: number) => [string, string];

const ASKS = 'read n <"$1"; echo "$n"';

export const FAULTS: Record<string, Fault> = {
  "a checker that rejects everything": (_, at) => [
    "--checker",
    `test $(cat "$2") -eq $(cat "$3") && test $(cat "$1") != ${at}`,
  ],
  "a checker that crashes": (_, at) => [
    "--checker",
    `cmp -s "$2" "$3" || exit; test $(cat "$1") != ${at} || kill -SEGV $$`,
  ],
  "a checker whose verdict is in words": () => [
    "--checker",
    'cmp -s "$2" "$3" && echo OK || echo WRONG',
  ],
  "an interactor that cannot read its test": (factor, at) => [
    "--interactor",
    `test $(cat "$1") != ${at} || exit 1
${ASKS}; read x; test "$x" = $((${factor} * n))`,
  ],
  "an interactor that exits 0 at the end of its input": (factor, at) => [
    "--interactor",
    `${ASKS}; test $n = ${at} && read x && echo "$n"
while read x; do test "$x" = $((${factor} * n)); exit; done`,
  ],
  "a validator that rejects a test": (_, at) => [
    "--validator",
    `test $(cat) != ${at}`,
  ],
};
