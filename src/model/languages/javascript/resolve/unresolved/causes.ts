// An import that reaches nothing is not always broken.
import { getOrCreate } from "../../../../../support/collections.ts";
import { isWithin } from "../../../../../support/paths.ts";
import { frameworksFor } from "../../frameworks/frameworks.ts";
import { isVirtualModule } from "../../frameworks/modules.ts";
import { isProvidedByPlugin } from "../../frameworks/plugin-modules.ts";
import type { Derivation, Project } from "../../../../project/project.ts";
import { importGraph } from "../../../../graph/graph.ts";
import type { Import } from "../../../import.ts";
import { packageNameOf } from "../../../../packages/ecosystems/javascript.ts";
import { matchPattern } from "../patterns.ts";
import { isRelativeSpecifier, resolverOf, withoutQuery } from "../resolver.ts";
import { withoutLoaders } from "../specifiers.ts";
import { ambientModules } from "./ambient-modules.ts";
import { absentSubmoduleOf, generatedTarget, hasAbsentTarget } from "./generated.ts";
import { listed } from "../../../../../support/text.ts";

export type Cause =
  | { is: "broken" | "virtual" | "absent" }
  | { is: "generated"; path: string }
  /** Something that could hold it is not there. `because` ends a sentence about such imports. */
  | { is: "unknown"; because: string };

/** By a file's surroundings, and then by the import. */
const known: Derivation<Map<object, Map<string, Cause>>> = { compute: () => new Map() };

/** Why an import whose target is `unresolved` reaches nothing. */
export function causeOf(project: Project, edge: Import): Cause {
  const { from, specifier, form } = edge;
  if (isRelativeSpecifier(withoutLoaders(specifier))) return findCause(project, edge);
  const surroundings = resolverOf(project).surroundingsOf(from);
  const causes = getOrCreate(project.derive(known), surroundings, () => new Map<string, Cause>());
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
  if (isRelativeSpecifier(specifier)) return { is: "broken" };

  const { names, unread } = ambientModules(project, from);
  const declared = matchPattern(names, specifier)?.key;
  const alias = resolver.aliasFor(from, specifier)?.alias.pattern;
  // `declare module "@/*"` beside the alias `@/*` only quiets the compiler.
  if (declared !== undefined && (declared !== alias || !declared.includes("*"))) return { is: "virtual" };
  const byPlugin = isProvidedByPlugin(project, from, withoutQuery(specifier));
  if (byPlugin === "yes") return { is: "virtual" };
  if (byPlugin === "misspelt") return { is: "broken" };
  const types = unread.filter((entry) => !isKnownFramework(project, from, entry));
  const mayBeVirtual =
    alias === undefined && (packageNameOf(specifier) === undefined || specifier.includes(":"));
  if (byPlugin === "maybe" && types.length === 0)
    return { is: "unknown", because: "a plugin may provide them; if so, list them under `ignore`" };
  if (!mayBeVirtual || types.length === 0) return { is: "broken" };
  const quoted = [...new Set(types)].map((name) => `\`${name}\``);
  return { is: "unknown", because: `${listed(quoted, "or")} may declare them, but is not installed` };
}

/** Its virtual modules are listed, so its types would add none. */
function isKnownFramework(project: Project, file: string, types: string): boolean {
  return frameworksFor(project, file).some(({ framework }) =>
    framework.packages?.some((name) => isWithin(types, name)),
  );
}

/** The imports that `no_unresolved_imports` reports by default. */
export function brokenImports(project: Project): Import[] {
  return importGraph(project).imports.filter(
    (edge) => edge.target === "unresolved" && causeOf(project, edge).is === "broken",
  );
}
