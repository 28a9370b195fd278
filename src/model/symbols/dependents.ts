import { groupBy } from "../../support/collections.ts";
import { importGraph } from "../graph/graph.ts";
import type { Dependents, Load } from "../languages/declaration-move.ts";
import type { Derivation, Project } from "../project/project.ts";
import { allTakings } from "./takers.ts";

const loadsByTarget: Derivation<Map<string, Load[]>> = {
  compute: (project) =>
    groupBy(
      allTakings(project).filter(({ edge }) => !edge),
      ({ to }) => to,
    ),
};

/** What a language has to know about the rest of the project to move a declaration. */
export function dependentsIn(project: Project): Dependents {
  return {
    importersOf: (file) => importGraph(project).importersOf(file),
    loadsOf: (file) => project.derive(loadsByTarget).get(file) ?? [],
  };
}
