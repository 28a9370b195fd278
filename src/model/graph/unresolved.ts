// The imports that reach nothing, and why.
import { getOrCreate } from "../../support/collections.ts";
import type { Cause, Import } from "../languages/import.ts";
import { languageOf, languagesRead } from "../languages/languages.ts";
import { concluded } from "../project/conclusions.ts";
import type { Derivation, Project } from "../project/project.ts";
import { absentFiles } from "../project/sparse-checkout.ts";
import { absentSubmodules } from "../project/submodules.ts";
import { importGraph } from "./graph.ts";

interface Causes {
  readonly versions: readonly object[];
  readonly byImport: Map<string, Cause>;
}

const causes: Derivation<Causes> = {
  compute: (project) => ({ versions: versionsOf(project), byImport: new Map() }),
  update: (previous, project) =>
    versionsOf(project).every((version, at) => version === previous.versions[at])
      ? previous
      : causes.compute(project),
};

function versionsOf(project: Project): object[] {
  return languagesRead(project).map((language) => language.causesVersion(project));
}

/** The same object for as long as an unresolved import that stays the same also keeps its cause. */
export function causesVersion(project: Project): object {
  return project.derive(causes);
}

/** Why an import whose target is `unresolved` reaches nothing. */
export function causeOf(project: Project, edge: Import): Cause {
  const key = `${edge.from}\0${edge.form} ${edge.specifier}`;
  return getOrCreate(project.derive(causes).byImport, key, () => {
    const find = (): Cause => languageOf(edge.from)?.causeOf(project, edge) ?? { is: "broken" };
    // The store's evidence does not cover what git leaves off the disk.
    const isWhole = absentFiles(project).length + absentSubmodules(project).length === 0;
    return isWhole ? concluded(project, "causes", key, find) : find();
  });
}

/** The imports that `no_unresolved_imports` reports by default. */
export function brokenImports(project: Project): Import[] {
  return importGraph(project).unresolved.filter((edge) => causeOf(project, edge).is === "broken");
}

/** The imports that seem to mean a file of the project by an alias that nothing defines. No rule can judge them. */
export function unknownAliases(project: Project): Import[] {
  return importGraph(project).unresolved.filter(
    (edge) => languageOf(edge.from)!.looksLikeAlias(project, edge) && causeOf(project, edge).is === "broken",
  );
}
