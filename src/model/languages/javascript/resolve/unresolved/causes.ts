// An import that cannot be resolved is not always broken.
import { getOrCreate } from "../../../../../support/collections.ts";
import { basename, isWithin } from "../../../../../support/paths.ts";
import { frameworksFor } from "../../frameworks/frameworks.ts";
import { isVirtualModule } from "../../frameworks/modules.ts";
import { isProvidedByPlugin } from "../../frameworks/plugin-modules.ts";
import type { Derivation, Project } from "../../../../project/project.ts";
import type { Cause, Import } from "../../../import.ts";
import { packageNameOf } from "../../../../packages/ecosystems/javascript.ts";
import { matchPattern } from "../patterns.ts";
import { isRelativeSpecifier, resolverOf, withoutQuery } from "../resolver.ts";
import { withoutLoaders } from "../specifiers.ts";
import { ambientModules } from "./ambient-modules.ts";
import { absentSubmoduleOf, generatedTarget, hasAbsentTarget } from "./generated.ts";
import { isProvidedByHost } from "./host-modules.ts";
import { listed } from "../../../../../support/text.ts";

/** Keyed by the alias scope of a file, and then by the import. */
const known: Derivation<Map<object, Map<string, Cause>>> = { compute: () => new Map() };

/** Why an import with the target `unresolved` could not be resolved. */
export function causeOf(project: Project, edge: Import): Cause {
  const { from, specifier, form } = edge;
  if (isRelativeSpecifier(withoutLoaders(specifier))) return findCause(project, edge);
  const scope = resolverOf(project).aliasScopeOf(from);
  const causes = getOrCreate(project.derive(known), scope, () => new Map<string, Cause>());
  return getOrCreate(causes, `${form} ${specifier}`, () => findCause(project, edge));
}

function findCause(project: Project, edge: Import): Cause {
  const { from, specifier, form } = edge;
  const resolver = resolverOf(project);
  if (resolver.ignoringCase.resolve(from, specifier, form).target === "file") return { is: "broken" };
  if (hasAbsentTarget(project, edge)) return { is: "absent" };
  const submodule = absentSubmoduleOf(project, edge);
  if (submodule !== undefined)
    return { is: "unknown", because: `the submodule \`${submodule}\` is not checked out` };
  const path = generatedTarget(project, edge);
  if (path !== undefined) return { is: "generated", path };
  const spellings = [specifier, withoutQuery(specifier)];
  if (spellings.some((spelling) => isVirtualModule(project, from, spelling))) return { is: "virtual" };
  if (isProvidedByHost(project, edge)) return { is: "virtual" };
  if (isRelativeSpecifier(specifier)) return { is: "broken" };

  const { names, unread } = ambientModules(project, from);
  const declared = matchPattern(names, specifier)?.key;
  const alias = resolver.aliasFor(from, specifier)?.alias.pattern;
  // If the alias `@/*` exists, `declare module "@/*"` only silences the compiler.
  if (declared !== undefined && (declared !== alias || !declared.includes("*"))) return { is: "virtual" };
  const byPlugin = isProvidedByPlugin(project, from, withoutQuery(specifier));
  if (byPlugin === "yes") return { is: "virtual" };
  if (byPlugin === "misspelt") return { is: "broken" };
  if (alias === undefined && isServedScript(project, edge))
    return {
      is: "unknown",
      because: "they are URLs, so only the server knows which files they point to. Add them to `ignore`",
    };
  const unreadBase = resolver.tsconfigOf(from)?.unreadBase;
  if (unreadBase !== undefined && alias === undefined && /^(?:[~$#]|@@?\/)/.test(specifier))
    return {
      is: "unknown",
      because: `${unreadBase} may define their aliases, but that file has not been generated yet`,
    };
  const types = unread.filter((entry) => !isKnownFramework(project, from, entry));
  const mayBeVirtual =
    alias === undefined && (packageNameOf(specifier) === undefined || specifier.includes(":"));
  if (byPlugin === "maybe" && types.length === 0)
    return { is: "unknown", because: "a plugin may provide these modules. If it does, add them to `ignore`" };
  if (!mayBeVirtual || types.length === 0) return { is: "broken" };
  const quoted = [...new Set(types)].map((name) => `\`${name}\``);
  return {
    is: "unknown",
    because: `${listed(quoted, "or")} may declare these modules, but is not installed`,
  };
}

const SCRIPT_URL = /^\/(?!(?:Users|home|opt|tmp|usr|var)\/)[^/].*\.m?js$/;

/** As in `import "/js/menu.js"`, where no known framework says which folder is served at `/`. */
function isServedScript(project: Project, { from, specifier, form }: Import): boolean {
  if (form === "require" || !SCRIPT_URL.test(specifier)) return false;
  return !frameworksFor(project, from).some(({ framework }) => framework.public !== undefined);
}

/** The virtual modules of a known framework are already listed, so its types would add no more. */
function isKnownFramework(project: Project, file: string, types: string): boolean {
  return frameworksFor(project, file).some(({ framework }) =>
    framework.packages?.some((name) => isWithin(types, name)),
  );
}

const folderNames: Derivation<ReadonlySet<string>> = {
  compute: ({ tree }) => new Set(tree.folders.map(basename)),
  update: (previous, project, { treeChanged }) => (treeChanged ? folderNames.compute(project) : previous),
};

/**
 * `@/ui` looks like an alias, because no package can have that name. So does `components/button`, if a folder is called
 * `components`.
 */
export function looksLikeAlias(project: Project, { specifier, packageName }: Import): boolean {
  if (isRelativeSpecifier(specifier) || specifier.includes(":")) return false;
  if (packageName === undefined) return true;
  const names = project.derive(folderNames);
  const [first = "", second = "", third] = specifier.replace(/^@/, "").split("/");
  return names.has(first) || (specifier.startsWith("@") && third !== undefined && names.has(second));
}
