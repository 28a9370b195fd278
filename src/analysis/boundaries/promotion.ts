import type { BoundaryJudge, JudgedImport, Promotion, Wording } from "../../kind/boundary.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Project } from "../../model/project/project.ts";
import { graphView } from "../imports/graph-view.ts";
import type { Tree } from "../../model/project/tree.ts";
import { basename, childPath, isWithin, relativePath, stem } from "../../support/paths.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { shellQuoted } from "../../support/shell.ts";

/** The usual names of the layer that every feature may use. */
export const SHARED_NAME = /^(?:shared|common)$/;

/** Advice for a file of one feature that a sibling feature uses: move it down to where both may reach it. */
export function promotionAdvice(
  tree: Tree,
  file: string,
  feature: string,
  shared: string,
  opening = "",
): Omit<Wording, "message"> {
  const help = `${opening}Move what both need to \`${shared}\`, or combine the two from a layer above.`;
  if (isIndexFile(file) || !isWithin(file, feature)) return { help };
  const inner = file === feature ? basename(file) : relativePath(feature, file);
  const plain = childPath(shared, inner);
  const target = tree.hasFile(plain) ? childPath(shared, `${stem(feature)}/${inner}`) : plain;
  const command = `espalier mv ${shellQuoted(file)} ${shellQuoted(target)}`;
  return {
    help,
    promotion: { file, target, help: `${opening}If both need it, promote it: \`${command}\`.` },
  };
}

/** Whether the rule would deny fewer imports, to the file and from it, after the move. */
export function promotionPays(project: Project, { file, target }: Promotion, judge: BoundaryJudge): boolean {
  const [graph, view] = [importGraph(project), graphView(project)];
  const isDenied = (edge: JudgedImport): boolean =>
    judge.exemptionOf(edge) === undefined && judge.settle(edge, view)?.allowed === false;
  const edges = [...graph.importsOf(file), ...graph.importersOf(file)];
  // One file cannot leave a Go package.
  if (edges.some(({ namesFolder }) => namesFolder)) return false;
  const moved = edges.map((edge) =>
    edge.from === file ? { ...edge, from: target } : { ...edge, to: target },
  );
  return moved.filter(isDenied).length < edges.filter(isDenied).length;
}
