// Knows a source in Python 2 by how Python 3 fails on it. The source itself says
// too little, since a template for both versions names `raw_input` too.
import { Refusal } from "../../../io/refusal.ts";

const SIGNS = [
  /^SyntaxError: Missing parentheses in call to '(print|exec)'/m,
  /^NameError: name '(raw_input|xrange|unichr|basestring)' is not defined/m,
  /^ModuleNotFoundError: No module named '(c?StringIO|Queue|__builtin__)'/m,
  /^ImportError: cannot import name '(izip|imap|ifilter)'/m,
  /^AttributeError: .* has no attribute '(maxint|iteritems|has_key)'/m,
];

/** A refusal, if `stderr` shows that the source at `path` is in Python 2. */
export function python2Refusal(
  path: string,
  stderr: string,
): Refusal | undefined {
  const [name] = SIGNS.flatMap((sign) => stderr.match(sign)?.[1] ?? []);
  if (!name) return undefined;
  const use = /print|exec/.test(name) ? `${name} with no parentheses` : name;
  const line = stderr.match(/.*File ".*", line (\d+)/s)?.[1];
  const place = line ? `${path}:${line}` : path;
  return new Refusal(
    `${place}: this is Python 2, since it uses ${use}. To run it as that, make this its first line:\n  #!/usr/bin/env python2`,
  );
}
