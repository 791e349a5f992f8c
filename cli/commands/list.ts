import { loadProblems } from "../../problems/registry.ts";
import type { Command } from "../usage/command.ts";
import { shapesOf } from "../tasks/kit/suite.ts";
import { say } from "../io/terminal.ts";

export const command: Command = {
  about: "show the problems, their limits and their input shapes",
  operands: "",
  flags: {},
  exits: "0",
  example: "",
  async run(): Promise<number> {
    const blocks = (await loadProblems()).map((problem) => {
      const { id, title, timeLimitSeconds, memoryLimitMb, size } = problem;
      return [
        `${id}: ${title} (${timeLimitSeconds} s, ${memoryLimitMb} MB)`,
        `  Shapes, at a size of ${size.min} to ${size.max} ${size.counts}:`,
        ...Object.entries(shapesOf(problem)).map(([name, { about }]) =>
          `    ${name.padEnd(15)}${about}`
        ),
      ].join("\n");
    });
    say(blocks.join("\n\n"));
    return 0;
  },
};
