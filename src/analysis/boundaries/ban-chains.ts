import { contextOf } from "../../kind/boundary.ts";
import { atImport } from "../../kind/edges.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context } from "../../kind/kind.ts";
import type { Import } from "../../model/languages/import.ts";
import { groupBy } from "../../support/collections.ts";
import { isWithin } from "../../support/paths.ts";
import { chainsFrom } from "../imports/chains.ts";
import { graphView } from "../imports/graph-view.ts";
import { CHAIN_HELP, leavingChains, wayOf } from "../imports/leaving-chains.ts";
import type { ImportMatch } from "../imports/match.ts";
import { BAN_HELP, targetName } from "./ban-boundary.ts";
import { identityOf, type ImportRule, unusedIgnores } from "./evaluator.ts";

export interface ChainBan {
  /** Matches the last import of a forbidden chain. */
  match: ImportMatch;
  moduleOf: ((file: string) => string) | undefined;
}

/** The findings of `forbidden_imports` with `transitive`. */
export function bannedChains(context: Context<ImportRule>, { match, moduleOf }: ChainBan): Finding[] {
  const { project, options, selects } = context;
  const view = graphView(project, options.graph);
  for (const part of options.on(project.tree).unmatched) context.matchedNothing(part);
  const starts = view.files.filter((file) => selects(file) && match.mayStartAt(file) && view.shows(file));

  if (!moduleOf) {
    const chains = chainsFrom(starts, match, view, options.counts(project));
    const filesOn = (chain: Import[]): string[] => chain.slice(1).map(({ from }) => from);
    return [
      ...chains.map((chain) => findingOf(chain, filesOn(chain).join(" -> "), chain.at(-1)!)),
      ...unusedIgnores(context),
    ];
  }
  const importsOf = options.countedImports(view);
  const isStart = new Set(starts);
  const alike = groupBy(starts, (file) => `${moduleOf(file)}\0${match.variantOf(file)}`);
  const chains = [...alike.values()].flatMap((files) => {
    const module = moduleOf(files[0]!);
    return leavingChains(files, {
      importsOf,
      isEnd: (edge) => match.test(edge, view, files[0]),
      mayPass: (file) => !isStart.has(file) || !isWithin(file, module),
    });
  });
  return [...chains.map((chain) => findingOf(chain, wayOf(chain), chain[0]!)), ...unusedIgnores(context)];
}

/** The baseline identifies the finding by the target of `known`. */
function findingOf(chain: readonly Import[], way: string, known: Import): Finding {
  const [first, last] = [chain[0]!, chain.at(-1)!];
  return {
    ...atImport(first),
    message: `\`${first.from}\` may not depend on ${targetName(last)}${way && `, but it does through ${way}`}`,
    help: way ? CHAIN_HELP : BAN_HELP,
    context: contextOf({ ...last, from: first.from }),
    identity: identityOf(known),
  };
}
