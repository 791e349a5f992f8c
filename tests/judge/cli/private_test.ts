// Whatever we start runs in a private folder. `exec` checks after each command
// that the user's is as it was.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { PrivateFolder } from "../../../cli/programs/place/folder.ts";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  succeed,
  systemTest,
} from "../../support.ts";
import { watchFolder } from "../../untouched.ts";
import { firstInput, workIn } from "./doubling.ts";
import { writeFiles } from "./support.ts";

const STALE = {
  "input.txt": "99\n",
  "output.txt": "old\n",
  "tests/1.in": "7\n",
};

systemTest("The harness sees a file made, changed or removed", (cwd) => {
  const harms = [
    () => writeFiles(cwd, { "tests/2.in": "" }),
    () => writeFiles(cwd, { "input.txt": "98\n" }),
    () => Deno.removeSync(join(cwd, "tests/1.in")),
  ];
  writeFiles(cwd, STALE);
  for (const harm of harms) {
    const check = watchFolder(["stress"], cwd);
    harm();
    assertThrows(check);
  }
});

systemTest(
  "A generator may write, rename and delete as it likes",
  async (cwd) => {
    const generators = {
      "refill.py": `import os, shutil, sys
shutil.rmtree("tests"); os.mkdir("tests")
os.write(os.open("tests/1.in", os.O_WRONLY | os.O_CREAT), sys.argv[1].encode())`,
      "rename.py": `import pathlib, sys
draft = pathlib.Path(__file__).with_name("draft")
draft.write_text(sys.argv[1]); assert draft.exists(); draft.replace("../w/input.txt")`,
      "system.c": `#include <stdio.h>
#include <stdlib.h>
int main(int count, char **args) {
  char line[99];
  sprintf(line, "printf %s >input.txt", args[1]);
  return remove("input.txt") || system(line);
}`,
      "node.js":
        'require("fs").writeFileSync(__dirname + "/input.txt", process.argv[2])',
    };
    const run = workIn(join(cwd, "w"), {}, { ...STALE, ...generators });
    for (const name in generators) {
      assertEquals(
        await firstInput(run, name, 41),
        "41",
        name,
      );
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "A helper finds its data, its imports and its own past",
  async (cwd) => {
    writeFiles(cwd, {
      "lib/__init__.py": "",
      "lib/deep.py": "from . import base",
      "lib/base.py": "ONE = 1",
    });
    const run = workIn(join(cwd, "w"), {}, {
      "large.bin": "x".repeat(2e7),
      "part7.dat": "x".repeat(3e7),
      "words/a": "",
      "gen.py": `import os, sys
sys.path.append("..")
from lib.deep import base
print(os.path.getsize("large.bin"), os.path.getsize("part%d.dat" % 7), len(os.listdir("wor" + "ds")), base.ONE)`,
      "counts.py": `import os
runs = len(open("state").read()) if os.path.exists("state") else 0
open("state", "a").write("x")
print(runs)`,
      "src/broken.py": "import sys\nraise ValueError(1)",
    });
    assertEquals(await firstInput(run, "gen.py", 1), "20000000 30000000 1 1\n");
    // Its count must pass 4 for the program to fail.
    await run(
      "stress wrong --gen counts.py --reference right --validator right",
      1,
    );
    const fault = await run(
      "stress right --gen src/broken.py --reference right",
      2,
    );
    assert(
      fault.includes(
        `File "${Deno.realPathSync(cwd)}/w/src/broken.py", line 2`,
      ),
      fault,
    );
    assertMatch(fault, /no room for (large.bin|part7.dat)/);
  },
  NO_PYTHON,
);

systemTest("A solution reads our input, and never an old one", async (cwd) => {
  const twice = (from: string, to: string) =>
    `import os, sys\nhere = os.path.dirname(__file__)\nprint(2 * int(open(${from}).read()), file=open(${to}, "w"))`;
  const solutions = {
    "src/beside.py": twice('here + "/input.txt"', 'here + "/output.txt"'),
    "src/moves.py": twice('os.chdir(here) or "input.txt"', '"output.txt"'),
    "odd.py": twice('"numbers.txt"', '"result.txt"'),
    "template.py":
      'import os\nprint(2 * int((open("numbers.txt").readline if os.path.exists("numbers.txt") else input)()))',
    "src/table.py":
      'import os\nprint(int(open(os.path.dirname(__file__) + "/data.txt").read()) * int(input()))',
  };
  const run = workIn(cwd, {}, {
    ...STALE,
    ...solutions,
    "args.py": twice("sys.argv[1]", "sys.argv[2]"),
    "src/input.txt": "99",
    "src/output.txt": "old",
    "src/data.txt": "2",
    "numbers.txt": "99",
    "result.txt": "old",
    "tests/2.in": "8\n",
  });
  for (const name in solutions) {
    await run(`judge ${name} --tests tests --reference right`, 0);
    await run(`judge right --tests tests --reference ${name}`, 0);
  }
  await run(
    'judge right --tests tests --reference "args.py input.txt output.txt"',
    0,
  );
}, NO_PYTHON);

systemTest(
  "The file that is taken as the input is named, or asked for",
  async (cwd) => {
    const run = workIn(cwd, {
      beside: "echo $1 >case.txt; echo 0 >answer.txt",
      filed:
        "mkdir -p input output; echo $1 >input/1.txt; echo 0 >output/1.txt",
      three: "echo $1 >1.in; echo 0 >2.in; echo 0 >3.in",
      numbered: "echo $1 >$1.in",
      unclear: "echo 0 >a.txt; echo $1 >b.txt",
    });
    const stress = (gen: string, code: number) =>
      run(`stress right --reference late --seed 1 --gen ${gen}`, code);
    workIn(cwd, { late: 'read n; test "$n" != 3 && echo $((2 * n))' });
    const taken = {
      beside: /case.txt was taken as the input, and not the 1 other file/,
      filed: /input\/1.txt was taken/,
      three: /1.in was taken as the input, and not the 2 other files/,
      numbered: /\d.in was taken as the input\./,
    };
    for (const [gen, note] of Object.entries(taken)) {
      assertMatch(
        await stress(gen, 2),
        /reference late failed on the input of seed 3/,
      );
      assertMatch(
        await run(
          `stress right --reference right --seconds .1 --gen ${gen}`,
          0,
        ),
        note,
      );
    }
    assertMatch(
      await stress("unclear", 2),
      /wrote a.txt b.txt\n.*--input-file/,
    );
    assertMatch(await stress("unclear --input-file b.txt", 2), /seed 3/);
  },
);

systemTest(
  "A program gets its neighbours, with their dates",
  async (folder) => {
    const cwd = join(folder, "w");
    const twice = (factor: string) =>
      `import os\nprint(${factor} * int(input()))`;
    const programs = {
      "star.py": `from lib import *\n${twice("two.TWO")}`,
      "globs.py": `import glob\n${twice('len(glob.glob("*.d" + "at"))')}`,
      "exists.py": twice('(os.path.exists("k" + "2.dat") + 1)'),
      "dated.py": twice(
        '(os.stat("k1.dat").st_mtime - os.stat("k2.dat").st_mtime)',
      ),
      "changes.py": twice(
        '(open("k1.dat", "a").write("x") + len(open("k1.dat").read()))',
      ),
      "path.py": `from far import TWO\n${twice("TWO")}`,
      "up.py": `import pathlib, sys
sys.path.append(str(pathlib.Path(__file__).parent.parent / "shelf"))
import far\n${twice("far.TWO")}`,
    };
    workIn(cwd, {}, {
      ...programs,
      "tests/1.in": "7",
      "tests/2.in": "8",
      "lib/__init__.py": "__all__ = ['tw' + 'o']",
      "lib/two.py": "TWO = 2",
      "k1.dat": "",
      "k2.dat": "",
      "../shelf/far.py": "TWO = 2",
    });
    Deno.utimeSync(join(cwd, "k1.dat"), 1e9 + 2, 1e9 + 2);
    Deno.utimeSync(join(cwd, "k2.dat"), 1e9, 1e9);
    for (const name in programs) {
      const line =
        `judge ${name} --tests tests --reference right --tolerance 0`;
      const env = name === "path.py" ? { PYTHONPATH: "../shelf" } : undefined;
      const { code, stdout } = await exec(cli(...line.split(" ")), {
        cwd,
        env,
      });
      assertEquals(code, 0, stdout);
    }
  },
  NO_PYTHON,
);

systemTest(
  "Only a string, an import or an argument names a file",
  async (folder) => {
    const run = workIn(join(folder, "w"), {}, {
      "gen.py": `"""See ../notes/diary.txt."""
import os  # notes, diary.txt, "../diary.txt"
huge = "named"; notes = '../table.txt'
print(*sorted(name for _, _, names in os.walk("..") for name in names))`,
      "huge": "x".repeat(2e7),
      ".netrc": "",
      "../notes/diary.txt": "",
      "../diary.txt": "",
      "../table.txt": "",
      "../given.txt": "",
    });
    assertEquals(
      await firstInput(run, "gen.py ../given.txt", 1),
      "crash gen gen.py given.txt right table.txt wrong\n",
    );
  },
  NO_PYTHON,
);

systemTest("What the bounds leave out is named", async (cwd) => {
  const files = Array.from({ length: 2001 }, (_, i) => [`many/${i}.dat`, ""]);
  const run = workIn(cwd, {}, {
    ...Object.fromEntries(files),
    "1.in": "5",
    "1.ans": "10",
  });
  assertMatch(
    await run("stress right --gen gen --reference right --seconds .1", 0),
    /The generator gen ran in a copy .* no room for many\/\d+.dat/,
  );
  assertMatch(
    await run("judge wrong --tests 1.in", 1),
    /The program ran in a copy/,
  );
});

systemTest("An interpreter is run where it is", async (cwd) => {
  const run = workIn(cwd, {}, {
    "1.in": "5",
    "b.py": `import sys\nprint(2 * int(input()) * (sys.prefix == "${
      Deno.realPathSync(cwd)
    }/venv"))`,
  });
  await succeed(["python3", "-m", "venv", "--without-pip", "venv"], { cwd });
  for (const rest of ["-W ignore b.py", "-m b"]) {
    await run(
      `judge right --tests 1.in --reference "venv/bin/python ${rest}"`,
      0,
    );
  }
}, NO_PYTHON);

systemTest("A link that a program leaves does not lead us out", async (cwd) => {
  const run = workIn(cwd, {
    links:
      `cat data/k; rm -r data; ln -s '${cwd}/other' data; read n; echo $((2 * n))`,
  }, { "t/1.in": "4", "t/2.in": "5", "data/k": "", "other/k": "mine" });
  await run("judge links --tests t --reference right", 0);
});

systemTest(
  "Names do not chain from folder to folder, and unused packages stay behind",
  (root) => {
    writeFiles(root, {
      "work/a/a.js":
        `require("used"); const paths = ["../lib/deep/table.txt", "../above.txt"];`,
      "work/a/package.json": `{ "dependencies": { "unused": "1" } }`,
      "work/a/node_modules/unused/index.js": "",
      "work/a/node_modules/used/index.js":
        `require("inner"); "notes/diary.txt"`,
      "work/a/node_modules/inner/index.js": "",
      "work/notes/diary.txt": "",
      "work/lib/deep/table.txt": "",
      // One name leads here only if it is joined to another.
      "work/lib/above.txt": "",
    });
    const home = Deno.realPathSync(join(root, "work/a"));
    const scratch = Deno.makeTempDirSync({ dir: root });
    const folder = new PrivateFolder(scratch, { isSolution: true }, home);
    folder.addProgram(join(home, "a.js"));
    const has = (end: string) =>
      folder.copier.files.some((path) => path.endsWith(end));
    assertEquals(
      ["/used/index.js", "/inner/index.js", "/table.txt"].filter(has).length,
      3,
    );
    assertEquals(
      ["/unused/index.js", "/diary.txt", "/above.txt"].filter(has),
      [],
    );
  },
);
