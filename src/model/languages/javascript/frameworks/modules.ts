// What frameworks add to resolution: aliases, modules without a file, and files that are yet to be generated.
import { toList } from "../../../../support/collections.ts";
import { dirname, isWithin, joinPath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import { aliasesFrom, aliasesOf, type FrameworkAlias } from "./aliases.ts";
import { leavesOf, type Text, textOf } from "./config/value.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { frameworksFor, frameworksOf, onceForEach } from "./frameworks.ts";
import { matches } from "./globs.ts";
import { concluded } from "../../../project/conclusions.ts";

/** The aliases of espalier's own config, which hold everywhere and come before all others. */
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
  return aliasesOfAll(frameworksFor(project, file));
}

/** Whether a framework provides the specifier without any file of the repository. */
export function isVirtualModule(project: Project, file: string, specifier: string): boolean {
  const inForce = frameworksFor(project, file);
  return (
    inForce.some(({ framework: { virtual } }) => virtual && matches(virtual, specifier)) ||
    inForce.some((detected) => externalsOf(detected).some((external) => isWithin(specifier, external))) ||
    aliasesOfAll(inForce).some(({ pattern, targets }) => targets.length === 0 && fits(pattern, specifier))
  );
}

/** Whether a framework lists all the modules that start as `astro:x` does, and this is none of them. */
export function isUnlistedVirtualModule(project: Project, file: string, specifier: string): boolean {
  const [scheme] = /^[\w-]+:/.exec(specifier) ?? [];
  if (scheme === undefined) return false;
  return frameworksFor(project, file).some(
    ({ framework: { virtual } }) =>
      virtual?.some((glob) => glob.startsWith(scheme)) && !matches(virtual, specifier),
  );
}

/** Whether a tool writes the file that an import names. The path is from the root, with the extension as written. */
export function isGeneratedPath(project: Project, path: string): boolean {
  const frameworks = frameworksOf(project);
  const bare = withoutExtension(path);
  return (
    frameworks
      .inForce(dirname(path))
      .some((detected) => detected.framework.generated?.some((files) => detected.match(files, path))) ||
    frameworks.all.some((detected) => outputsOf(detected).some((output) => isWithin(bare, output)))
  );
}

/** What a framework's own tsconfig would say, for one that `file` extends and a fresh clone lacks. */
export function missingCompilerOptions(
  project: Project,
  file: string,
  base: string,
): Record<string, unknown> {
  const brought = frameworksFor(project, file).flatMap(({ framework }) => framework.tsconfig ?? []);
  return brought.find(({ files }) => matches(files, base))?.compilerOptions ?? {};
}

const withoutExtension = (path: string): string => path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");

function fits(pattern: string, specifier: string): boolean {
  const [start = "", end] = pattern.split("*");
  return end === undefined ? pattern === specifier : specifier.startsWith(start) && specifier.endsWith(end);
}

const externalsOf = onceForEach((detected: DetectedFramework): string[] =>
  detected.configs.flatMap((config) =>
    toList(config.shape.externals)
      .flatMap((key) => detected.valuesAt(key, [config]))
      .flatMap((value) => leavesOf(value))
      .flatMap((leaf) => (leaf.type === "table" ? [...leaf.entries.keys()] : toList(textOf(leaf)?.text)))
      .filter((name) => name !== ""),
  ),
);

const outputsOf = onceForEach((detected: DetectedFramework): string[] =>
  detected.configs.flatMap((config) =>
    toList(config.shape.outputs)
      .flatMap((key) => detected.valuesAt(key, [config]))
      .flatMap((value) => leavesOf(value))
      .flatMap((leaf): Text[] =>
        leaf.type === "table"
          ? [...leaf.entries.keys()].map((text) => ({ type: "text", text }))
          : toList(textOf(leaf)),
      )
      .map((value) => withoutExtension(detected.locate(value, config.shape.base)))
      // An output folder that holds files is either committed or shared with sources.
      .filter((path) => !detected.project.tree.hasFolder(path)),
  ),
);

const aliasesOfAll = onceForEach((inForce: readonly DetectedFramework[]): readonly FrameworkAlias[] =>
  inForce.flatMap((detected) => {
    const key = `${detected.folder}\0${detected.framework.name}`;
    return concluded(detected.project, "tools' aliases", key, () => aliasesOf(detected));
  }),
);
