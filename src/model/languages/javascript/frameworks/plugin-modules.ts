// Any Vite plugin may add modules, and by custom their names start with `virtual:`.
import { distance } from "fastest-levenshtein";
import { getOrCreate } from "../../../../support/collections.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { type Frameworks, frameworksFor, frameworksOf, onceForEach } from "./frameworks.ts";
import { matches } from "./globs.ts";

const PREFIX = "virtual:";
/** A string that is no import's source. */
const NAME = /(?<!\b(?:from|import|require)[\s(]{0,3})["'`]([\w~$#@][\w~#@:./-]*)(?=["'`]|(\$\{))/g;

/**
 * Whether a plugin provides a specifier that no framework in force lists. It does if the config, a file that it
 * imports or a local module spells the name, and does not if the name is a slip away from one that is provided.
 */
export function isProvidedByPlugin(
  project: Project,
  file: string,
  specifier: string,
): "yes" | "no" | "misspelt" | "maybe" {
  const hosts = frameworksFor(project, file).filter(({ framework }) => framework.runsVitePlugins);
  const spelt = hosts.flatMap((detected) => namesSpeltBy(project, detected));
  if (spelt.includes(specifier)) return "yes";
  if (hosts.length === 0 || !specifier.startsWith(PREFIX)) return "no";

  // In a monorepo, the plugin may be a dependency of the package that holds the shared config.
  const listed = listedIn(frameworksOf(project));
  const own = spelt.filter((name) => name.startsWith(PREFIX) && name.length > PREFIX.length + 1);
  const isBelow = (name: string): boolean => name.endsWith("*") && specifier.startsWith(name.slice(0, -1));
  if (own.some(isBelow) || listed.some((glob) => matches(glob, specifier))) return "yes";
  return [...listed, ...own].some((name) => isSlipFor(specifier, name)) ? "misspelt" : "maybe";
}

/** Of `virtual:icons/**`, only the part before the slash can be misspelt. */
function isSlipFor(specifier: string, name: string): boolean {
  const [folder] = name.split("/*");
  const [written, meant] = folder === name ? [specifier, name] : [specifier.split("/")[0]!, folder!];
  return distance(written, meant) <= (meant.length - PREFIX.length > 7 ? 2 : 1);
}

const listedIn = onceForEach(({ all }: Frameworks): string[] =>
  [...new Set(all.flatMap(({ framework }) => framework.virtual ?? []))].filter((glob) =>
    glob.startsWith(PREFIX),
  ),
);

const filesOfPlugins = onceForEach((detected: DetectedFramework) => {
  const modules = (detected.framework.entries ?? []).flatMap((entries) =>
    entries.addsModules ? detected.list(entries) : [],
  );
  const configs = detected.configs.flatMap((config) => [...detected.read(config).files]);
  return [
    ...modules.map((file) => ({ file, isModule: true })),
    ...configs.map((file) => ({ file, isModule: false })),
  ];
});

const spellings: Derivation<Map<string, string[]>> = { compute: () => new Map() };

/** One that is only the start of a name ends in `*`. */
function namesSpeltBy(project: Project, detected: DetectedFramework): string[] {
  return filesOfPlugins(detected).flatMap(({ file, isModule }) =>
    getOrCreate(project.derive(spellings), `${file}\0${isModule}`, () => {
      const source = frameworksOf(project).text(file);
      const addsModules = isModule || source.includes("resolveId");
      return Array.from(source.matchAll(NAME), ([, name = "", goesOn]) =>
        goesOn !== undefined || /[/:-]$/.test(name) ? `${name}*` : name,
      ).filter((name) => name.startsWith(PREFIX) || (addsModules && /^[~$#]|^[\w-]+:/.test(name)));
    }),
  );
}
