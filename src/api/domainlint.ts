// `espalier/domainlint`: the types of a rule file that was written for domainlint, under the names that it imports.
export type {
  DependencyEdge,
  DependencyGraph,
  EdgeQueryResult,
  GraphQuery,
  Rule,
  RuleContext,
  RuleResult,
  WorkspaceRule,
  WorkspaceRuleContext,
} from "../kind/custom/domainlint.ts";
