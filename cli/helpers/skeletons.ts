// What `upsolve new` writes. Each is a whole helper for a tiny problem.
import type { Role } from "./helper.ts";

/** A checker or an interactor that exited 1 or 2 would give a verdict. */
const STOP = `# Remove these three lines once this file fits your problem.
print("This file is still the skeleton. Edit it first.", file=sys.stderr)
sys.exit(3)`;

export const SKELETONS: Readonly<Record<Role, string>> = {
  gen:
    `# Prints one random input. Keep it small, so that the brute force is quick.
import random
import sys

${STOP}

random.seed(int(sys.argv[1]))  # upsolve gives a new seed on each run.
n = random.randint(1, 8)
print(n)
print(*[random.randint(1, 10) for _ in range(n)])
`,

  reference:
    `# Reads an input on stdin, and prints a right answer. It may be slow.
import sys

${STOP}

n = int(input())
values = list(map(int, input().split()))
print(sum(values))
`,

  validator:
    `# Reads an input on stdin, and exits 0 only if it obeys the whole statement.
import sys

${STOP}

n, *values = map(int, sys.stdin.read().split())
assert 1 <= n <= 100000 and len(values) == n
assert all(1 <= value <= 10**9 for value in values)
`,

  checker: `# Judges one output. It exits 0 to accept it, and 1 to reject it.
import sys

${STOP}

# The words of the input, of the program's output, and of a right answer.
given, output, answer = [open(path).read().split() for path in sys.argv[1:4]]
if sorted(output) != sorted(answer):
    sys.exit("these are not the answer's words")  # Prints why, and exits 1.
`,

  interactor:
    `# Talks to the program: it reads what we print, and we read what it prints.
# We exit 0 to accept it, and 1 to reject it.
import random
import sys

${STOP}

secret = random.randint(1, 100)  # upsolve seeds this anew on each run.
for _ in range(8):
    kind, number = input().split()
    if kind == "!":
        sys.exit(0 if int(number) == secret else f"the number was {secret}")
    print("<" if secret < int(number) else ">=", flush=True)
sys.exit("too many questions")  # Prints why, and exits 1.
`,
};
