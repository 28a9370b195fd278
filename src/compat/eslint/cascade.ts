// ESLint merges its entries again for each file. We merge them once, into a few variants of a rule, each with
// its own files.
import { isDeepStrictEqual } from "node:util";
import * as v from "valibot";
import { groupBy, isRecord } from "../../support/collections.ts";
import type { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import type { Entry } from "./entries.ts";
import { asLists, type Globs, matchScope, type Override, type Scope, scopeOf } from "./scopes.ts";

export interface Variant {
  /** Undefined if the config gives the rule no options. */
  options: unknown;
  settings: Record<string, unknown>;
  scope: Scope;
  level: string;
  levels: Override[];
}

/** What one entry says about the rule. */
interface RuleEntry {
  scope: Scope;
  level: string | undefined;
  options: unknown;
  settings: Record<string, unknown>;
}

/** Used instead of options. It means that the rule has no options, even if an earlier entry set some. */
export const NO_OPTIONS = Symbol("no options");

const LEVELS = ["off", "warning", "error"];
const levelSchema = v.picklist(["off", "warn", "error", 0, 1, 2]);

/** `settingsPrefix` selects the settings that the rule reads. `files` are used to find the entries that overlap. */
export function variantsOf(
  name: string,
  settingsPrefix: string | undefined,
  entries: readonly Entry[],
  files: readonly string[],
  place: Place,
): Variant[] {
  const steps = entries.flatMap((entry) => stepOf(entry, name, settingsPrefix, place) ?? []);
  const defining = steps.filter(
    ({ options, settings }) => options !== undefined || Object.keys(settings).length > 0,
  );
  const tests = defining.map(({ scope }) => matchScope(scope));
  const isEverywhere = ({ scope }: RuleEntry): boolean => scope.within.length + scope.outside.length === 0;
  const meetings = [
    // An entry that matches no file yet is still translated.
    ...defining
      .filter(({ options }, index) => options !== undefined && !files.some(tests[index]!))
      .map((step) =>
        defining.filter((other) => isEverywhere(other) || isDeepStrictEqual(other.scope, step.scope)),
      ),
    ...groupBy(filesWhereOn(steps, files), (file) => tests.map((test) => Number(test(file))).join("")).keys(),
  ].map((each) => (typeof each === "string" ? defining.filter((_, index) => each[index] === "1") : each));

  const distinct = new Map(
    meetings.map(withoutOverridden).map((met) => [met.map((step) => steps.indexOf(step)).join(), met]),
  );
  return [...distinct.values()].flatMap((met) => variantOf(met, defining, steps) ?? []);
}

function stepOf(entry: Entry, name: string, prefix: string | undefined, place: Place): RuleEntry | undefined {
  const settings = Object.entries(entry.settings).filter(
    ([key]) => prefix !== undefined && key.startsWith(prefix),
  );
  const value = entry.rules[name];
  if (value === undefined && settings.length === 0) return undefined;
  const [written, options] = Array.isArray(value) ? (value as unknown[]) : [value];
  const level =
    value === undefined
      ? undefined
      : validate(levelSchema, typeof written === "string" ? written.toLowerCase() : written, place);
  return {
    scope: scopeOf(entry.limits),
    level: level === "warn" ? "warning" : typeof level === "number" ? LEVELS[level] : level,
    options,
    settings: Object.fromEntries(settings),
  };
}

function filesWhereOn(steps: readonly RuleEntry[], files: readonly string[]): string[] {
  const levels = steps.flatMap(({ level, scope }) =>
    level === undefined ? [] : [{ level, matches: matchScope(scope) }],
  );
  return files.filter((file) => (levels.findLast(({ matches }) => matches(file))?.level ?? "off") !== "off");
}

/** Whether later entries replace everything that this entry defines. Maps in the settings are merged, not replaced. */
function isOverridden({ options, settings }: RuleEntry, later: readonly RuleEntry[]): boolean {
  return (
    (options === undefined || later.some((step) => step.options !== undefined)) &&
    Object.entries(settings).every(
      ([key, value]) => !isRecord(value) && later.some((step) => key in step.settings),
    )
  );
}

function withoutOverridden(met: readonly RuleEntry[]): RuleEntry[] {
  return met.filter((step, index) => !isOverridden(step, met.slice(index + 1)));
}

function variantOf(
  met: readonly RuleEntry[],
  defining: readonly RuleEntry[],
  steps: readonly RuleEntry[],
): Variant | undefined {
  const after = (step: RuleEntry): RuleEntry[] =>
    met.filter((other) => steps.indexOf(other) > steps.indexOf(step));
  const unmet = defining.filter((step) => !met.includes(step) && !isOverridden(step, after(step)));
  const within = met.flatMap(({ scope }) => scope.within);
  const outside = met.flatMap(({ scope }) => scope.outside);

  // The level starts from the last entry that covers all these files. Entries that define other variants are ignored.
  const covers = ({ scope }: RuleEntry): boolean =>
    scope.outside.length === 0 &&
    scope.within.every((globs) => within.some((own) => isDeepStrictEqual(own, globs)));
  const setters = steps.filter((step) => step.level !== undefined && !unmet.includes(step));
  const start = setters.findLastIndex((step) => met.includes(step) || covers(step));
  let level = setters[start]?.level ?? "off";
  let levels = setters.slice(start + 1).map((step) => ({ lists: listsOf(step, within), level: step.level! }));
  if (level === "off") {
    levels = levels.slice(
      Math.max(
        0,
        levels.findIndex((each) => each.level !== "off"),
      ),
    );
    const [first, ...rest] = levels;
    if (!first || first.level === "off") return undefined;
    level = first.level;
    if (rest.some((each) => each.level !== "off")) levels.unshift({ lists: [["**"]], level: "off" });
    else {
      within.push(...first.lists);
      levels = rest;
    }
  }
  levels.push(...unmet.map((step) => ({ lists: listsOf(step, within), level: "off" })));
  const settings = met.map((step) => step.settings).reduce(mergeDeeply, {});
  const options = met.findLast((step) => step.options !== undefined)?.options;
  return {
    options: options === NO_OPTIONS ? undefined : options,
    settings,
    scope: { within, outside },
    level,
    levels,
  };
}

/** `given` are the glob lists that already apply, and so need not be repeated. */
function listsOf({ scope }: RuleEntry, given: readonly Globs[]): Globs[] {
  return asLists({
    ...scope,
    within: scope.within.filter((globs) => !given.some((own) => isDeepStrictEqual(own, globs))),
  });
}

export function mergeDeeply(
  base: Record<string, unknown>,
  over: Record<string, unknown>,
): Record<string, unknown> {
  const merged = { ...base };
  for (const [key, value] of Object.entries(over))
    merged[key] = isRecord(value) && isRecord(base[key]) ? mergeDeeply(base[key], value) : value;
  return merged;
}
