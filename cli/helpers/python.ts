// Starts a Python helper quickly. It runs thousands of times, and on many
// machines most of each run would go on setting up the installed packages.
import { join, resolve } from "@std/path";
import type { Program } from "../programs/runner.ts";

const launcherWith = (hooks: string): string =>
  `import os, site, sys

class InstalledPackages:
    """Sets them up when an import first needs them."""

    def find_spec(self, name, path, target=None):
        sys.meta_path.remove(self)
        site.main()
        return __import__("importlib.util").util.find_spec(name)

del sys.argv[0]
with open(sys.argv[0], "rb") as file:
    code = compile(file.read(), sys.argv[0], "exec")
${hooks}
if sys.version_info[0] > 2:
    site.setquit()
    sys.meta_path.append(InstalledPackages())
else:
    site.main()
sys.path[0] = os.path.dirname(os.path.realpath(sys.argv[0]))
# A traceback starts at the helper's own code.
sys.excepthook = lambda kind, error, trace: __import__("traceback").print_exception(kind, error, trace.tb_next)
launcher = sys.modules["__main__"]
main = sys.modules["__main__"] = type(sys)("__main__")
main.__file__ = sys.argv[0]
exec(code, main.__dict__)
`;

/** The same program, started by a launcher that first runs `hooks`. */
export function withLauncher(
  program: Program,
  folder: string,
  hooks = "",
): Program {
  const launcher = join(Deno.makeTempDirSync({ dir: folder }), "launcher.py");
  Deno.writeTextFileSync(launcher, launcherWith(hooks));
  const { command, path } = program;
  const script = command.indexOf(resolve(path!));
  return { ...program, command: command.toSpliced(script, 0, "-S", launcher) };
}
