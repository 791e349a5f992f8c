// The command, as it acts on a Mac.
import { dispatch } from "../../../cli/commands/dispatch.ts";
import { useSystem } from "../../../cli/programs/system.ts";

useSystem("darwin");
Deno.exit(await dispatch(Deno.args));
