// Finds code that looks checked but is not. A single rule cannot tell, because another rule may cover what it
// leaves out.
import type { Boundary } from "../kind/boundary.ts";
import { findFolders } from "../model/project/find-paths.ts";
import type { Rule } from "../kind/kind.ts";
import { selectionOf } from "../kind/selection.ts";
import { importGraph } from "../model/graph/graph.ts";
import type { Import } from "../model/languages/import.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { groupBy, toList } from "../support/collections.ts";
import { isWithin } from "../support/paths.ts";
import { abridged, listed } from "../support/text.ts";
import type { RuleOutcome } from "./run-rules.ts";

const NAMED_FOLDERS = 5;

export async function unguardedParts(outcomes: readonly RuleOutcome[], project: Project): Promise<Notice[]> {
  const rules = outcomes.map(({ rule }) => rule);
  return [...idlePresets(outcomes, project), ...(await foldersInNoLayer(rules, project))];
}

function named(folders: Iterable<string>, conjunction: "and" | "or"): string {
  const quoted = [...folders].map((folder) => `\`${folder}\``);
  return listed(abridged(quoted, NAMED_FOLDERS), conjunction);
}

/**
 * It is normal for some rules of a preset to match nothing. If none of its folders exists, that is a mistake.
 */
function idlePresets(outcomes: readonly RuleOutcome[], { tree }: Project): Notice[] {
  const presetOf = ({ place }: Rule): string => place.at("kind").document.file;
  const failing = new Set(
    outcomes.flatMap(({ rule, findings }) => (findings.length > 0 ? presetOf(rule) : [])),
  );
  const anchored = outcomes
    .map(({ rule }) => rule)
    .filter((rule) => rule.spec.inherited && rule.kind.anchoredBy && !failing.has(presetOf(rule)));
  const byPreset = groupBy(anchored, presetOf);
  return [...byPreset].flatMap(([preset, own]) =>
    splitByApplication(own).flatMap((rules) => {
      const folders = rules.flatMap(({ kind, spec }) => toList(spec.fields[kind.anchoredBy!] as string));
      if (folders.length === 0 || folders.some((glob) => findFolders(tree, glob).length > 0)) return [];
      const advice =
        "Set the preset's `vars` to your folders, or create the folders with `espalier scaffold`.";
      return { message: `${preset}: there is no folder ${named(new Set(folders), "or")}. ${advice}` };
    }),
  );
}

/** A preset that is extended once for each application has repeated rule ids. */
function splitByApplication(rules: readonly Rule[]): Rule[][] {
  const repeats = groupBy(rules, ({ id }) => id);
  return [...groupBy(rules, (rule) => repeats.get(rule.id)!.indexOf(rule)).values()];
}

async function foldersInNoLayer(rules: readonly Rule[], project: Project): Promise<Notice[]> {
  const architectures = rules
    .filter(({ kind }) => kind.definesArchitecture)
    .map((rule) => ({ rule, evaluator: rule.kind.boundary!(rule.options, project.tree) }));
  const notices: Notice[] = [];
  for (const { rule, evaluator } of architectures) {
    const { boundary } = evaluator;
    const unassigned = boundary.unassignedFolders?.() ?? [];
    if (unassigned.length === 0) continue;
    const graph = importGraph(project);
    const selects = await selectionOf(rule, project);
    const escapes = (edge: Import, otherEnd: string | undefined, scope: string): boolean =>
      otherEnd !== undefined &&
      isWithin(otherEnd, scope) &&
      boundary.partsOf(otherEnd).length > 0 &&
      selects(edge.from) &&
      !evaluator.exemptionOf(edge) &&
      !architectures.some((other) => separates(other.evaluator.boundary, edge));
    const isConnected = (file: string, scope: string): boolean =>
      graph.importersOf(file).some((edge) => escapes(edge, edge.from, scope)) ||
      // A preset leaves out the code that calls it on purpose.
      (!rule.spec.inherited && graph.importsOf(file).some((edge) => escapes(edge, edge.to, scope)));

    const folders = unassigned
      .filter(({ files, scope }) => files.some((file) => selects(file) && isConnected(file, scope)))
      .map(({ folder }) => folder);
    if (folders.length === 0) continue;
    const [is, its, it] = folders.length === 1 ? ["is", "its", "it"] : ["are", "their", "them"];
    notices.push({
      path: folders.length === 1 ? folders[0] : undefined,
      message:
        `${rule.id}: ${named(folders, "and")} ${is} in no layer, so ${its} imports and importers are not checked. ` +
        `Add ${it} to \`layers\`, or exclude ${it} from \`paths\`.`,
    });
  }
  return notices;
}

/** Whether the two ends of an import are in different parts of an architecture. */
function separates(boundary: Boundary<unknown>, { from, to }: Import): boolean {
  const [own, other] = [boundary.partsOf(from), boundary.partsOf(to!)];
  return own.length > 0 && other.length > 0 && JSON.stringify(own) !== JSON.stringify(other);
}
