import { Unsupported } from "../unsupported.ts";
import { unwrapped } from "../unwrapped.ts";
import { type Match, quotesGroup, type CruiseContext, toMatch } from "./conditions.ts";
import { toFilePatterns, toPatterns } from "./patterns.ts";
import type { Conditions, CruiserRule } from "./schema.ts";

/** A native rule's kind and options. */
export type Body = { kind: string } & Record<string, unknown>;

const EVERY_TARGET = "regex:.";
const CYCLE_KEYS = ["via", "viaOnly", "viaNot", "viaSomeNot"] as const;

/** Returns no rules if the rule cannot match anything. */
export function forbidden(rule: CruiserRule, setting: CruiseContext): Body[] {
  const { tree } = setting;
  const { from, to = {}, module } = rule;
  if (module) return dependents(rule, setting);
  if (from?.orphan === true) return [{ kind: "no_isolated_files", files: toFilePatterns(from, tree) }];
  if (to.reachable === false) {
    const starts = toFilePatterns(from, quotesGroup(to) ? undefined : tree);
    return [{ kind: "imported_by", files: toFilePatterns(to, tree), from: starts, transitive: true }];
  }
  if (to.circular === true || CYCLE_KEYS.some((key) => to[key])) return cycles(rule, setting);
  const match = toMatch(rule, setting);
  if (!match) return [];
  const target = saysSomething({ ...match, from: undefined }) ? match.to : EVERY_TARGET;
  return [{ kind: "forbidden_imports", ...match, to: target, transitive: to.reachable }];
}

export function required({ module, to = {} }: CruiserRule, { tree }: CruiseContext): Body[] {
  const from = toFilePatterns(module, quotesGroup(to) ? undefined : tree);
  return [
    {
      kind: "required_imports",
      from,
      to: toPatterns(to, tree) ?? EVERY_TARGET,
      transitive: to.reachable || undefined,
    },
  ];
}

export function allowed(entries: readonly CruiserRule[], setting: CruiseContext): Body[] {
  const except = entries.flatMap((entry) => {
    const { to = {} } = entry;
    if (to.reachable !== undefined || entry.module || CYCLE_KEYS.some((key) => to[key]))
      throw new Unsupported(
        "an entry of `allowed` tests reachability, a cycle or a module, instead of a single import",
      );
    return toMatch(entry, setting) ?? [];
  });
  return [{ kind: "forbidden_imports", to: EVERY_TARGET, except }];
}

function dependents({ module = {}, from }: CruiserRule, { tree }: CruiseContext): Body[] {
  const { numberOfDependentsLessThan: min, numberOfDependentsMoreThan: max } = module;
  if (min === undefined && max === undefined)
    throw new Unsupported("it sets no limit on the number of dependents");
  // Breaking either limit is enough for a finding.
  if (min !== undefined && max !== undefined && min > max)
    throw new Unsupported("no number of dependents can satisfy both of its limits");
  const bounds = { min: min ?? 0, max };
  return [
    { kind: "imported_by", files: toFilePatterns(module, tree), from: toFilePatterns(from, tree), ...bounds },
  ];
}

function cycles(rule: CruiserRule, setting: CruiseContext): Body[] {
  const match = toMatch({ ...rule, to: { ...rule.to, circular: undefined } }, setting);
  const { via, viaOnly, viaNot, viaSomeNot } = rule.to!;
  const step = (to: Conditions): Match | undefined =>
    toMatch(
      { from: quotesGroup(to) ? rule.from : undefined, to: to.pathNot ? { ...to, path: undefined } : to },
      setting,
    );
  const some = [
    match,
    ...[via ?? (viaSomeNot && { pathNot: viaSomeNot })].flatMap((to) => (to ? [step(to)] : [])),
  ];
  const every = step(viaOnly ?? { pathNot: viaNot });
  if (!every || some.includes(undefined)) return [];
  const through = some.filter(saysSomething);
  return [
    {
      kind: "no_cycles",
      between: rule.scope === "folder" ? "**" : undefined,
      nested: rule.scope === "folder" || undefined,
      through: through.length > 0 ? unwrapped(through) : undefined,
      along: saysSomething(every) ? every : undefined,
      type_imports: "count",
      dynamic_imports: "count",
    },
  ];
}

function saysSomething(match: Match | undefined): boolean {
  return [match?.from, match?.to, match?.imports, match?.licenses].some((value) => value !== undefined);
}
