// The words with which a config describes imports: `dev`, `type-only`, `unresolved`.
import * as v from "valibot";
import { compiled, oneOrMany } from "../../kind/options.ts";
import { mayRun, runs } from "../../model/languages/javascript/erasure.ts";
import { matchPattern } from "../../model/languages/javascript/resolve/patterns.ts";
import { isRelativeSpecifier, resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Import } from "../../model/languages/import.ts";
import { languageOf } from "../../model/languages/languages.ts";
import { UserError } from "../../support/errors.ts";
import { dirname, isWithin } from "../../support/paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { JudgedImport, ImportSetting } from "../../kind/boundary.ts";
import type { Extra } from "./extra-imports.ts";
import { EXTRA_SORTS, isCall } from "./extra-sorts.ts";
import { installedManifest, type Section, sectionsOf } from "./packages.ts";

export type ImportTest = (dependency: JudgedImport, setting: ImportSetting) => boolean;

/** False for a hypothetical import, which is in no file. */
export function isWritten(dependency: JudgedImport): dependency is Import {
  return "form" in dependency;
}

const hasForm =
  (form: Import["form"]): ImportTest =>
  (dependency) =>
    (isWritten(dependency) ? dependency.form : dependency.dynamic ? "dynamic" : "import") === form &&
    !("sorts" in dependency);

const isExtra =
  (sort: string): ImportTest =>
  (dependency) =>
    (dependency as Partial<Extra>).sorts?.includes(sort) ?? false;

const isListedIn =
  (section: Section): ImportTest =>
  (dependency, { project, manifests }) =>
    sectionsOf(project, dependency, manifests).includes(section);

const isAlias = ({ target, specifier, packageName }: JudgedImport): boolean =>
  target === "file" &&
  packageName === undefined &&
  !isRelativeSpecifier(specifier) &&
  !specifier.startsWith("#");

const hasPathsEntry: ImportTest = ({ from, specifier }, { project }) =>
  matchPattern([...(resolverOf(project).tsconfigOf(from)?.paths.keys() ?? [])], specifier) !== undefined;

const isToolAlias: ImportTest = (dependency, setting) =>
  isAlias(dependency) &&
  !hasPathsEntry(dependency, setting) &&
  resolverOf(setting.project).aliasFor(dependency.from, dependency.specifier)?.alias.source === "tool";

const EXTRA_NAMES = Object.entries(EXTRA_SORTS).flat(2);

const TRAITS: Record<string, ImportTest> = {
  file: ({ target }) => target === "file",
  package: ({ target }) => target === "package",
  builtin: ({ target }) => target === "builtin",
  unresolved: ({ target }) => target === "unresolved",

  production: isListedIn("production"),
  dev: isListedIn("dev"),
  peer: isListedIn("peer"),
  optional: isListedIn("optional"),
  bundled: isListedIn("bundled"),
  undeclared: (dependency, { project, manifests }) =>
    dependency.target === "package" && sectionsOf(project, dependency, manifests).length === 0,
  "declared-twice": (dependency, { project, manifests }) =>
    sectionsOf(project, dependency, manifests).length > 1,
  deprecated: (dependency, { project }) => Boolean(installedManifest(project, dependency)?.deprecated),

  relative: ({ specifier }) => isRelativeSpecifier(specifier),
  alias: isAlias,
  "paths-alias": (dependency, setting) => isAlias(dependency) && hasPathsEntry(dependency, setting),
  "base-url": (dependency, setting) =>
    isAlias(dependency) && !hasPathsEntry(dependency, setting) && !isToolAlias(dependency, setting),
  "bundler-alias": isToolAlias,
  subpath: ({ specifier }) => specifier.startsWith("#"),
  workspace: ({ target, packageName }) => target === "file" && packageName !== undefined,

  import: hasForm("import"),
  export: hasForm("export-from"),
  require: hasForm("require"),
  dynamic: hasForm("dynamic"),
  "import-equals": hasForm("import-equals"),
  "import-type": hasForm("import-type"),
  ...Object.fromEntries(EXTRA_NAMES.map((sort) => [sort, isExtra(sort)])),
  "type-only": ({ typeOnly }) => typeOnly,
  erased: (dependency, { project }) =>
    isWritten(dependency)
      ? !(mayRun(project)(dependency) && runs(project, dependency, "are erased"))
      : dependency.typeOnly,

  upward: ({ from, to }) => to !== undefined && dirname(to) !== dirname(from) && isWithin(from, dirname(to)),
  circular: ({ from, to }, setting) => to !== undefined && setting.shareCycle(from, to),
  "less-stable": ({ from, to }, setting) =>
    to !== undefined && setting.instabilityOf(to) > setting.instabilityOf(from),
};

/** Each language has its own manifests, and its own ways to write an import. */
const DECIDED_BY_LANGUAGE = new Set(
  "production dev peer optional bundled undeclared declared-twice deprecated relative alias paths-alias base-url bundler-alias subpath workspace erased".split(
    " ",
  ),
);

function traitTest(word: string): ImportTest {
  const test = TRAITS[word]!;
  if (!DECIDED_BY_LANGUAGE.has(word)) return test;
  return (dependency, setting) =>
    languageOf(dependency.from)?.hasSort?.(setting.project, dependency, word) ?? test(dependency, setting);
}

const TRAIT_NAMES = Object.keys(TRAITS);

/** Without the types that exist only with `graph.extra_imports`. */
export const COMMON_TRAIT_NAMES = TRAIT_NAMES.filter((name) => !EXTRA_NAMES.includes(name));

/** Traits or a list of them, checked and left as text. */
export const traitsSchema = oneOrMany(
  v.pipe(
    v.string(),
    compiled((text: string) => (compileTraits([text]), text)),
  ),
);

/**
 * An import must match one of the items, and none of the items with `!`. An item of several words needs all
 * of them.
 */
export function compileTraits(written: readonly string[]): ImportTest {
  const wanted = written.filter((item) => !item.startsWith("!")).map(compileItem);
  const refused = written.filter((item) => item.startsWith("!")).map((item) => compileItem(item.slice(1)));
  return (dependency, setting) =>
    (wanted.length === 0 || wanted.some((test) => test(dependency, setting))) &&
    !refused.some((test) => test(dependency, setting));
}

/** Whether the result depends on the imports of other files. */
export function needsWholeGraph(written: readonly string[] | undefined): boolean {
  return namesTrait(written, "circular") || namesTrait(written, "less-stable");
}

/** Whether the list contains the word, with or without `!`. */
export function namesTrait(written: readonly string[] | undefined, trait: string): boolean {
  return written?.some((item) => item.split(/[! ]+/).includes(trait)) ?? false;
}

function compileItem(item: string): ImportTest {
  const tests = item
    .trim()
    .split(/ +/)
    .map((word) => {
      if (Object.hasOwn(TRAITS, word)) return traitTest(word);
      if (isCall(word)) return isExtra(word);
      throw new UserError(
        `\`${word}\` is not a type of import. ${suggestSpelling(word, TRAIT_NAMES) ?? ""}`.trimEnd(),
      );
    });
  return (dependency, setting) => tests.every((test) => test(dependency, setting));
}
