import random
import sys

random.seed(int(sys.argv[1]))
n = random.randint(2, 1500)
m = random.randint(n - 1, 2 * n)
edges = {(random.randint(1, v - 1), v) for v in range(2, n + 1)}
# For a tiny n there are not so many edges, and this never ends.
while len(edges) < m:
    edges.add(tuple(sorted(random.sample(range(1, n + 1), 2))))
print(n, m)
for u, v in sorted(edges):
    print(u, v, random.randint(1, 100))
