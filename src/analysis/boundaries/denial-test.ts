import type { BoundaryJudge, JudgedImport } from "../../kind/boundary.ts";
import type { Project } from "../../model/project/project.ts";
import { graphView } from "../imports/graph-view.ts";

/** Tells whether a rule denies an import, which need not be written anywhere. */
export function denialTest(project: Project, judge: BoundaryJudge): (edge: JudgedImport) => boolean {
  const view = graphView(project);
  return (edge) => judge.exemptionOf(edge) === undefined && judge.settle(edge, view)?.allowed === false;
}
