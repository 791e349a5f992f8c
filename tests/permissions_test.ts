import { hasPermissions } from "./support.ts";

// A signpost, in place of some hundred ignored tests.
if (!hasPermissions) {
  Deno.test.ignore(
    "The judge's tests need permissions: `deno task test` runs them",
    () => {},
  );
}
