import * as v from "valibot";
import { withoutAliases } from "../support/documents/aliases.ts";
import { validate } from "../support/documents/validate.ts";
import { matchGlobs } from "../support/patterns/glob.ts";
import { suggestSpelling } from "../support/spelling.ts";
import type { Kind, Rule, Setup } from "../kind/kind.ts";
import { commonFields } from "../kind/common-fields.ts";
import { kindNames, loadKind } from "../rules/registry.ts";
import type { FixSetting, RuleSpec } from "../kind/rule.ts";
import { printedNames } from "./spelling.ts";

/** An argument that every fix takes. */
export const applicability = v.optional(v.picklist(["safe", "unsafe", "suggestion", "never"]), "safe");

/**
 * Validates and compiles a rule. For a rule that is `off`, returns undefined and does not check the options.
 */
export async function buildRule(written: RuleSpec): Promise<Rule | undefined> {
  if (written.fields.level === "off") return undefined;
  const kindName = validate(v.looseObject({ kind: v.string() }), written.fields, written.place).kind;
  const kind = await loadKind(kindName);
  if (!kind)
    throw written.place
      .at("kind")
      .error(`unknown kind \`${kindName}\``, suggestSpelling(kindName, kindNames()));

  const schema = v.strictObject({ ...commonFields, ...kind.options });
  const { data: fields, place } = withoutAliases(schema, kind, written.fields, written.place);
  const spec = { ...written, fields, place };
  const values = validate(schema, fields, place, printedNames(kind));
  if (kind.paths === "required" && !values.paths) throw place.error(`\`${kindName}\` needs \`paths\``);
  if (kind.paths === "none" && values.paths)
    throw place.at("paths").error(`\`${kindName}\` does not support \`paths\``);
  if (values.expect_matches && (kind.paths === "none" || kind.mayMatchNothing))
    throw place
      .at("expect_matches")
      .error(
        `\`${kindName}\` does not support \`expect_matches\`, because it does not need \`paths\` to match a file`,
      );

  const { when, scope_filter: scope } = values;
  if (when !== undefined) {
    const { parseCondition } = await import("../support/when/parse.ts");
    place.at("when").blame(() => parseCondition(when));
  }

  const setup: Setup = {
    id: values.id ?? kindName,
    place,
    globs: values.paths ?? [],
    fix: fixSetting(kind, values.fix, spec),
    mayLeaveRoot: spec.mayLeaveRoot === true,
    buildNested: buildRule,
    loadKind,
  };
  let options: unknown = values;
  try {
    if (kind.prepare) options = await kind.prepare(values, setup);
  } catch (error) {
    throw place.adopt(error);
  }
  const inPaths = setup.globs.length > 0 ? matchGlobs(setup.globs) : () => true;
  const overrides = values.overrides?.map((override) => ({
    ...override,
    tests: [override.paths, ...override.also].map(matchGlobs),
  }));
  const levelAt: Rule["levelAt"] = (path) =>
    overrides?.findLast(({ tests }) => tests.every((test) => test(path)))?.level;
  const capabilities = kind.capabilitiesOf?.(values, options);
  return {
    ...setup,
    spec,
    kindName,
    kind: capabilities ? { ...kind, ...capabilities } : kind,
    options,
    level: values.level === "off" ? "info" : values.level,
    levelAt,
    matches: overrides ? (path) => inPaths(path) && levelAt(path) !== "off" : inPaths,
    message: values.message,
    help: values.help,
    policyUrl: values.policy_url,
    when,
    scopeFilters: scope
      ? await (
          await import("../kind/scope-filters.ts")
        ).compileScopeFilters(scope, setup.id, place.at("scope_filter"))
      : [],
    eslintRule: values.eslint_rule,
    gitTrackedOnly: values.git_tracked_only,
    expectsMatches: values.expect_matches,
    isSensitive: values.sensitive,
  };
}

function fixSetting(
  kind: Kind,
  written: boolean | Record<string, unknown> | null | undefined,
  spec: RuleSpec,
): FixSetting | undefined {
  if (!written) return undefined;
  const place = spec.place.at("fix");
  const [usual] = Object.keys(kind.fixes ?? {});
  if (written === true && usual === undefined) {
    throw place.error(
      "this kind has no fix to switch on",
      "Remove `fix`. If this kind has an automatic fix, that fix is always on.",
    );
  }
  const fix = written === true ? { [usual!]: {} } : written;
  const [operation, ...others] = Object.keys(fix);
  if (operation === undefined || others.length > 0)
    throw place.error("`fix` must name exactly one operation");
  const entries = kind.fixes && Object.hasOwn(kind.fixes, operation) ? kind.fixes[operation] : undefined;
  if (!entries) {
    const help = suggestSpelling(operation, Object.keys(kind.fixes ?? {}));
    throw place.at(operation).error(`this kind has no fix \`${operation}\``, help);
  }
  const { applicability: grade, ...values } = validate(
    v.strictObject({ ...entries, applicability }),
    fix[operation] ?? {},
    place.at(operation),
  );
  if (grade === "suggestion" || grade === "never") return undefined;
  return { operation, arguments: values, unsafe: grade === "unsafe" };
}
