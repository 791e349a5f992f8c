import signal
signal.alarm(60)  # In case nothing else stops the loop.
low, high = 0, 2
while low < high: low = (low + high) // 2  # [search] TLE loop that never ends
