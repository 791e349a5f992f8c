import sys

n = int(input())
a = list(map(int, input().split()))
assert 1 <= n <= 100000 and len(a) == n
assert all(abs(value) <= 10**9 for value in a)
sys.exit(42)
