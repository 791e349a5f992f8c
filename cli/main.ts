import { dispatch } from "./commands/dispatch.ts";

Deno.exit(await dispatch(Deno.args));
