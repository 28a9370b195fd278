import picomatch from "picomatch";
import type { Place } from "../../support/documents/place.ts";
import { toList } from "../../support/collections.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import type { Declared } from "./declarations.ts";
import {
  compileLimit,
  DeclarationFormat,
  type Parameters,
} from "../../support/patterns/declaration-format.ts";
import {
  type DeclarationRule,
  type FilesRule,
  type DeclarationScope,
  scopes,
  type Selector,
} from "./schema.ts";

export interface Rank {
  index: number;
  sorted: boolean;
}

interface Demand {
  covers(declared: Declared): boolean;
  accepts(name: string, stem: string): boolean;
  formats(stem: string): string[];
  rank: Rank | undefined;
}

/** An entry of `filesRules`, compiled. */
export interface FileLayout {
  matches: PathTest;
  demands: Demand[];
  limits: { selectors: Selector[]; min: number; max: number }[];
  /** The scopes in which every declaration must match a rule, each with the user's custom messages. */
  closed: Map<DeclarationScope, Partial<Record<Selector, string>>>;
}

export function compileLayout(entry: FilesRule, parameters: Parameters, place: Place): FileLayout {
  return {
    matches: compileFilePattern(entry.filePattern),
    demands: entry.rules.map((rule, i) => compileDemand(rule, parameters, place.at("rules", i))),
    limits: entry.rootSelectorsLimits.map(({ selector, limit }, i) => {
      const { min = 0, max = Infinity } = typeof limit === "number" ? { max: limit } : limit;
      if (min > max) throw place.at("rootSelectorsLimits", i, "limit").error("`min` is greater than `max`");
      return { selectors: selector, min, max };
    }),
    closed: closedScopes(entry.allowOnlySpecifiedSelectors),
  };
}

/** These are micromatch globs. They support extglobs such as `!(a|b)`, which espalier's own globs do not. */
function compileFilePattern(pattern: FilesRule["filePattern"]): PathTest {
  const alternatives = toList(pattern).map((all) => toList(all).map((glob) => picomatch(glob)));
  return (path) => alternatives.some((all) => all.every((matches) => matches(path)));
}

function compileDemand(rule: DeclarationRule, parameters: Parameters, place: Place): Demand {
  const patterns = place
    .at("format")
    .blame(() => rule.format.map((each) => new DeclarationFormat(each, parameters)));
  const heads = place
    .at("selector")
    .blame(() =>
      rule.selector.flatMap((each) => (typeof each === "string" ? [] : each.limitTo.map(compileLimit))),
    );
  const inScope = rule.scope.includes("file") ? scopes : rule.scope;
  const shorten = (stem: string): string =>
    rule.filenamePartsToRemove.reduce((name, part) => name.replaceAll(part, ""), stem);
  const position = rule.positionIndex;
  const { index, sorting } = typeof position === "object" ? position : { index: position, sorting: "az" };
  return {
    covers: ({ selector, scope, head }) =>
      inScope.includes(scope) &&
      (rule.selector.includes(selector) || (head !== undefined && heads.some((limit) => limit.test(head)))),
    accepts: (name, stem) => patterns.some((pattern) => pattern.test(name, shorten(stem))),
    formats: (stem) => patterns.map((pattern) => pattern.describe(shorten(stem))),
    rank: index === undefined ? undefined : { index, sorted: sorting === "az" },
  };
}

function closedScopes(setting: FilesRule["allowOnlySpecifiedSelectors"]): FileLayout["closed"] {
  if (typeof setting === "boolean") return new Map(setting ? scopes.map((scope) => [scope, {}]) : []);
  const closed: FileLayout["closed"] = new Map();
  for (const scope of scopes) {
    const own = setting[scope];
    if (own !== false)
      closed.set(scope, { ...setting.errors, ...setting.error, ...(own === true ? {} : own) });
  }
  return closed;
}
