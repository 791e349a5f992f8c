import random
import sys

n = random.randint(1, 1000)
secret = random.randint(1, n)
print(n, flush=True)
for _ in range(11):
    kind, guess = input().split()
    if kind == "!":
        sys.exit(0 if int(guess) == secret else f"the number was {secret}")
    print("yes" if secret < int(guess) else "no", flush=True)
sys.exit("too many questions")
