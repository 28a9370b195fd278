import type { Project } from "../project/project.ts";
import type { Environment, Rule } from "../rules/rule.ts";
import type { Config } from "./config.ts";

/** Evaluates the config's facts. Without `runCode`, no program is started. */
export async function environmentOf(
  config: Config,
  _project: Project,
  _runCode: boolean,
): Promise<Environment> {
  return { vars: config.vars, facts: {} };
}

/** Whether a rule's `when` holds, or why it could not be evaluated. */
export async function ruleApplies(
  _rule: Rule,
  _environment: Environment,
): Promise<boolean | { problem: string }> {
  return true;
}
