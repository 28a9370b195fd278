// What frameworks add to resolution: aliases, endings, and modules without a file.
import { toList } from "../../../../support/collections.ts";
import { isWithin, joinPath } from "../../../../support/paths.ts";
import { wildcardToRegex } from "../../../../support/patterns/wildcard.ts";
import type { Project } from "../../../project/project.ts";
import { aliasesFrom, aliasesOf, type FrameworkAlias } from "./aliases.ts";
import { leavesOf, text, type Value } from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { searchFor } from "./foreign-regex.ts";
import { frameworksFor, frameworksOf, frameworksResolving, onceForEach } from "./frameworks.ts";
import { matches } from "./globs.ts";
import { concluded } from "../../../project/conclusions.ts";

/** The aliases in espalier's own config. They apply everywhere, and come before all other aliases. */
export function declaredAliases(project: Project): FrameworkAlias[] {
  return Object.entries(project.options.declared?.aliases ?? {}).flatMap(([key, targets]) =>
    aliasesFrom(
      key,
      targets.map((target) => joinPath(target)),
    ),
  );
}

/** The aliases that frameworks give a file, in the order in which to try them. */
export function frameworkAliases(project: Project, file: string): readonly FrameworkAlias[] {
  return aliasesOfAll(frameworksResolving(project, file));
}

/** The endings that bundler configs allow an import to omit, such as `.browser.js` or `/main`. */
export function configuredEndings(project: Project, folder: string): readonly string[] {
  return endingsOfAll(frameworksOf(project).inForce(folder));
}

/** Whether a framework provides the specifier without any file of the repository. */
export function isVirtualModule(project: Project, file: string, specifier: string): boolean {
  const inForce = frameworksResolving(project, file);
  return (
    inForce.some(({ framework: { virtual } }) => virtual && matches(virtual, specifier)) ||
    inForce.some((detected) => externalsOf(detected).some((isExternal) => isExternal(specifier))) ||
    aliasesOfAll(inForce).some(({ pattern, targets }) => targets.length === 0 && fits(pattern, specifier))
  );
}

/** True for `astro:x` if a framework lists all its `astro:` modules, and `astro:x` is not one of them. */
export function isUnlistedVirtualModule(project: Project, file: string, specifier: string): boolean {
  const [scheme] = /^[\w-]+:/.exec(specifier) ?? [];
  if (scheme === undefined) return false;
  return frameworksFor(project, file).some(
    ({ framework: { virtual } }) =>
      virtual?.some((glob) => glob.startsWith(scheme)) && !matches(virtual, specifier),
  );
}

/**
 * The options of a framework's own tsconfig, for when `file` extends that tsconfig and it is missing in a fresh clone.
 */
export function missingCompilerOptions(
  project: Project,
  file: string,
  base: string,
): Record<string, unknown> | undefined {
  const brought = frameworksFor(project, file).flatMap(({ framework }) => framework.tsconfig ?? []);
  return brought.find(({ files }) => matches(files, base))?.compilerOptions;
}

function fits(pattern: string, specifier: string): boolean {
  const [start = "", end] = pattern.split("*");
  return end === undefined ? pattern === specifier : specifier.startsWith(start) && specifier.endsWith(end);
}

/** In a list of names, only a regex contains these characters. */
const REGEX_SIGNS = /^\^|\.[*+]/;

const externalsOf = onceForEach((detected: DetectedFramework): SpecifierTest[] =>
  detected.configs.flatMap((config) =>
    toList(config.shape.externals)
      .flatMap((key) => detected.valuesAt(key, [config]))
      .flatMap((value) => leavesOf(value))
      .flatMap((leaf): Value[] =>
        leaf.type === "table" ? Array.from(leaf.entries.keys(), (key) => text(key)) : [leaf],
      )
      .flatMap((leaf) => specifierTest(detected, config, leaf) ?? [])
      // A pattern that makes every package external does not tell us which packages exist.
      .filter((isExternal) => !isExternal("made-up-name") && !isExternal("@made-up/name")),
  ),
);

type SpecifierTest = (specifier: string) => boolean;

function specifierTest(
  detected: DetectedFramework,
  config: FoundConfig,
  leaf: Value,
): SpecifierTest | undefined {
  if (leaf.type === "regex") {
    const search = searchFor(detected, config, leaf);
    return (specifier) => search(specifier) !== null;
  }
  if (leaf.type !== "text" || leaf.text === "") return undefined;
  if (REGEX_SIGNS.test(leaf.text))
    return specifierTest(detected, config, { type: "regex", source: leaf.text, flags: "" });
  const wildcard = wildcardToRegex(leaf.text);
  return (specifier) => isWithin(specifier, leaf.text) || wildcard.test(specifier);
}

const endingsOfAll = onceForEach((inForce: readonly DetectedFramework[]): readonly string[] =>
  inForce
    .filter(({ configs }) => configs.some(({ shape }) => shape.extensions))
    .flatMap((detected) =>
      concluded(detected.project, "tools' endings", `${detected.folder}\0${detected.framework.name}`, () =>
        endingsOf(detected),
      ),
    ),
);

function endingsOf(detected: DetectedFramework): string[] {
  return detected.configs.flatMap((config) => {
    const written = (keys: readonly string[] = []): string[] =>
      keys
        .flatMap((key) => detected.textsAt(key, [config]))
        .map((each) => each.text)
        .filter((each) => /^\.?\w/.test(each));
    const extensions = written(config.shape.extensions).map((extension) => extension.replace(/^\.?/, "."));
    const indexes = ["index", ...written(config.shape.indexNames)].map((name) => `/${name}`);
    return [
      ...extensions,
      ...indexes.slice(1),
      ...indexes.flatMap((index) => extensions.map((extension) => index + extension)),
    ];
  });
}

const aliasesOfAll = onceForEach((inForce: readonly DetectedFramework[]): readonly FrameworkAlias[] =>
  inForce.flatMap((detected) => {
    const key = `${detected.folder}\0${detected.framework.name}`;
    return concluded(detected.project, "tools' aliases", key, () => aliasesOf(detected));
  }),
);
