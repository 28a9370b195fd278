// Any Vite plugin may add modules. By convention their names start with `virtual:`.
import { distance } from "fastest-levenshtein";
import { getOrCreate } from "../../../../support/collections.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { type Frameworks, frameworksFor, frameworksOf, onceForEach } from "./frameworks.ts";
import { matches } from "./globs.ts";

const PREFIX = "virtual:";
/** A string that is not the specifier of an import. */
const NAME = /(?<!\b(?:from|import|require)[\s(]{0,3})["'`]([\w~$#@][\w~#@:./-]*)(?=["'`]|(\$\{))/g;

/**
 * Whether a plugin provides a specifier that no active framework lists. It does if the name appears in the config, in a
 * file that the config imports, or in a local module. It does not if the name looks like a typo of a provided name.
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

  // In a monorepo, the plugin may be a dependency of the package that contains the shared config.
  const listed = listedIn(frameworksOf(project));
  const own = spelt.filter((name) => name.startsWith(PREFIX) && name.length > PREFIX.length + 1);
  const isBelow = (name: string): boolean => name.endsWith("*") && specifier.startsWith(name.slice(0, -1));
  if (own.some(isBelow) || listed.some((glob) => matches(glob, specifier))) return "yes";
  return [...listed, ...own].some((name) => isSlipFor(specifier, name)) ? "misspelt" : "maybe";
}

/** In `virtual:icons/**`, only the part before the slash can contain a typo. */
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

/** A string that is only the start of a name is returned with a `*` at its end. */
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
