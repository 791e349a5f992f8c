from itertools import accumulate

input()
sums = [0, *accumulate(map(int, input().split()))]
lows = accumulate(sums, min)
print(max(total - low for total, low in zip(sums[1:], lows)))
