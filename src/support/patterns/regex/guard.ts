import { createContext, Script } from "node:vm";
import { getOrCreate } from "../../collections.ts";
import { errorCode, UserError } from "../../errors.ts";
import { RegexCost } from "./cost.ts";

/** The total time that all slow searches of one pattern may take. */
const BUDGET_MS = 2000;
/** A search of fewer steps needs no timer, which would cost more than the search. */
const CHEAP_STEPS = 200_000;
/** Past this length, counting the steps costs more than the timer. */
const COUNTABLE_LENGTH = 2000;

/**
 * Undefined for a linear pattern. Cached, because a pattern is compiled once for validation and again for use, and this
 * is the slow part.
 */
const costs = new Map<string, RegexCost | undefined>();

/** Returns the regex unchanged if it cannot backtrack badly. Otherwise returns a regex with a time limit. */
export function guardRegex(regex: RegExp, pattern: string): RegExp {
  const cost = getOrCreate(costs, String(regex), () => {
    const measured = new RegexCost(regex);
    return measured.isLinear() ? undefined : measured;
  });
  if (!cost) return regex;
  const timed = searchTimer(pattern);
  // `test`, `match`, `replace` and `split` all go through `exec`, and copies are made by this constructor.
  class GuardedRegExp extends RegExp {
    override exec(text: string): RegExpExecArray | null {
      const isCheap = text.length <= COUNTABLE_LENGTH && cost!.staysUnder(CHEAP_STEPS, text);
      return isCheap ? super.exec(text) : timed(text, () => super.exec(text));
    }
  }
  return new GuardedRegExp(regex);
}

/** Gives a function that runs searches for one pattern, and throws a `UserError` once they take too long. */
export function searchTimer(pattern: string): <T>(text: string, search: () => T) => T {
  let sandbox: { search?: () => unknown } | undefined;
  let script: Script | undefined;
  let spent = 0;
  return <T>(text: string, search: () => T): T => {
    sandbox ??= createContext();
    script ??= new Script("search()");
    sandbox.search = search;
    const fairTime = 10 + text.length / 2000;
    // Processor time, so that a busy machine does not make a harmless pattern look slow.
    const start = process.cpuUsage();
    try {
      const timeout = Math.ceil(Math.max(BUDGET_MS - spent, 100) + fairTime);
      const result = script.runInContext(sandbox, { timeout }) as T;
      spent += Math.max(0, process.cpuUsage(start).user / 1000 - fairTime);
      if (spent < BUDGET_MS) return result;
    } catch (error) {
      // The engine throws a `RangeError` when it has too many places to go back to.
      if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT" && !(error instanceof RangeError)) throw error;
    }
    spent = 0;
    const sample = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
    throw new UserError(`the regular expression \`${pattern}\` takes too long on ${sample}`, {
      help: "Rewrite it so that a text can match in only one way. For example, write `a*` instead of `(a+)*`, and do not start with `.*`.",
    });
  };
}
