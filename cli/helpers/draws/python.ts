// The hooks for a generator in Python. tape.ts says what they read and write.

export const PYTHON_HOOKS = `
def hook_draws():
    import array, atexit, random, time
    with open(os.environ["UPSOLVE_REQUEST"], "rb") as file:
        request = array.array("Q", file.read())
    is_ours, seed, most_draws, most_reported, seconds_ahead = request[:5]
    if seconds_ahead:
        clock = time.time
        time.time = lambda: clock() + seconds_ahead
    if not is_ours and not most_reported:
        return
    given = request[5:]
    stream = random.Random(seed)
    report = array.array("Q")
    state = {"used": 0, "engine": None, "is_inside": False}

    def own(name, span_of, scale):
        real = getattr(random.Random, name)

        def draw(engine, *args):
            # One real method may call another, and that is still one draw.
            if state["is_inside"]:
                return real(engine, *args)
            used = state["used"]
            state["used"] += 1
            state["engine"] = stream if is_ours else engine
            if used + 1 == most_draws:
                os._exit(1)
            if used < len(given):
                value = given[used] % span_of(*args)
            else:
                state["is_inside"] = True
                try:
                    value = int(real(state["engine"], *args) * scale)
                finally:
                    state["is_inside"] = False
            if used < most_reported:
                report.append(value % 2**64)
            return value if scale == 1 else value / scale

        setattr(random.Random, name, draw)
        if is_ours:
            setattr(random.SystemRandom, name, draw)
        if hasattr(random, name):
            setattr(random, name, getattr(random._inst, name))

    own("_randbelow", lambda n: max(n, 1), 1)
    own("getrandbits", lambda bits: 2**bits, 1)
    own("random", lambda: 2**53, 2**53)

    @atexit.register
    def finish():
        if report:
            report.append(hash(state["engine"].getstate()[1]) % 2**64)
            with real_open(os.environ["UPSOLVE_REPORT"], "wb") as file:
                report.tofile(file)

def hook_files(scratch):
    import builtins, io

    def open_file(file, mode="r", *args, **named):
        path = "/dev/" if isinstance(file, int) else os.fsdecode(file)
        moved = os.path.join(scratch, os.path.basename(path))
        if not path.startswith("/dev/") and (set(mode) & set("wax+") or os.path.isfile(moved)):
            # To change a file of the user's, it gets a copy.
            if "r" in mode and not os.path.exists(moved):
                with real_open(path, "rb") as old, real_open(moved, "wb") as new:
                    new.write(old.read())
            file = moved
        return real_open(file, mode, *args, **named)

    builtins.open = io.open = open_file

# It starts in a scratch folder, where its files go, and moves to the user's.
real_open = open
if sys.version_info[0] > 2:
    hook_draws()
    hook_files(os.getcwd())
os.chdir(os.environ["UPSOLVE_FOLDER"])
`;
