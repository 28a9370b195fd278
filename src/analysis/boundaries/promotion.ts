import type { BoundaryJudge, Promotion, Wording } from "../../kind/boundary.ts";
import type { Advice } from "../../kind/finding.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Project } from "../../model/project/project.ts";
import { denialTest } from "./denial-test.ts";
import type { Tree } from "../../model/project/tree.ts";
import { basename, childPath, isWithin, relativePath, stem } from "../../support/paths.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { shellQuoted } from "../../support/shell.ts";

/** The usual names of the layer that every feature may use. */
export const SHARED_NAME = /^(?:shared|common)$/;

/** Advice for a file of one feature that a sibling feature uses: move it to a lower layer that both may import. */
export function promotionAdvice(
  tree: Tree,
  file: string,
  feature: string,
  shared: string,
  opening = "",
): Omit<Wording, "message"> {
  const help = `${opening}Move the code that both need to \`${shared}\`, or combine the two in a higher layer.`;
  if (isIndexFile(file) || !isWithin(file, feature)) return { help };
  const inner = file === feature ? basename(file) : relativePath(feature, file);
  const plain = childPath(shared, inner);
  const target = tree.hasFile(plain) ? childPath(shared, `${stem(feature)}/${inner}`) : plain;
  return { help, promotion: { file, target, help: opening + recommending(file, target) } };
}

function recommending(source: string, target: string): string {
  return `If both need it, promote it: \`espalier mv ${shellQuoted(source)} ${shellQuoted(target)}\`.`;
}

/**
 * Recommends the smallest move that reduces the findings: some declarations, or the file. Otherwise returns
 * `fallback`.
 */
export function promotionHelp(
  project: Project,
  promotion: Promotion,
  judge: BoundaryJudge,
  fallback: string,
): Advice {
  const { file, target, help } = promotion;
  return {
    help: promotionPays(project, promotion, judge) ? help : fallback,
    async plan() {
      const move = await (
        await import("./declaration-promotion.ts")
      ).declarationsToPromote(project, promotion, judge);
      if (!move) return undefined;
      const opening = help.slice(0, help.lastIndexOf(recommending(file, target)));
      return opening + recommending(`${file}#${move.names.join(",")}`, move.to);
    },
  };
}

/** Whether the rule would deny fewer imports, to the file and from it, after the move. */
function promotionPays(project: Project, { file, target }: Promotion, judge: BoundaryJudge): boolean {
  const [graph, isDenied] = [importGraph(project), denialTest(project, judge)];
  const edges = [...graph.importsOf(file), ...graph.importersOf(file)];
  // A single file cannot be moved out of a Go package.
  if (edges.some(({ namesFolder }) => namesFolder)) return false;
  const moved = edges.map((edge) =>
    edge.from === file ? { ...edge, from: target } : { ...edge, to: target },
  );
  return moved.filter(isDenied).length < edges.filter(isDenied).length;
}
