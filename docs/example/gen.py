import random
import sys

most, seed = map(int, sys.argv[1:])
random.seed(seed)
n = random.randint(1, most)
print(n)
print(*(random.randint(-10**9, 10**9) for _ in range(n)))
