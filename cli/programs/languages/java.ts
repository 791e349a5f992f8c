import { basename, dirname, join } from "@std/path";
import { canRun } from "../shell.ts";
import type { Program } from "../runner.ts";
import { type Job, need } from "./build.ts";
import { compileError } from "./errors.ts";

/** What the JVM takes besides its heap. */
const JVM_MB = 64;

/** A class file has these strings if its class has a main method. */
const MAIN = ["\0\x04main", "([Ljava/lang/String;)V"];

export async function buildJava(job: Job): Promise<Program> {
  const classes = join(job.folder, "classes");
  await Deno.mkdir(classes);
  const name = await compileCopy(job, classes);
  const { memoryMb } = job.limits;
  const heapMb = Math.max(memoryMb - JVM_MB, Math.ceil(memoryMb / 2), 8);
  const command = [
    await findJava(job.tool[0]),
    `-Xmx${heapMb}m`,
    // A small young generation, so that one array may take most of the heap.
    `-Xmn${Math.ceil(heapMb / 8)}m`,
    `-Xss${Math.min(Math.ceil(memoryMb / 2), 1024)}m`,
    ...["-XX:+UseSerialGC", "-XX:-UsePerfData"],
    ...["-DONLINE_JUDGE=true", "-Duser.language=en", "-Duser.country=US"],
    ...job.flags.filter((flag) => isForJava(flag) || flag === PREVIEW),
    ...["-cp", classes, findMainClass(job, classes, name)],
  ];
  return { command, alias: `${name}.java` };
}

/** The one flag that both javac and java need. */
const PREVIEW = "--enable-preview";

function isForJava(flag: string): boolean {
  return /^-(D|XX:|Xm[snx]\d|Xss|ea$|da$)/.test(flag);
}

/** Compiles a copy that is named after its public class, and returns that name. */
async function compileCopy(job: Job, classes: string): Promise<string> {
  // Only a guess, which a comment can mislead. If so, javac names the class.
  const declared = /^public\s+(?:final\s+)?class\s+([\w$]+)/m;
  let name = job.source.match(declared)?.[1] ?? "Main";
  for (let isRetry = false;; isRetry = true) {
    const copy = join(job.folder, `${name}.java`);
    await Deno.writeTextFile(copy, job.source);
    const { success, log } = await job.run([
      ...job.tool,
      ...["-J-Duser.language=en", "-encoding", "UTF-8"],
      ...["-sourcepath", dirname(job.file)],
      ...job.flags.filter((flag) => !isForJava(flag)),
      ...["-d", classes, copy],
    ]);
    if (success) return name;
    const wanted = log.match(/in a file named (\S+)\.java/)?.[1];
    if (!wanted || isRetry) throw compileError(job.path, log, copy);
    name = wanted;
  }
}

/** The java beside a javac that was given by its path, or else the usual one. */
async function findJava(javac: string): Promise<string> {
  const beside = join(dirname(javac), "java");
  return javac.includes("/") && await canRun(beside) ? beside : need("java");
}

/** Among the source's classes with a main method, the likeliest. */
function findMainClass(job: Job, classes: string, name: string): string {
  const found = [...classFiles(classes)].filter((path) => {
    const bytes = Deno.readFileSync(join(classes, path));
    const text = new TextDecoder().decode(bytes);
    return [...MAIN, `${name}.java`].every((part) => text.includes(part));
  }).map((path) => path.slice(0, -".class".length)).sort();
  const likely = [name, "Main", basename(job.file, ".java")]
    .map((wanted) => found.find((path) => basename(path) === wanted));
  const main = likely.find(Boolean) ?? found[0];
  if (main) return main.replaceAll("/", ".");
  // From Java 25, main may take no arguments.
  if (/\bvoid\s+main\s*\(\s*\)/.test(job.source)) return name;
  throw compileError(
    job.path,
    "error: no class has a main(String[]) method",
    job.file,
  );
}

function* classFiles(root: string, folder = ""): Iterable<string> {
  for (const { name, isDirectory } of Deno.readDirSync(join(root, folder))) {
    if (isDirectory) yield* classFiles(root, join(folder, name));
    else yield join(folder, name);
  }
}
