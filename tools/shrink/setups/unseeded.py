from random import *

n = randint(2, 2000)
print(n)
for _ in range(n):
    print(int(random() * 1000), randrange(-10**9, 10**9))
