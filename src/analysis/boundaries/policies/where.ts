// The values that describe an import between two elements, for a policy's `where` and its messages.
import * as v from "valibot";
import { oneOrMany } from "../../../kind/options.ts";
import { mapOf } from "../../../support/documents/map-of.ts";
import { UserError } from "../../../support/errors.ts";
import { basename, relativePath } from "../../../support/paths.ts";
import { exactPattern, slashedRegex } from "../../../support/patterns/path-pattern.ts";
import { suggestSpelling } from "../../../support/spelling.ts";
import { quotedIn, templated } from "../../imports/templates.ts";
import type { JudgedImport } from "../../../kind/boundary.ts";
import type { Labels } from "./labels.ts";
import type { Membership } from "./memberships.ts";
import { relationBetween } from "./nesting.ts";

export type ImportValues = Readonly<Record<string, string | undefined>>;

const conditions = mapOf(oneOrMany(v.string()));

export const whereSchema = v.pipe(
  v.union([v.array(conditions), conditions]),
  v.transform((written) => [written].flat()),
);

/** The values that the importer and the target have in addition to their captures. The last four need `nested`. */
export const END_VALUES = ["path", "element", "labels", "elements", "root", "inside", "parent"];

export function importValues(
  importer: Membership,
  target: Membership,
  dependency: JudgedImport,
  labels: Labels | undefined,
): ImportValues {
  const { specifier, packageName } = dependency;
  const values: Record<string, string | undefined> = {
    specifier,
    package: packageName,
    subpath: packageName === undefined ? undefined : /^(?:@[^/]+\/)?[^/]+\/(.+)/s.exec(specifier)?.[1],
    relation: relationBetween(importer.around ?? [], target.around ?? []),
  };
  for (const [end, { element, captures, around = [] }, path] of [
    ["from", importer, dependency.from],
    ["to", target, dependency.to],
  ] as const) {
    const [own, parent] = around;
    for (const [name, value] of Object.entries(captures)) values[`${end}_${name}`] = value;
    for (const [name, value] of Object.entries(parent?.captures ?? {}))
      values[`${end}_parent_${name}`] = value;
    for (const [name, value] of path === undefined ? [] : (labels?.valuesOf(path) ?? []))
      values[`${end}_${name}`] ??= value;
    values[`${end}_path`] ??= path;
    values[`${end}_element`] ??= element?.name;
    values[`${end}_elements`] ??= own && [own.element, ...(own.others ?? [])].map(({ name }) => name).join();
    values[`${end}_root`] ??= own?.root;
    values[`${end}_parent`] ??= parent?.element.name;
    if (own && path !== undefined)
      values[`${end}_inside`] ??= own.root === path ? basename(path) : relativePath(own.root, path);
  }
  return values;
}

/**
 * Every condition of every map must be true. If an import does not have a value, only the condition `[]`
 * matches it.
 */
export function compileWhere(
  written: v.InferOutput<typeof whereSchema>,
  captures: Iterable<string>,
  isNested: boolean,
): (values: ImportValues) => boolean {
  const own = [...captures];
  const perEnd = isNested
    ? [...END_VALUES, ...own, ...own.map((name) => `parent_${name}`)]
    : [...END_VALUES.slice(0, 3), ...own];
  const known = [
    "specifier",
    "package",
    "subpath",
    ...(isNested ? ["relation"] : []),
    ...perEnd.flatMap((name) => [`from_${name}`, `to_${name}`]),
  ];
  const tests = written.flatMap(Object.entries<string[]>).map(([name, patterns]) => {
    const unknown = [name, ...quotedIn(patterns)].find((each) => !known.includes(each));
    if (unknown !== undefined) {
      const needsNesting = /^relation$|_(?:elements|root|inside|parent)/.test(unknown) && !isNested;
      throw new UserError(`an import has no value \`${unknown}\``, {
        help: needsNesting ? "It needs `nested: true`." : suggestSpelling(unknown, known),
      });
    }
    return conditionOn(name, patterns);
  });
  return (values) => tests.every((test) => test(values));
}

function conditionOn(name: string, patterns: readonly string[]): (values: ImportValues) => boolean {
  const compile = (pattern: string) =>
    templated(pattern, (filled) => slashedRegex(filled) ?? exactPattern(filled).regex);
  const wanted = patterns.filter((each) => !each.startsWith("!")).map(compile);
  const refused = patterns.filter((each) => each.startsWith("!")).map((each) => compile(each.slice(1)));
  return (values) => {
    const value = values[name];
    if (value === undefined || patterns.length === 0) return value === undefined && patterns.length === 0;
    const matches = (pattern: (typeof wanted)[number]) => pattern((quoted) => values[quoted])?.test(value);
    return (wanted.length === 0 || wanted.some(matches)) && !refused.some(matches);
  };
}
