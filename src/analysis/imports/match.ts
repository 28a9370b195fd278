// A description of some imports, as written in `forbidden_imports`, its exceptions and the filters of
// `no_cycles`.
import * as v from "valibot";
import type { OptionsOf } from "../../kind/kind.ts";
import { described, madeFor, matchedAs, oneOrMany, wholeNumber } from "../../kind/options.ts";
import { namesTakenBy } from "../../model/languages/languages.ts";
import type { Place } from "../../support/documents/place.ts";
import { ancestors, dirname, isWithin } from "../../support/paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { JudgedImport, ImportSetting } from "../../kind/boundary.ts";
import { matchValueList } from "../boundaries/policies/conditions.ts";
import { installedManifest, licenseOf } from "./packages.ts";
import { FilePatterns, filesSchema, targetPatterns, targetsSchema } from "./pattern-lists.ts";
import { quotedIn, type Values } from "./templates.ts";
import {
  COMMON_TRAIT_NAMES,
  compileTraits,
  type ImportTest,
  isWritten,
  namesTrait,
  needsWholeGraph,
  traitsSchema,
} from "./traits.ts";

const values = v.optional(
  v.pipe(oneOrMany(matchedAs("wildcard", v.string())), v.nonEmpty("name at least one")),
);

/** Conditions on the import itself, not on its importer or target. */
export const importConditions = {
  imports: described(
    `Only these types of import, such as \`[dev, "!type-only"]\`. \`!\` excludes a type. The types are ${COMMON_TRAIT_NAMES.map((name) => `\`${name}\``).join(", ")}.`,
    v.optional(traitsSchema),
  ),
  names: described("Only imports of one of these names, such as `default` or `use*`.", values),
  specifiers: described("Only imports whose specifier matches, such as `../*`.", values),
  licenses: described("Only installed packages whose licence matches, such as `*GPL*`.", values),
};

export const matchOptions = {
  from: described("The files that contain the import. By default, every file.", v.optional(filesSchema)),
  to: described(
    "What is imported. By default, everything: files, packages, and imports that do not resolve.",
    v.optional(targetsSchema),
  ),
  ...importConditions,
  common_depth: madeFor(
    "eslint-plugin-project-structure",
    described(
      "Only imports whose importer and target have at least this many leading folders in common.",
      v.optional(wholeNumber(1)),
    ),
  ),
  scope: madeFor(
    "dependency-cruiser",
    described(
      "With `folder`, `from` matches a folder that the import leaves, and `to` matches the folder of its target.",
      v.optional(v.picklist(["file", "folder"])),
    ),
  ),
};

export const matchSchema = v.strictObject(matchOptions);

export type WrittenMatch = OptionsOf<typeof matchOptions>;

export interface ImportMatch {
  /** False if no import of this file can match. */
  mayStartAt: (file: string) => boolean;
  /** `origin` is the file that `from` must match: the importer, or the start of a chain that ends in this import. */
  test(dependency: JudgedImport, setting: ImportSetting, origin?: string): boolean;
  /** Returns the same value for all files for which `to` has the same meaning. */
  variantOf(file: string): string;
}

/** The values that `to` can use in addition to the captures of `from`. */
const BUILT_IN_VALUES = ["folder", "common"];

/** The importer's folder; `folder_2` is the one above it. */
const FOLDER = /^folder(?:_([1-9]\d*))?$/;

/** Undefined if there is no condition. */
export function compileImportConditions(written: OptionsOf<typeof importConditions>): ImportTest | undefined {
  const tests: ImportTest[] = [];
  if (written.specifiers) {
    const matches = matchValueList(written.specifiers);
    tests.push(({ specifier }) => matches(specifier));
  }
  if (written.imports) tests.push(compileTraits(written.imports));
  if (written.names) {
    const matches = matchValueList(written.names);
    tests.push(
      (dependency, { project }) =>
        isWritten(dependency) && namesTakenBy(project, dependency).some(({ imported }) => matches(imported)),
    );
  }
  if (written.licenses) {
    const matches = matchValueList(written.licenses);
    tests.push((dependency, { project }) => {
      const license = licenseOf(project, dependency);
      if (dependency.target === "package" && !installedManifest(project, dependency))
        project.notice({ message: "the licences of packages that are not installed are not checked" });
      return license !== undefined && matches(license);
    });
  }
  return tests.length > 0
    ? (dependency, setting) => tests.every((test) => test(dependency, setting))
    : undefined;
}

/** An exception without its own `from` uses the captures of the rule's `from`, which is in `outer`. */
export function compileMatch(written: WrittenMatch, place: Place, outer?: WrittenMatch): ImportMatch {
  const from = new FilePatterns(written.from ?? outer?.from);
  const quoted = quotedIn(written.to);
  const known = [...from.captureNames, ...BUILT_IN_VALUES];
  const unknown = quoted.find((name) => !/^\d$/.test(name) && !FOLDER.test(name) && !known.includes(name));
  if (unknown !== undefined)
    throw place.at("to").error(`\`from\` captures no \`<${unknown}>\``, suggestSpelling(unknown, known));
  const isTarget = targetPatterns(written.to);
  const meetsConditions = place.blame(() => compileImportConditions(written)) ?? (() => true);
  const { common_depth: depth } = written;

  const test: ImportMatch["test"] = (dependency, setting, origin = dependency.from) =>
    from.matches(origin) &&
    isTarget(dependency, setting.project, valuesOf(origin, dependency.to, from)) &&
    (depth === undefined || Boolean(commonFolder(origin, dependency.to)?.split("/")[depth - 1])) &&
    meetsConditions(dependency, setting);
  const variantOf = (file: string): string => quoted.map(valuesOf(file, undefined, from)).join("\0");
  if (written.scope !== "folder") return { mayStartAt: from.matches, test, variantOf };
  return {
    mayStartAt: (file) => ancestors(file).some(from.matches),
    test: (dependency, setting) => betweenFolders(dependency).some((each) => test(each, setting)),
    variantOf,
  };
}

/** Whether the match depends on more than the manifests and the paths of the importer and the target. */
export function readsMoreThanNames({
  imports,
  names,
  licenses,
}: OptionsOf<typeof importConditions>): boolean {
  const readsFiles = namesTrait(imports, "erased") || namesTrait(imports, "deprecated");
  return names !== undefined || licenses !== undefined || readsFiles || needsWholeGraph(imports);
}

function valuesOf(origin: string, to: string | undefined, from: FilePatterns): Values {
  return (name) => {
    const captured = from.capturesOf(origin)?.[name];
    if (captured !== undefined) return captured;
    const folder = FOLDER.exec(name);
    if (folder) return ancestors(origin)[Number(folder[1] ?? 1) - 1];
    return name === "common" ? commonFolder(origin, to) : undefined;
  };
}

function commonFolder(from: string, to: string | undefined): string | undefined {
  return to === undefined ? undefined : ancestors(from).find((folder) => isWithin(to, folder));
}

/** One copy of the import for each folder that it leaves. */
function betweenFolders(dependency: JudgedImport): JudgedImport[] {
  const { from, to } = dependency;
  return ancestors(from)
    .filter((folder) => folder !== "" && (to === undefined || !isWithin(to, folder)))
    .map((folder) => ({ ...dependency, from: folder, to: to === undefined ? undefined : dirname(to) }));
}
