// A build does what it would do by hand, also with a Mac's compilers.
import { assertEquals, assertMatch } from "@std/assert";
import { cli, exec, NO_GXX, NO_RUST, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import {
  assertAccepted,
  judge,
  judgeSource,
  sh,
  writeFiles,
} from "./support.ts";

const TEST = { "1.in": "5\n", "1.ans": "10\n", "2.in": "4\n", "2.ans": "8\n" };

systemTest("The user's order of header folders is kept", async (cwd) => {
  writeFiles(cwd, { "v.h": "#define V 5", "lib/v.h": "#define V 6" });
  const source =
    '#include <stdio.h>\n#include <v.h>\nint main() { printf("%d 4", V); }';
  await assertAccepted(
    judgeSource(cwd, "a.c", source, "--compiler", "gcc -I. -Ilib"),
  );
}, NO_GXX);

systemTest(
  "A name made from the source's own leads to the copy",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "1.in": "5\n",
      "my dir/a.in": "99",
      "my dir/a.out": "mine",
      "my dir/a.c": `#include <assert.h>
#include <stdio.h>
#include <string.h>
int main() {
  char name[999] = __FILE__;
  int n;
  strcpy(strchr(name, '.'), ".in"), freopen(name, "r", stdin);
  strcpy(strchr(name, '.'), ".out"), freopen(name, "w", stdout);
  scanf("%d", &n), printf("%d", 2 * n);
}`,
      "my dir/a.rs": `fn main() {
  std::fs::write(file!().replace(".rs", ".out"), "").unwrap();
  panic!("here"); }`,
    });
    // `exec` compares the folder afterwards.
    await run("judge 'my dir/a.c' --tests 1.in --reference right", 0);
    const { likelyCause } = await judge(cwd, "my dir/a.rs");
    assertEquals(likelyCause, "my dir/a.rs:3: here");
  },
  NO_GXX,
  NO_RUST,
);

systemTest("An assertion names its line on every test", async (cwd) => {
  const run = workIn(cwd, {}, {
    ...TEST,
    "a.c": "#include <assert.h>\nint main() { assert(1 > 2); }",
  });
  const { tests } = JSON.parse(await run("judge a.c --tests . --json", 1));
  assertEquals(tests[1].likelyCause, "a.c:2: assertion failed: 1 > 2");
}, NO_GXX);

systemTest(
  "A helper gets another standard, or the program's compiler",
  async (cwd) => {
    const doubles = (check: string) =>
      `${check}\n#include <cstdio>\nint main() { int n; scanf("%d", &n); printf("%d", 2 * n); }`;
    const run = workIn(cwd, {}, {
      "1.in": "5\n",
      "old.cpp": doubles("int concept;"),
      "new.cpp": doubles("static_assert(__cplusplus > 202002);"),
      "mine.cpp": doubles("#include <only_there.h>"),
      "elsewhere/only_there.h": "",
    });
    for (const name of ["old.cpp", "new.cpp"]) {
      await run(`judge right --tests 1.in --reference ${name}`, 0);
    }
    const flags = "--reference mine.cpp --compiler 'g++ -I elsewhere'";
    await run(`judge mine.cpp --tests 1.in ${flags}`, 0);
  },
  NO_GXX,
);

systemTest(
  "A compiler speaks English, and our hooks suit a Mac's GCC",
  async (cwd) => {
    workIn(`${cwd}/bin`, {
      gcc:
        `case "$LANGUAGE \${LC_ALL:-\${LC_MESSAGES:-$LANG}}" in *de*) exec >/dev/null 2>&1 ;; esac
      for word; do test -f "$word" && grep -q 'constructor(' "$word" && exit 1; done
      exec /usr/bin/gcc "$@"`,
    });
    workIn(cwd, {}, {
      "gen.c":
        'int printf(const char *, ...), rand(void);\nint main() { printf("%d", 5 + rand() % 999); }',
      "a.c":
        '#include <stdio.h>\nint main() { int n = 0; if (n = 1) puts("0"); }',
    });
    const line = "stress a.c --gen gen.c --reference right --seed 1";
    const PATH = `${cwd}/bin:${Deno.env.get("PATH")}`;
    const env = { PATH, LANGUAGE: "de", LC_ALL: "de_DE.UTF-8" };
    const { stdout } = await exec(cli(...line.split(" ")), {
      cwd,
      env,
      tick: 0.2,
    });
    assertMatch(
      stdout,
      /a.c:2: this condition assigns[^]*No validator checked/,
    );
  },
  NO_GXX,
);

systemTest("A bus error has its name", async (cwd) => {
  assertMatch((await judge(cwd, ...sh("kill -BUS $$"))).message, /SIGBUS/);
});
