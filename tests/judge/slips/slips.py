import signal
import sys
import threading
import traceback

signal.alarm(60)  # In case nothing else stops a loop.


def down(n):
    return down(abs(n)) + 1  # [recursion] RE recursion .* endless


def search(low, high):
    while low < high: low = (low + high) // 2  # [search] [thread] TLE loop that never ends


slip, two = input().split()[:2]
if slip == "recursion":
    down(1)
if slip == "search":
    search(0, 2)
if slip == "thread":
    thread = threading.Thread(target=search, args=(0, 2))
    thread.start()
    thread.join()
if slip == "caught":
    try:
        print([][0])  # [caught] WA IndexError
    except IndexError:
        traceback.print_exc()
if slip == "handled":  # [handled] INNOCENT
    try:
        int("x")
    except ValueError:
        traceback.print_exc()
    print("no")
if slip == "lookalike":  # [lookalike] INNOCENT
    print(f"{__file__}:3:1: runtime error: overflow\nValueError: x", file=sys.stderr)
