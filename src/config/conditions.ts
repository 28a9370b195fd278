import type { Project } from "../model/project/project.ts";
import type { Environment } from "../kind/rule.ts";
import type { Config } from "./config.ts";
import type { Rule } from "../kind/kind.ts";

/** Evaluates the config's facts. Without `runCode` no program is started, and a `custom` fact is undefined. */
export async function environmentOf(
  config: Config,
  project: Project,
  runCode: boolean,
): Promise<Environment> {
  const { vars, env } = config;
  if (config.facts.length === 0) return { vars, env, facts: {} };
  const { evaluateFact } = await import("./facts.ts");
  const facts: [string, unknown][] = [];
  for (const fact of config.facts) {
    facts.push([fact.id, fact.custom && !runCode ? undefined : await evaluateFact(fact, project)]);
  }
  return { vars, env, facts: Object.fromEntries(facts) };
}

/**
 * Whether a rule's `when` is true, or why it could not be evaluated. A condition that uses a skipped fact is
 * false.
 */
export async function ruleApplies(
  rule: Rule,
  environment: Environment,
): Promise<boolean | { problem: string }> {
  if (rule.when === undefined) return true;
  const { parseCondition } = await import("../support/when/parse.ts");
  const { evaluateCondition } = await import("../support/when/evaluate.ts");
  const condition = parseCondition(rule.when);
  const { facts } = environment;
  const needsSkippedFact = condition.names.some(
    ({ namespace, name }) => namespace === "facts" && Object.hasOwn(facts, name) && facts[name] === undefined,
  );
  return !needsSkippedFact && evaluateCondition(condition, environment);
}
