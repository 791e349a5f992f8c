import { newTable } from "./compiled.ts";
import { type Case, cheapestFirst } from "./solve.ts";

/**
 * Each person's problems in a best plan, found by walking the table's history
 * backwards. All N tables could take 1 GB, so one is saved for each stretch of
 * sqrt(N) problems, and a stretch is replayed when the walk gets to it.
 */
export function assign(current: Case): number[][] {
  const { budgets: [p1, p2, p3], efforts } = current;
  const { loads, stride, add } = newTable(current.budgets);
  const order = cheapestFirst(current);
  const length = Math.ceil(Math.sqrt(order.length));
  const stretches: { problems: number[]; start: Int16Array }[] = [];
  for (let from = 0; from < order.length; from += length) {
    const problems = order.slice(from, from + length);
    stretches.push({ problems, start: loads.slice() });
    for (const problem of problems) add(efforts[problem], 0);
  }

  const assigned: number[][] = [[], [], []];
  const history = Array.from({ length }, () => new Int16Array(loads.length));
  let a = p1;
  let b = p2;
  let load = loads[a * stride + b];
  for (const { problems, start } of stretches.reverse()) {
    loads.set(start);
    for (const [i, problem] of problems.entries()) {
      history[i].set(loads);
      add(efforts[problem], 0);
    }
    for (let i = problems.length - 1; i >= 0; i--) {
      const before = history[i];
      const problem = problems[i];
      const [c1, c2] = efforts[problem];
      if (a >= c1 && before[(a - c1) * stride + b] === load) {
        assigned[0].push(problem);
        a -= c1;
      } else if (b >= c2 && before[a * stride + b - c2] === load) {
        assigned[1].push(problem);
        b -= c2;
      } else if (load <= p3) {
        assigned[2].push(problem);
      }
      load = before[a * stride + b];
    }
  }
  return assigned.map((problems) => problems.sort((i, j) => i - j));
}
