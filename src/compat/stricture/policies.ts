import { elementName } from "../element-names.ts";
import { unwrapped } from "../unwrapped.ts";
import { filesMatching, packageSelector, packagesIn } from "./patterns.ts";
import type { RuleSide, StrictureRule } from "./schema.ts";

export interface PolicyContext {
  root: string;
  /** The names and tags of the boundaries. */
  tags: ReadonlySet<string>;
  /** Whether a file or folder of this name is anywhere in the project. */
  hasEntry(name: string): boolean;
  /** Whether a package of this name is declared or installed. */
  isPackage(name: string): boolean;
  leftOut: string[];
}

interface Policy {
  from: string[];
  to: string[];
  rule: StrictureRule;
}

const OUTSIDERS = {
  id: "no-boundary",
  from: "unclassified",
  deny: "*",
  help: "This file is in no boundary, so it may import nothing. Add a boundary for it, or add it to `ignorePatterns`.",
};

/**
 * In Stricture the most specific rule wins, and the earlier rule wins a tie. In espalier the last policy
 * wins, so we sort.
 */
export function toPolicies(rules: readonly StrictureRule[], surroundings: PolicyContext): object[] {
  const score = ({ from, to }: StrictureRule): number => specificity(from) + specificity(to);
  const policies = rules
    .toReversed()
    .sort((a, b) => score(a) - score(b))
    .flatMap((rule): Policy[] => {
      const unknown = [rule.from, rule.to].find((side) => !isKnown(side, surroundings));
      if (unknown)
        surroundings.leftOut.push(
          `the rule \`${rule.id ?? "without an id"}\` has no effect: no boundary has the tag \`${unknown.tag}\``,
        );
      const [from, to] = [selectors(rule.from, "from", surroundings), selectors(rule.to, "to", surroundings)];
      return unknown || from.every((each) => each.startsWith("!")) ? [] : [{ from, to, rule }];
    });
  return [OUTSIDERS, ...mergeAllowances(policies).map(written)];
}

function specificity({ tag, pattern }: RuleSide): number {
  if (pattern === undefined) return tag === "*" ? 1 : 100;
  if (isWildcard(pattern)) return 1;
  return pattern.includes("node_modules/") && !pattern.includes("**") ? 10_000 : 1000;
}

function isKnown({ tag, pattern }: RuleSide, { tags }: PolicyContext): boolean {
  return pattern !== undefined || tag === "*" || tag === "external" || tags.has(tag!);
}

function selectors(side: RuleSide, role: "from" | "to", surroundings: PolicyContext): string[] {
  const { tag = "*", pattern, mode, exclude = [] } = side;
  const byPattern = (text: string, sideMode?: RuleSide["mode"]): string[] => {
    const files = `file:${filesMatching(text, sideMode, surroundings.root)}`;
    if (role === "from") return [files];
    const packages = packagesIn(text);
    if (packages !== undefined) return [packageSelector(packages)];
    // Patterns match at any depth, so `lodash/**` also matches inside node_modules.
    const bare = text.replace(/^\*\*\//, "");
    const name = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)|^@[\w.-]+(?=\/)/.exec(bare)?.[0];
    if (name === undefined || name === "src") return [files];
    const [isLocal, isPackage] = [surroundings.hasEntry(name), surroundings.isPackage(name)];
    return [
      ...(isPackage || !isLocal ? [packageSelector(bare)] : []),
      ...(isLocal || !isPackage ? [files] : []),
    ];
  };
  const exclusions = exclude.flatMap((each) => byPattern(each)).map((each) => `!${each}`);
  if (pattern !== undefined)
    return [...(isWildcard(pattern) ? ["*"] : byPattern(pattern, mode)), ...exclusions];
  if (tag === "*") return ["*", ...(role === "to" ? ["!unclassified"] : []), ...exclusions];
  const own = surroundings.tags.has(tag) ? [elementName(tag)] : [];
  return [...own, ...(tag === "external" && role === "to" ? ["pkg:*"] : []), ...exclusions];
}

function isWildcard(pattern: string): boolean {
  return pattern === "*" || pattern === "**";
}

/** A denial with severity `off` still wins over other rules, so it allows the import. */
function allows({ allowed, severity }: StrictureRule): boolean {
  return allowed || severity === "off";
}

/**
 * The order of the policies between two denials does not matter. So each importer's plain `allow` policies
 * are merged.
 */
function mergeAllowances(policies: readonly Policy[]): Policy[] {
  const merged: Policy[] = [];
  const open = new Map<string, Policy>();
  for (const policy of policies) {
    const isPlain =
      allows(policy.rule) && !policy.rule.acrossFeatures && !policy.to.some((each) => each.startsWith("!"));
    const earlier = isPlain ? open.get(String(policy.from)) : undefined;
    if (earlier) earlier.to.unshift(...policy.to);
    else merged.push(policy);
    if (!allows(policy.rule)) open.clear();
    else if (isPlain && !earlier) open.set(String(policy.from), policy);
  }
  return merged;
}

function written({ from, to, rule }: Policy): object {
  const relation = rule.acrossFeatures && { different: ["feature"] };
  if (allows(rule)) return { from: unwrapped(from), allow: [...new Set(to)], ...relation };
  const { id, description, severity, message, examples } = rule;
  const help = [
    description,
    ...(examples?.bad ?? []).map((line) => `Bad: ${line}`),
    ...(examples?.good ?? []).map((line) => `Good: ${line}`),
  ].filter(Boolean);
  return {
    ...(id !== undefined && { id }),
    from: unwrapped(from),
    deny: to,
    ...relation,
    ...(severity === "warn" && { level: "warning" }),
    ...(message !== undefined && { message }),
    ...(help.length > 0 && { help: help.join("\n") }),
  };
}
