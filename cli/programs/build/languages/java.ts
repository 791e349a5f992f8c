import { basename, dirname, join } from "@std/path";
import { entriesIn, listAll } from "../../../io/walk.ts";
import type { Inputs } from "../cache/cache.ts";
import type { Program } from "../../run/run.ts";
import { canRun, shell } from "../../shell.ts";
import { compile, type Job, need } from "./build.ts";
import { compileError } from "./errors.ts";

/** What the JVM takes besides its heap. */
const JVM_MB = 64;
const FOR_JAVA =
  /^-(D|XX:|X(m[snx]\d|ss|int|comp|share)|[ed]s?a\b|(en|dis)able|server$)/;
/** For javac and javap, which end before the optimising compiler would pay. */
const QUICK_START = ["-J-XX:TieredStopAtLevel=1", "-J-Xshare:auto"];
/** The one flag that both javac and java need. */
const PREVIEW = "--enable-preview";
/** Any other flag of javac's may bring in other files. */
const UNDERSTOOD =
  /^(-g(:.*)?|-nowarn|-Xlint.*|--release(=\d+)?|-source|-target|\d+|--enable-preview)$/;

export async function buildJava(job: Job): Promise<Program> {
  const classes = join(job.folder, "classes");
  const kept = await job.cache.keep(
    job.tool,
    job.folder,
    () => foresee(job),
    async () => {
      await Deno.mkdir(classes);
      const name = await compileCopy(job, classes);
      const note = `${name} ${await findMainClass(job, classes, name)}`;
      // A class in a package comes from a source in another folder.
      const isAsForeseen = entriesIn(classes).every(({ isFile }) => isFile);
      return { note, isAsForeseen };
    },
  );
  const [name, mainClass] = kept.split(" ");
  const { memoryMb } = job.limits;
  const heapMb = Math.max(memoryMb - JVM_MB, Math.ceil(memoryMb / 2), 8);
  const flags = job.flags.filter((f) => FOR_JAVA.test(f) || f === PREVIEW);
  const hasCollector = flags.some((flag) => /^-XX:\+Use\w+GC$/.test(flag));
  const command = [
    await findBeside(job, "java"),
    // Unlike -Xmx and -Xmn, these give way to any size that the user sets.
    ...[`-XX:ErgoHeapSizeLimit=${heapMb}m`, "-XX:MaxRAMPercentage=100.0"],
    // A small young generation, so that one array may take most of the heap.
    ...hasCollector ? [] : ["-XX:+UseSerialGC", "-XX:NewRatio=7"],
    `-Xss${Math.min(Math.ceil(memoryMb / 2), 1024)}m`,
    ...["-XX:-UsePerfData", "-DONLINE_JUDGE=true"],
    ...["-Duser.language=en", "-Duser.country=US", ...flags],
    ...["-cp", classes, mainClass],
  ];
  return { command, alias: `${name}.java`, boundsItsHeap: true };
}

/** A class in no package comes from one of the sources beside this one. */
async function foresee(job: Job): Promise<Inputs | undefined> {
  const isUnderstood = job.flags.every((flag) =>
    UNDERSTOOD.test(flag) || FOR_JAVA.test(flag)
  );
  const version = isUnderstood &&
    await job.read(shell('exec "$@" -J-version 2>&1', ...job.tool));
  if (!version) return undefined;
  const beside = dirname(job.file);
  const files = listAll(beside).map((name) => join(beside, name))
    .filter((path) => path.endsWith(".java"));
  return { files, facts: [...job.flags, job.file, job.source, version] };
}

/** Compiles a copy that is named after its public class, and returns that name. */
async function compileCopy(job: Job, classes: string): Promise<string> {
  const sourcePath = sourcePathOf(job);
  // Only a guess, which a comment can mislead. If so, javac names the class.
  const declared = /^public\s+(?:final\s+)?class\s+([\w$]+)/m;
  let name = job.source.match(declared)?.[1] ?? "Main";
  for (let isRetry = false;; isRetry = true) {
    const copy = join(job.folder, `${name}.java`);
    await Deno.writeTextFile(copy, job.source);
    const { success, log } = await job.run([
      ...job.tool,
      ...QUICK_START,
      ...["-J-Duser.language=en", "-encoding", "UTF-8", "-g"],
      // Class files that lie in the user's folder may be stale.
      ...["-cp", classes, "-sourcepath", sourcePath, "-Xprefer:source"],
      ...job.flags.filter((flag) => !FOR_JAVA.test(flag)),
      ...["-d", classes, copy],
    ]);
    if (success) return name;
    const wanted = log.match(/in a file named (\S+)\.java/)?.[1];
    if (!wanted || isRetry) throw compileError(job.path, log, copy);
    name = wanted;
  }
}

/** javac looks for the package a.b in a/b, which the user's folder need not be. */
function sourcePathOf({ source, file, folder }: Job): string {
  const beside = dirname(file);
  const parts = source.match(/^\s*package\s+([\w.]+)\s*;/m)?.[1].split(".");
  if (!parts) return beside;
  const link = join(folder, "sources", ...parts);
  Deno.mkdirSync(dirname(link), { recursive: true });
  Deno.symlinkSync(beside, link);
  const root = join(beside, ...parts.map(() => ".."));
  return [beside, root, join(folder, "sources")].join(":");
}

/** The tool beside a javac that was given by its path, or else the usual one. */
async function findBeside(
  { tool: [javac] }: Job,
  name: string,
): Promise<string> {
  const beside = join(dirname(javac), name);
  return javac.includes("/") && await canRun(beside) ? beside : need(name);
}

/** Among the source's classes with a main method, the likeliest. */
async function findMainClass(
  job: Job,
  classes: string,
  name: string,
): Promise<string> {
  const list = ["find", classes, "-name", "*.class", "-exec"];
  const javap = await findBeside(job, "javap");
  const listing = await compile(job, [
    ...list,
    javap,
    ...QUICK_START,
    "{}",
    "+",
  ]);
  const own = listing.split("Compiled from ")
    .filter((text) => text.startsWith(`"${name}.java"`));
  // From Java 25, main need not be static or take arguments.
  for (
    const main of [/static .*void main\(java.lang.String\W/, /void main\(/]
  ) {
    const found = own.filter((text) => main.test(text))
      .map((text) => text.match(/(?:class|interface) ([^\s<]+)/)![1]).sort();
    const likely = [name, "Main", basename(job.file, ".java")]
      .map((wanted) => found.find((full) => full.split(".").at(-1) === wanted));
    if (found.length > 0) return likely.find(Boolean) ?? found[0];
  }
  throw compileError(job.path, "error: no class has a main method", job.file);
}
