// A config of a few lines can describe a value of any size, for example by doubling a list forty times. So there is a
// budget for all the work of reading one config.

/** One unit is one copied or visited item. Real configs use a few percent of this. */
const BUDGET = 2_000_000;

/** What it costs to evaluate one expression or statement. */
export const NODE_COST = 20;

export class BudgetExceeded extends RangeError {}

/** Configs are read synchronously, so only one config uses the budget at a time. */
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

/**
 * Throws when the budget is used up. Queries on a config that was already read are free, because its size is limited.
 */
export function spend(cost: number): void {
  if ((left -= cost) < 0) throw new BudgetExceeded();
}
