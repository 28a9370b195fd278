import { contextOf } from "../../kind/boundary.ts";
import { atImport } from "../../kind/edges.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context } from "../../kind/kind.ts";
import { type Import, namedPath } from "../../model/languages/import.ts";
import { groupBy } from "../../support/collections.ts";
import { graphView } from "../imports/graph-view.ts";
import { CHAIN_HELP, leavingChains, wayOf } from "../imports/leaving-chains.ts";
import { identityOf, type ImportRule } from "./evaluator.ts";
import type { LayerBoundary } from "./layer-boundary.ts";

/** The imports that reach a forbidden layer through files that are in no layer. */
export function chainsBetweenLayers(context: Context<ImportRule>, boundary: LayerBoundary): Finding[] {
  const { project, options, selects } = context;
  const view = graphView(project, options.graph);
  const evaluator = options.on(project.tree);
  const importsOf = options.countedImports(view);
  const starts = view.files.filter(
    (file) => selects(file) && boundary.positionOf(file).member && view.shows(file),
  );
  return [...groupBy(starts, (file) => boundary.positionOf(file).module).values()].flatMap((files) => {
    const own = boundary.positionOf(files[0]!);
    const decisionOn = (edge: Import) => evaluator.decide(edge, own);
    const mayPass = (file: string): boolean => {
      const { member, scope } = boundary.positionOf(file);
      return !member || scope !== own.scope;
    };
    return leavingChains(files, { importsOf, mayPass, isEnd: (edge) => decisionOn(edge)?.allowed === false })
      .filter((chain) => chain.length > 1)
      .map((chain) => {
        const [first, last] = [chain[0]!, chain.at(-1)!];
        return {
          ...atImport(first),
          message: `${decisionOn(last)!.explain(last).message}. This import leads there: ${wayOf(chain)} -> ${namedPath(last)}`,
          help: CHAIN_HELP,
          context: contextOf({ ...last, from: first.from }),
          identity: identityOf(first),
        };
      });
  });
}
