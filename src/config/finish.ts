import type { RuleSpec } from "../kind/rule.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { runnablePart } from "../compat/alint/runnable.ts";
import { readConditionNames } from "./condition-names.ts";
import type { Config } from "./config.ts";
import { idOf, type Layer, type Loading, noticeAt, type WrittenRule, WrittenRulePlace } from "./layer.ts";
import { withoutOverriddenAliases } from "./overridden-aliases.ts";
import { expandTemplates } from "./templates.ts";
import { refuseMergedCode } from "./trust.ts";
import { varsNamedIn } from "./vars.ts";

/** The final rules of a merged config, with templates expanded and nested configs and custom modules loaded. */
export async function finishRules(layer: Layer, loading: Loading): Promise<Pick<Config, "rules" | "env">> {
  const own = expandTemplates(layer.rules, layer.templates);
  const nested = layer.settings.nested_configs
    ? await (await import("./nested.ts")).nestedRules(layer, loading)
    : [];
  const entries = [...own, ...nested];
  const rules: RuleSpec[] = [];
  const env: Config["env"] = {};
  for (const [position, written] of entries.entries()) {
    if (written.fields.kind === undefined && written.fields.id !== undefined) {
      if (loading.skippedIds.some((prefix) => idOf(written).startsWith(prefix))) continue;
      refuseLoneOverride(written, entries);
    }
    const mayLeaveRoot = position < own.length && isAllowedOutOfRoot(written, layer);
    const entry =
      written.fields.level === "off"
        ? written
        : await readied(await withoutOverriddenAliases(written), mayLeaveRoot, layer, loading);
    const { fields, fieldOrigins } = entry;
    const inherited = fieldOrigins.kind?.inherited === true && fieldOrigins.paths?.inherited !== false;
    rules.push({ fields, place: new WrittenRulePlace(entry), inherited, mayLeaveRoot });
    Object.assign(env, await readConditionNames(entry, layer, loading));
    if (fields.level !== "off") noticeUnfilledVars(entry, loading);
  }
  return { rules, env };
}

async function readied(
  entry: WrittenRule,
  mayLeaveRoot: boolean,
  layer: Layer,
  loading: Loading,
): Promise<WrittenRule> {
  await refuseMergedCode(entry, loading.untrusted);
  const { kind, module } = entry.fields;
  if (kind === "custom" && typeof module === "string") {
    return (await import("./custom-modules.ts")).withDefinition(entry, module, loading);
  }
  const fields = await runnablePart(entry.fields, new WrittenRulePlace(entry), {
    dialect: entry.origin.dialect,
    hasRequires: layer.settings.requires !== undefined,
    mayLeaveRoot,
    notice: (place, message) => noticeAt(place, message, loading),
  });
  return { ...entry, fields };
}

/** Always false for a rule that has a field from an extended config. */
function isAllowedOutOfRoot(rule: WrittenRule, { settings: { allow_out_of_root: allowed } }: Layer): boolean {
  if (!allowed || Object.values(rule.fieldOrigins).some(({ extended }) => extended)) return false;
  return (
    allowed === true || allowed.kinds.includes(String(rule.fields.kind)) || allowed.rules.includes(idOf(rule))
  );
}

function refuseLoneOverride(entry: WrittenRule, entries: readonly WrittenRule[]): never {
  const id = idOf(entry);
  const ids = entries.filter(({ fields }) => fields.kind !== undefined).map(idOf);
  throw entry.origin.place.error(
    `\`kind\` is missing, and there is no rule \`${id}\` to override`,
    suggestSpelling(id, ids),
  );
}

/** A misspelled var gives a glob that matches nothing, and some kinds would then pass silently. */
function noticeUnfilledVars({ fields, fieldOrigins }: WrittenRule, loading: Loading): void {
  for (const [key, { dialect, place, vars }] of Object.entries(fieldOrigins)) {
    for (const name of dialect.fillsVars ? varsNamedIn(fields[key]) : []) {
      const guess = suggestSpelling(name, Object.keys(vars)) ?? "";
      noticeAt(
        place.at(key),
        `\`vars.${name}\` is not defined, so the placeholder is not replaced. ${guess}`.trimEnd(),
        loading,
      );
    }
  }
}
