import { linkFlags } from "../../hooks/files.ts";
import { isCFamily, languageName } from "../endings.ts";
import type { Builds } from "./builds.ts";
import type { Variant } from "./program.ts";

const PYTHON: Variant = { env: { PYTHONUNBUFFERED: "1" } };

/** The variant all of whose output leaves it at once. */
export function unbuffered({ request, runner }: Builds): Variant {
  const language = languageName(request);
  if (!isCFamily(language)) return PYTHON;
  const name = language === "C" ? "unbuffer.c" : "unbuffer.cpp";
  return {
    flags: linkFlags(runner.folder, "unbuffer.c", name),
    without: /^-(static|Werror.*)$/,
  };
}
