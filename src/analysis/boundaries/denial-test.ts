import type { BoundaryJudge, JudgedImport } from "../../kind/boundary.ts";
import type { Project } from "../../model/project/project.ts";
import { graphView } from "../imports/graph-view.ts";

/** Tests whether a rule denies an import. The import does not have to exist in the code. */
export function denialTest(project: Project, judge: BoundaryJudge): (edge: JudgedImport) => boolean {
  const view = graphView(project);
  return (edge) => judge.exemptionOf(edge) === undefined && judge.settle(edge, view)?.allowed === false;
}
