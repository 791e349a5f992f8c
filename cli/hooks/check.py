# Compiles a source without running it, and prints the interpreter's own path.
import sys

sys.tracebacklimit = 0
with open(sys.argv[1], "rb") as file:
    source = file.read()
# compile() lets a comment that is not UTF-8 pass, but a real run does not.
if sys.version_info[0] > 2 and b"coding" not in source[:200]:
    source.decode()
compile(source, sys.argv[1], "exec")
print(sys.executable)
