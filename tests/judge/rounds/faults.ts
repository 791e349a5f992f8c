// Helpers for a round's problem. A faulty one goes wrong on one input, `at`, and
// works on the others. Each is a flag and a shell script.
export type Script = (factor: number, at: number) => [string, string];

const ASKS = 'read n <"$1"; echo "$n"';
const AGREES = 'test $(cat "$2") -eq $(cat "$3")';

export const FAULTS: Record<string, Script> = {
  "a checker that rejects everything": (_, at) => [
    "--checker",
    `${AGREES} && test $(cat "$1") != ${at}`,
  ],
  "a checker that crashes": (_, at) => [
    "--checker",
    `test $(cat "$1") != ${at} && exec ${AGREES}
printf 'Traceback (most recent call last):\\nRecursionError' >&2; exit 1`,
  ],
  "a checker that a signal ends": (_, at) => [
    "--checker",
    `${AGREES} || exit; test $(cat "$1") != ${at} || kill -SEGV $$`,
  ],
  "a checker whose verdict is in words": () => [
    "--checker",
    `${AGREES} && echo OK || echo WRONG`,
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
  "an interactor that holds its first words back": (factor, at) => [
    "--interactor",
    `read n <"$1"; test $n = ${at} && { read x; echo "$n"; exit 1; }
echo "$n"; read x; test "$x" = $((${factor} * n))`,
  ],
  "a validator that rejects a test": (_, at) => [
    "--validator",
    `test $(cat) != ${at}`,
  ],
};

/** These only look faulty, so to refuse one is wrong. */
export const ODDITIES: Record<string, Script> = {
  "a checker that speaks of points": (_, at) => [
    "--checker",
    `${AGREES} || exit; test $(cat "$1") != ${at} || echo "points: 0 inside"`,
  ],
  "an interactor that speaks of an error": (factor, at) => [
    "--interactor",
    `${ASKS}; read x; test "$x" = $((${factor} * n)) || exit 1
test $n != ${at} || echo "error 0.000" >&2`,
  ],
};

/** For a search, where an input is valid from twice `at` to 99. */
export const SEARCH_FAULTS: Record<string, Script> = {
  "a validator whose verdict is in words": (_, at) => [
    "--validator",
    `read n; test "$n" -ge ${2 * at} && echo OK || echo INVALID`,
  ],
  "a generator that takes its seed for a size": () => [
    "--gen",
    'echo "$1"; seq "$1"',
  ],
  "a reference that crashes": (factor, at) => [
    "--reference",
    `read n; test $n != ${10 * at} && echo $((${factor} * n))`,
  ],
};

/** What a command must say if it exits 2 over one of these helpers. */
export const COMPLAINTS: Record<string, RegExp> = {
  "a checker that rejects everything":
    /rejects even the answer[^]*\nUndecided: the checker .helper failed our/,
  "a checker that crashes": /^The checker .helper failed on .faults/m,
  "a checker that a signal ends": /^The checker .helper failed on .*SIGSEGV/m,
  "a checker whose verdict is in words":
    /verdict in words[^]*\nUndecided: the checker .helper failed our/,
  "an interactor that cannot read its test":
    /before the program has said[^]*\nUndecided: the interactor .helper failed our/,
  "an interactor that exits 0 at the end of its input":
    /has not answered[^]*\nUndecided: the interactor .helper failed our/,
  "an interactor that holds its first words back":
    /(says nothing on|must flush)[^]*\nUndecided: the interactor .helper failed our/,
  "a validator that rejects a test": /^The validator .helper rejects .faults/m,
  "a generator that takes its seed for a size":
    /^Undecided: the generator .gen seems to take its seed/m,
  "a reference that crashes": /^The reference .reference failed on/m,
};
