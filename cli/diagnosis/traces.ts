// Reads the traces that Python, Java, Rust and JavaScript print as they crash.
import type { Finding } from "./sanitizers.ts";

/** Python lists the innermost frame last, and then the exception. */
export function python(stderr: string): Finding | undefined {
  const start = stderr.lastIndexOf("Traceback (most recent call last):");
  if (start < 0) return undefined;
  const lines = stderr.slice(start).split("\n").slice(1);
  const end = lines.findIndex((line) => /^\S/.test(line));
  if (end < 0) return undefined;
  return { fault: lines[end], trace: lines.slice(0, end).reverse().join("\n") };
}

export function java(stderr: string): Finding | undefined {
  const match = lastMatch(
    stderr,
    /(?:Exception in thread ".*?"|^Caused by:) (?:[a-z]\w*\.)*(.*)/gm,
  );
  return match && { fault: match[1], trace: stderr.slice(match.index) };
}

export function rust(stderr: string): Finding | undefined {
  // Before Rust 1.73 the message stood in quotes, ahead of the place.
  const match = stderr.match(/panicked at (?:'([^]*?)', .*:\d+:\d+|.*:\n(.*))/);
  if (!match) return undefined;
  const [fault] = (match[1] ?? match[2]).split("\n");
  return { fault, trace: stderr.slice(match.index) };
}

export function javascript(stderr: string): Finding | undefined {
  const match = lastMatch(
    stderr,
    /^(?:error: Uncaught (?:\(in promise\) )?(.*)|(\w*Error\b.*))/gm,
  );
  // For a thrown value with no trace, Node gives the place above the value.
  const thrown = lastMatch(stderr, /^.*:\d+\n.*\n *\^+\n+(.+)/gm);
  const found = match ?? thrown;
  if (!found) return undefined;
  const trace = `${stderr.slice(found.index)}\n${thrown?.[0] ?? ""}`;
  return { fault: found[1] ?? found[2], trace };
}

function lastMatch(text: string, pattern: RegExp): RegExpExecArray | undefined {
  return [...text.matchAll(pattern)].at(-1);
}
