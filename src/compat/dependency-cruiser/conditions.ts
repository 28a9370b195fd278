import type { Tree } from "../../model/project/tree.ts";
import { unwrapped } from "../unwrapped.ts";
import { traitsOf } from "./dependency-types.ts";
import { type PatternList, toFilePatterns, toPatterns, withNamedFolder } from "./patterns.ts";
import type { Conditions, CruiserRule } from "./schema.ts";

/** The options of `forbidden_imports` that describe imports. */
export interface Match {
  from?: PatternList;
  to?: PatternList;
  imports?: PatternList;
  licenses?: PatternList;
  scope?: "folder";
}

/** What a rule's meaning depends on besides its own text. */
export interface CruiseContext {
  tree: Tree;
  /** The names of the functions that are used like `require`. */
  exotic: string[];
  readsJsdoc: boolean;
}

const FLAGS = {
  couldNotResolve: "unresolved",
  dynamic: "dynamic",
  preCompilationOnly: "erased",
  moreThanOneDependencyType: "declared-twice",
  circular: "circular",
  ancestor: "upward",
  moreUnstable: "less-stable",
} as const;

export function quotesGroup(conditions: unknown): boolean {
  return /\$\d/.test(JSON.stringify(conditions ?? {}));
}

/** Undefined if no import can meet the conditions. */
export function toMatch({ from, to = {}, scope }: CruiserRule, setting: CruiseContext): Match | undefined {
  const imports = toTraits(to, setting);
  if (!imports) return undefined;
  const licenses = [
    ...(to.license ?? []).map((each) => `/${each}/`),
    ...(to.licenseNot ?? []).map((each) => `!/${each}/`),
  ];
  const forGlobs = scope === "folder" ? undefined : setting.tree;
  return {
    from: toFilePatterns(from, quotesGroup(to) ? undefined : forGlobs),
    to: toPatterns(to, forGlobs),
    ...(forGlobs && quotesGroup(to) && withNamedFolder(from, to, forGlobs)),
    imports: imports.length > 0 ? unwrapped(imports) : undefined,
    licenses: licenses.length > 0 ? unwrapped(licenses) : undefined,
    scope: scope === "folder" ? scope : undefined,
  };
}

function toTraits(to: Conditions, setting: CruiseContext): string[] | undefined {
  const flagsSetTo = (value: boolean): string[] =>
    Object.entries(FLAGS).flatMap(([key, trait]) => (to[key as keyof typeof FLAGS] === value ? [trait] : []));
  const types = to.dependencyTypes ? traitsOf(to.dependencyTypes, "wanted", setting) : [""];
  const anyOf = types.flatMap((type) => exoticCalls(to, setting).map((call) => `${type} ${call}`.trim()));
  if (anyOf.length === 0) return undefined;
  const refused = [
    ...traitsOf(to.dependencyTypesNot ?? [], "refused", setting),
    ...traitsOf(to.exoticallyRequired === false ? ["exotic-require"] : [], "refused", setting),
    ...flagsSetTo(false),
    ...(to.ancestor === false ? ["builtin", "unresolved"] : []),
  ];
  const wanted = anyOf.map((trait) => [trait, ...flagsSetTo(true)].join(" ").trim());
  return [...wanted.filter(Boolean), ...refused.map((trait) => `!${trait}`)];
}

/** The names of the `require`-like functions that the conditions select, or `[""]` if they select none. */
function exoticCalls(to: Conditions, { exotic }: CruiseContext): string[] {
  const { exoticallyRequired, exoticRequire, exoticRequireNot } = to;
  if (exoticallyRequired !== true && !exoticRequire && !exoticRequireNot) return [""];
  const matches = (name: string, regexes: string[]): boolean =>
    regexes.some((regex) => new RegExp(regex).test(name));
  return exotic
    .filter((name) => matches(name, exoticRequire ?? [""]) && !matches(name, exoticRequireNot ?? []))
    .map((name) => `${name}()`);
}
