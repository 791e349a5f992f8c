// Cuts a compiler's output down to what the user can act on.
import { basename } from "@std/path";
import { plural, WIDTH } from "../../../../lib/kit/text.ts";
import { Refusal } from "../../../io/refusal.ts";

const ERROR =
  /(^|: )(fatal )?error(\[\w+\])?: (?!aborting due)|undefined (reference|symbols)/i;
/** g++ and clang go on to list every overload that did not fit, GCC 16 under bullets. */
const END =
  /^(In file included|warning: |Stack backtrace| {2}[•*] )|: (note|warning): /;
const MOST_LINES = 20;

/** Headers and names that only Windows has. */
const WINDOWS =
  /\b(windows\.h|conio\.h|direct\.h|process\.h|tchar\.h|_ftime(64)?(_s)?|_timeb|__int64|scanf_s|_getchar_nolock)\b/i;

const HINTS: readonly [RegExp, string][] = [
  [
    /error: '?bits\/stdc\+\+\.h.*(not found|No such file)/,
    "This compiler has no <bits/stdc++.h>: include the standard headers by name, or give GCC to --compiler",
  ],
  [
    /^(?![^]*consider importing)[^]*(missing (a )?crate|can't find crate)/,
    "rustc runs without Cargo, so it has no crates: to use one, build with cargo and give upsolve the binary",
  ],
];

/** `seen` is the name by which the compiler knew the file at `path`. */
export function compileError(path: string, log: string, seen: string): Refusal {
  const lines = log.replaceAll("file:///", "/").replaceAll(seen, () => path)
    .split(/\r?\n/);
  const from = Math.max(0, lines.findIndex((line) => ERROR.test(line)));
  const windows = lines[from].match(/error: (.*)/)?.[1].match(WINDOWS)?.[1];
  if (windows) {
    const place = lines[from].match(/^.+?:\d+/)?.[0] ?? path;
    return new Refusal(
      `${place}: this source needs Windows, as it uses ${windows}, so it does not compile here`,
    );
  }
  const shown = lines.slice(from, from + MOST_LINES);
  const end = shown.findIndex((line, i) =>
    i > 0 && (ERROR.test(line) || END.test(line))
  );
  if (end > 0) shown.length = end;
  const hint = HINTS.find(([sign]) => sign.test(shown.join("\n")));
  // An error in a library's template comes with the line that asked for it.
  const isOwn = (line: string): boolean => line.startsWith(`${path}:`);
  const asked = lines.find((line) =>
    isOwn(line) && /required from|in instantiation/.test(line)
  );
  if (asked && !isOwn(shown[0])) shown.unshift(asked);
  const errors = lines.filter((line) => ERROR.test(line)).length;
  const hidden = plural(lines.length - shown.length, "more line");
  const others = errors > 1 ? `, with ${plural(errors - 1, "more error")}` : "";
  return new Refusal([
    ...shown.map((line) => line.replaceAll("\t", " ").slice(0, 3 * WIDTH)),
    ...lines.length > shown.length ? [`... and ${hidden}${others}`] : [],
    ...hint ? [hint[1]] : [],
    `${path} does not compile`,
  ].join("\n"));
}

/** Adds to a build's refusal what the source's encoding has to do with it. */
export function withEncoding(
  refusal: Refusal,
  path: string,
  bytes: Uint8Array,
): Refusal {
  const text = new TextDecoder().decode(bytes);
  const advice = `Save ${basename(path)} as UTF-8`;
  if (/^(\ufffd\ufffd|[^\0]\0[^\0]\0|\0[^\0]\0)/.test(text)) {
    return new Refusal(`${path} does not compile: it is UTF-16. ${advice}`);
  }
  // Most compilers let other bytes pass in a comment, and say so if they do not.
  const isBlamed = /utf-?8|stray|\ufffd/i.test(refusal.message);
  const line = text.split("\n").findIndex((line) => line.includes("\ufffd"));
  if (line < 0 || !isBlamed) return refusal;
  const legacy = "a legacy code page, such as Windows-1252";
  const note = `Line ${line + 1} is not UTF-8, but ${legacy}. ${advice}`;
  return new Refusal(`${refusal.message}\n${note}`);
}
