import random
import sys
import time

rng = random.Random(int(time.time()) + int(sys.argv[1]))
sys.stdout = open("input.txt", "w")
n = rng.randint(1, 1000)
queries = rng.randint(1, 3000)
print(n, queries)
for _ in range(queries):
    print(rng.choice(["join", "ask"]), rng.randrange(n), rng.randrange(n))
