// Checks that each link between our pages leads to a file, and to a heading.
import { dirname, join } from "@std/path";
import { infoOf, walk } from "../cli/io/walk.ts";

const CODE_BLOCK = /^ *```[^]*?^ *```/gm;
const LINK = /\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g;

/** With its code blanked out, so that each line keeps its number. */
function proseOf(page: string): string {
  const text = Deno.readTextFileSync(page);
  return text.replace(CODE_BLOCK, (code) => code.replace(/.+/g, ""));
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
  return Array.from(
    proseOf(page).matchAll(/^#+ (.*)/gm),
    ([, title]) =>
      title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"),
  );
}

for (const page of walk(".", Infinity)) {
  if (!page.endsWith(".md") || /^(dist|node_modules)\//.test(page)) continue;
  const prose = proseOf(page);
  for (const { 0: link, 1: path, 2: anchor, index } of prose.matchAll(LINK)) {
    const target = path ? join(dirname(page), path) : page;
    if (infoOf(target) && (!anchor || anchorsOf(target).includes(anchor))) {
      continue;
    }
    const line = prose.slice(0, index).split("\n").length;
    console.error(`${page}:${line}: the link ${link.slice(1)} leads nowhere`);
    Deno.exitCode = 1;
  }
}
