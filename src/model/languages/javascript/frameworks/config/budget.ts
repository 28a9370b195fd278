// A config of a few lines can describe a value of any size, for example by doubling a list forty times. All the work
// of reading one config therefore comes out of one budget.

/** In units of one item that is copied or visited. Real configs use a few percent of this. */
const BUDGET = 2_000_000;

/** What it costs to evaluate one expression or statement. */
export const NODE_COST = 20;

export class BudgetExceeded extends RangeError {}

/** Reading is synchronous, so the config that is being read is the only one that spends. */
let left = Infinity;

export function withBudget<T>(read: () => T): T {
  const outer = left;
  left = BUDGET;
  try {
    return read();
  } finally {
    left = outer;
  }
}

/** Throws when the budget is used up. Questions about a config that has been read are free: its size is bounded. */
export function spend(cost: number): void {
  if ((left -= cost) < 0) throw new BudgetExceeded();
}
