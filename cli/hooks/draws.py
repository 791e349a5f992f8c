# Runs a generator, to replace its seeds, or to record or replace its draws.
# helpers/generators/tape.ts says what the tape holds.
#
# Equal seeds get equal replacements, and so do draws from equal states. Streams
# that are equal by hand therefore stay equal.
import os
import sys

SEEDS, STREAM, GIVEN, MOST_DRAWS, MOST_REPORTED, SECONDS_AHEAD, USED, FINGERPRINT, IS_SPOILT, HEAD = range(10)


def is_child(first_pid=os.getpid()):
    return os.getpid() != first_pid


def replace_seeds(random, tape):
    """The k-th seed that differs from those before it gets our k-th number."""
    ours = random.Random(tape[SEEDS])
    entropy = random.Random(ours.getrandbits(64))
    replacements = {}
    real_seed = random.Random.seed
    bits_of = random.Random.getrandbits

    def seed(engine, *args, **named):
        real_seed(engine, *args, **named)
        first = bits_of(engine, 64)
        # Forked workers would all get the same next number.
        if first not in replacements and not is_child():
            replacements[first] = bits_of(ours, 64)
        real_seed(engine, replacements.get(first, first ^ tape[SEEDS]))

    def replace_entropy(name):
        real = getattr(random.SystemRandom, name)
        supplied = getattr(entropy, name)
        setattr(random.SystemRandom, name, lambda system, *args: real(system, *args) if is_child() else supplied(*args))

    replace_entropy("random")
    replace_entropy("getrandbits")
    random.Random.seed = seed
    random._inst.seed()
    # Saved secrets count on the second number going to the seed 0.
    random.Random(0)


def watch_draws(random, tape, stream):
    """A draw is known by a state of its engine, and by how many draws came since."""
    import _thread

    real_state = random.Random.getstate
    lock = _thread.RLock()
    positions = {}
    taken = {}
    calls = [0]
    inside = []

    def position_of(engine):
        if isinstance(engine, random.SystemRandom):
            return None, calls[0]
        if getattr(engine, "_upsolve_position", None) is None:
            state = hash(real_state(engine)[1])
            engine._upsolve_position = positions.get(state, (state, 0))
        return engine._upsolve_position

    def getstate(engine):
        # An engine that is given this state goes on from the same position.
        positions[hash(real_state(engine)[1])] = position_of(engine)
        return real_state(engine)

    def forget_position(name):
        real = getattr(random.Random, name)

        def method(engine, *args, **named):
            real(engine, *args, **named)
            engine._upsolve_position = None

        setattr(random.Random, name, method)

    def take(position, call, value, make):
        if position in taken:
            first_call, place = taken[position]
            # Unlike draws from one state are related in a way that edits would break.
            if first_call != call:
                tape[IS_SPOILT] = 1
            return tape[HEAD + place] if first_call == call else value
        place = tape[USED]
        if place == tape[MOST_REPORTED]:
            return value
        tape[HEAD + place] = make(place, value)
        tape[USED] = place + 1
        taken[position] = call, place
        return tape[HEAD + place]

    def watch(kind, name, span_of, scale):
        real = getattr(kind, name)
        fresh = getattr(stream, name)

        def draw_now(engine, args):
            state, count = position_of(engine)
            engine._upsolve_position = state, count + 1
            value = int(real(engine, *args) * scale)
            tape[FINGERPRINT] = hash((state or value, count)) % 2**64
            calls[0] += 1
            if calls[0] == tape[MOST_DRAWS]:
                os._exit(1)
            span = span_of(*args)
            if span > 2**64:
                return value

            def make(place, value):
                if place < tape[GIVEN]:
                    return tape[HEAD + place] % span
                return int(fresh(*args) * scale) if tape[STREAM] else value

            return take((state, count), (name, args), value, make)

        def draw(engine, *args):
            # With the tape full and nothing replaced, there is no more to do.
            if tape[USED] == tape[MOST_REPORTED] and not tape[STREAM]:
                return real(engine, *args)
            if is_child():
                tape[USED] = tape[IS_SPOILT] = 1
                return real(engine, *args)
            with lock:
                # One real method may call another, and that is still one draw.
                if inside:
                    return real(engine, *args)
                inside.append(name)
                try:
                    value = draw_now(engine, args)
                finally:
                    inside.pop()
            return value if scale == 1 else value / scale

        setattr(kind, name, draw)

    random.Random.getstate = getstate
    forget_position("seed")
    forget_position("setstate")
    for kind in random.SystemRandom, random.Random:
        watch(kind, "_randbelow", lambda n: max(n, 1), 1)
        watch(kind, "getrandbits", lambda bits: 2**bits, 1)
        watch(kind, "random", lambda: 2**53, 2**53)


def install_hooks(folder):
    loaded = set(sys.modules)
    import mmap
    import random
    import time

    with open(os.environ["UPSOLVE_TAPE"], "r+b") as file:
        tape = memoryview(mmap.mmap(file.fileno(), 0)).cast("Q")
    if tape[SECONDS_AHEAD]:
        clock = time.time
        time.time = lambda: clock() + tape[SECONDS_AHEAD]
    # It is made first, or its seed would be replaced too.
    stream = random.Random(tape[STREAM])
    if tape[SEEDS]:
        replace_seeds(random, tape)
    if tape[MOST_REPORTED]:
        watch_draws(random, tape, stream)
    for name in "seed", "getstate", "setstate", "random", "getrandbits":
        setattr(random, name, getattr(random._inst, name))
    # By hand, a module beside the script would hide one that we have loaded.
    for name in set(sys.modules) - loaded:
        if os.path.exists(os.path.join(folder, name + ".py")):
            del sys.modules[name]


def as_main(path):
    """The module that Python itself would make for the script."""
    launcher = sys.modules["__main__"]
    main = type(sys)("__main__")
    main.__file__ = path
    for name in "__builtins__", "__annotations__", "__cached__":
        if name in vars(launcher):
            setattr(main, name, vars(launcher)[name])
    if sys.version_info[0] > 2:
        main.__loader__ = type(launcher.__loader__)("__main__", path)
    return main


def print_trace(kind, error, trace):
    """A traceback starts at the generator's own code."""
    import traceback

    traceback.print_exception(kind, error, trace.tb_next)


del sys.argv[0]
script = sys.argv[0]
if sys.version_info[0] > 2:
    install_hooks(os.path.dirname(script))
# With -I or -P, Python puts no script's folder on the path.
if sys.path[0] == os.path.dirname(__file__):
    sys.path[0] = os.path.dirname(script)
with open(script, "rb") as source:
    code = compile(source.read(), script, "exec")
sys.excepthook = print_trace
# Python 2 empties a module that nothing refers to.
this_module = sys.modules["__main__"]
sys.modules["__main__"] = as_main(script)
exec(code, vars(sys.modules["__main__"]))
