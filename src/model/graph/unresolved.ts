// The imports that could not be resolved, and why.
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
  /** The editor asks this after every keystroke, and the edges of unchanged files stay the same objects. */
  readonly isUnknownAlias: WeakMap<Import, boolean>;
}

const causes: Derivation<Causes> = {
  compute: (project) => ({
    versions: versionsOf(project),
    byImport: new Map(),
    isUnknownAlias: new WeakMap(),
  }),
  update: (previous, project) =>
    versionsOf(project).every((version, at) => version === previous.versions[at])
      ? previous
      : causes.compute(project),
};

function versionsOf(project: Project): object[] {
  return languagesRead(project).map((language) => language.causesVersion(project));
}

/** A version token. While it is the same object, an unchanged unresolved import keeps its cause. */
export function causesVersion(project: Project): object {
  return project.derive(causes);
}

/** Why an import with the target `unresolved` could not be resolved. */
export function causeOf(project: Project, edge: Import): Cause {
  const key = `${edge.from}\0${edge.form} ${edge.specifier}`;
  return getOrCreate(project.derive(causes).byImport, key, () => {
    const find = (): Cause => languageOf(edge.from)?.causeOf(project, edge) ?? { is: "broken" };
    // The cache cannot detect changes in files that git does not check out (sparse checkouts and submodules).
    const isWhole = absentFiles(project).length + absentSubmodules(project).length === 0;
    return isWhole ? concluded(project, "causes", key, find) : find();
  });
}

/** The imports that `no_unresolved_imports` reports by default. */
export function brokenImports(project: Project): Import[] {
  return importGraph(project).unresolved.filter((edge) => causeOf(project, edge).is === "broken");
}

/** The imports that seem to point to a project file through an alias that is not defined. No rule can check them. */
export function unknownAliases(project: Project): Import[] {
  const { isUnknownAlias } = project.derive(causes);
  return importGraph(project).unresolved.filter((edge) => {
    let answer = isUnknownAlias.get(edge);
    if (answer === undefined) {
      answer = languageOf(edge.from)!.looksLikeAlias(project, edge) && causeOf(project, edge).is === "broken";
      isUnknownAlias.set(edge, answer);
    }
    return answer;
  });
}
