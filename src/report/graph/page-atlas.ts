// What the HTML page needs beyond the boxes and arrows: the rules, the causes of violations, and the cycles.
import { graphView } from "../../analysis/imports/graph-view.ts";
import type { Workspace } from "../../engine/workspace.ts";
import type { Architecture, Boundary, BoundaryJudge } from "../../kind/boundary.ts";
import type { Rule } from "../../kind/kind.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { brokenImports, unknownAliases } from "../../model/graph/unresolved.ts";
import type { Import } from "../../model/languages/import.ts";
import { allCauses, type FoundCause } from "../../review/debt/causes.ts";
import { itemsOf } from "../../review/debt/items.ts";
import { groupBy } from "../../support/collections.ts";
import { listed } from "../../support/text.ts";
import type { Atlas, PageAtlas, Stack, Violation } from "./atlas.ts";
import { cyclesToShow } from "./page-cycles.ts";
import { pageModules } from "./page-modules.ts";
import { importKey, layerName, layersOf, placeKey, type Survey } from "./survey.ts";

const EXEMPT: Record<string, string> = {
  type_imports: "type-only imports",
  dynamic_imports: "dynamic imports",
  test_imports: "the imports of tests",
};

export function pageAtlas(
  { project, rules }: Workspace,
  { atlas, imports, outcomes }: Survey,
  main: Boundary<unknown> | undefined,
): PageAtlas {
  const judges = rules
    .filter(({ kind }) => kind.definesArchitecture)
    .map((rule) => {
      const judge = rule.kind.boundary!(rule.options, project.tree);
      return { rule, judge, architecture: judge.boundary.architecture?.() ?? { nodes: [], edges: [] } };
    });
  const causes = allCauses(itemsOf(outcomes).filter(({ finding }) => !finding.links));
  const found = causes.flatMap(({ items }, cause) => items.map(({ finding }) => ({ finding, cause })));
  const violationOf = ({ finding, cause }: (typeof found)[number]): Violation => ({
    message: finding.message,
    cause,
  });
  const atPlace = groupBy(found, ({ finding }) => placeKey(finding));
  const linked = new Set(imports.map(importKey));
  const unlinked = groupBy(
    found.filter(({ finding }) => !linked.has(placeKey(finding))),
    ({ finding }) => finding.path,
  );
  const { cycles, stepsOf } = cyclesToShow(project, outcomes, imports);
  const lost = new Set([
    ...brokenImports(project).filter(({ packageName }) => packageName === undefined),
    ...unknownAliases(project),
  ]);
  const elsewhere = importGraph(project).imports.filter((edge) => !linked.has(importKey(edge)));
  const unplaced = groupBy(lost, ({ from }) => from);
  const outside = groupBy(
    elsewhere.filter((edge) => !lost.has(edge)),
    ({ from }) => from,
  );
  const brief = ({ line, specifier }: Import) => ({ line, specifier });
  const setting = graphView(project);
  const exemptionOf = (edge: Import): string | undefined => {
    const denial = judges.find(({ judge }) => judge.settle(edge, setting)?.allowed === false);
    return denial && exemptionText(denial.rule, denial.judge, edge);
  };

  return {
    ...atlas,
    modules: pageModules(atlas, main),
    stacks: judges.map(({ rule, judge, architecture }) =>
      stackOf(rule, architecture, isolatingLayers(judge.boundary, atlas)),
    ),
    mainStack: judges.findIndex(({ judge }) => judge.boundary === main),
    cycles,
    causes: causes.map((cause) => ({ rule: cause.items[0]!.rule.id, title: titleOf(cause) })),
    files: atlas.files.map((file) => ({
      ...file,
      parts: judges.map(({ architecture }) =>
        architecture.nodes.findIndex(({ contains }) => contains(file.path)),
      ),
      unplaced: unplaced.get(file.path)?.map(brief),
      outside: outside.get(file.path)?.map(brief),
      violations: unlinked.get(file.path)?.map((each) => ({ ...violationOf(each), line: each.finding.line })),
    })),
    links: atlas.links.map((link, index) => {
      const edge = imports[index]!;
      const violations = atPlace.get(importKey(edge))?.map(violationOf);
      return {
        ...link,
        violations,
        typeOnly: edge.typeOnly || undefined,
        exemption: violations ? undefined : exemptionOf(edge),
        cycles: stepsOf.get(edge),
      };
    }),
  };
}

/** The layers in which each match of the glob is a module of its own. */
function isolatingLayers(boundary: Boundary<unknown>, { files }: Atlas): string[] {
  const names = files.flatMap(({ path }) => {
    const [layer, module] = boundary.partsOf(path);
    return layer?.type === "layer" && module?.type === "module" ? `\`${layer.name}\`` : [];
  });
  return [...new Set(names)];
}

function stackOf({ id, kind }: Rule, { nodes, edges }: Architecture, isolating: readonly string[]): Stack {
  const isolation =
    isolating.length > 0 ? ` The modules of ${listed(isolating, "and")} may not import each other.` : "";
  const layers = layersOf(nodes);
  return {
    rule: id,
    demand: kind.summary + isolation,
    layers: layers.map(layerName),
    parts: nodes.map((node) => ({
      name: node.name,
      layer: layers.findIndex((members) => members.includes(node)),
      mayImport: edges
        .filter(({ from }) => from === node.name)
        .map(({ to, condition }) => (condition === undefined ? to : `${to} (${condition})`)),
    })),
  };
}

function exemptionText({ id }: Rule, judge: BoundaryJudge, edge: Import): string {
  const exempt = EXEMPT[judge.exemptionOf(edge) ?? ""];
  return `breaks \`${id}\`, but ${exempt ? `the rule ignores ${exempt}` : "is suppressed or left out of the rule"}`;
}

function titleOf({ type, subject, specifier }: FoundCause): string {
  if (type !== "import") return `Files in \`${subject}\``;
  // The specifier is not shown if it adds nothing, as with `~/menus/*` for `app/menus`.
  const aliased = /^[~@#$]\w*\/([^*]+?)(?:\/\*)?$/.exec(specifier ?? "")?.[1];
  const isTelling = specifier !== undefined && !(aliased !== undefined && subject.includes(aliased));
  return `Imports of \`${subject}\`${isTelling ? `, written as \`${specifier}\`` : ""}`;
}
