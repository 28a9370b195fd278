import type { CarriedRules } from "../config/carry-over.ts";
import { parseYaml } from "../support/documents/yaml.ts";
import { recordBaseline } from "../engine/baseline/record.ts";
import { workspaceOver } from "../engine/workspace.ts";
import type { Change } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import { isRecord, toList } from "../support/collections.ts";
import { configText } from "./config-text.ts";
import type { LeftOut, Proposal } from "./proposal.ts";
import { propose } from "./propose.ts";
import { languagesSetting } from "./languages.ts";

export const STARTER_FILE = "espalier.yml";

/** The config should fit on one screen. `suggest` shows the proposals that did not fit. */
const MOST_LINES = 59;

/** If the rules from other tools take more lines than this, they are written to a separate file. */
const MOST_CARRIED_LINES = 25;
const CARRIED_FILE = "espalier.carried.yml";
const CARRIED: Proposal = {
  id: "carried",
  confidence: "high",
  summary: "The rules of other tools",
  evidence: "the rules that you have already",
  files: { following: [], breaking: [] },
  extension: { url: `./${CARRIED_FILE}` },
};

/** The first rule of each of these kinds is always written, even if the config becomes too long. */
const ESSENTIAL_KINDS = ["layers", "no_cycles", "no_unresolved_imports", "filename_case"];

const SCHEMA_COMMENT = "# yaml-language-server: $schema=./node_modules/espalier/schema.json";

const RULE_ORDER = [
  "layers",
  "no_internal_imports",
  "no_cycles",
  "no_unresolved_imports",
  "no_orphans",
  "no_unused_exports",
  "no_unused_dependencies",
  "filename_case",
  "dirname_case",
];

export interface Starter {
  /** The config, and the file of carried rules that it extends, if there is one. */
  configs: { path: string; content: string }[];
  chosen: Proposal[];
  /** How many proposals did not fit in the config. */
  omitted: number;
  /** The rules that were left out, completely or for some folders. */
  leftOut: LeftOut[];
  /** How many findings go into the baseline. */
  exceptions: number;
  /** Creates the configs, and the baseline if there are exceptions. */
  changes: Change[];
}

export async function planStarter(
  project: Project,
  options: { nestedConfigs: boolean; carried?: CarriedRules },
): Promise<Starter> {
  const { rules: carried = [], text: carriedText = "", settingsText = "" } = options.carried ?? {};
  const proposed = await propose(project);
  const proposals = proposed.proposals.filter(
    (proposal) => !carried.some((rule) => replaces(rule, proposal)),
  );
  const { languages } = languagesSetting(project);
  const head = [
    ...(project.tree.hasFile("package.json") ? [SCHEMA_COMMENT] : []),
    "version: 1",
    ...(languages ? [`languages: [${languages.join(", ")}]`] : []),
    ...(options.nestedConfigs ? ["nested_configs: true"] : []),
    ...(settingsText === "" ? [] : [settingsText.trimEnd()]),
  ].join("\n");
  const inOneFile = (chosen: Proposal[]): string => {
    const opening = chosen.some((proposal) => "rule" in proposal) ? "\n" : "\nrules:\n";
    return `${head}\n\n${bodyOf(chosen)}\n${carried.length > 0 ? opening + carriedText : ""}`;
  };
  const extending = (chosen: Proposal[]): string => `${head}\n\n${bodyOf([...chosen, CARRIED])}\n`;
  const isSplit = lineCount(carriedText) > MOST_CARRIED_LINES;
  const textOf = isSplit ? extending : inOneFile;

  const chosen = choose(proposals, (some) => fits(tight(textOf(some))));
  const text = fits(textOf(chosen)) ? textOf(chosen) : tight(textOf(chosen));
  const configs = [
    { path: STARTER_FILE, content: text },
    ...(isSplit ? [{ path: CARRIED_FILE, content: `version: 1\n\nrules:\n${carriedText}` }] : []),
  ];
  // Nothing is on the disk yet for `extends` to find.
  const workspace = await workspaceOver(project, parseYaml(STARTER_FILE, inOneFile(chosen)).data as object);
  const { changes, counts } = await recordBaseline(workspace, { grow: true });
  return {
    configs,
    chosen,
    omitted: proposals.length - chosen.length,
    leftOut: proposed.leftOut.filter(({ id }) => !carried.some((rule) => rule.id === id || rule.kind === id)),
    exceptions: counts.baselined,
    changes: [...configs.map((config): Change => ({ type: "create", ...config })), ...changes],
  };
}

/** The essential proposals, and then each other proposal that still fits. */
function choose(proposals: readonly Proposal[], hasRoom: (some: Proposal[]) => boolean): Proposal[] {
  const chosen = new Set([
    ...proposals.filter((proposal) => "extension" in proposal),
    ...ESSENTIAL_KINDS.flatMap(
      (kind) => proposals.find((each) => "rule" in each && each.rule.kind === kind) ?? [],
    ),
  ]);
  for (const proposal of proposals) {
    if (!chosen.has(proposal) && hasRoom([...chosen, proposal])) chosen.add(proposal);
  }
  return proposals.filter((proposal) => chosen.has(proposal));
}

function bodyOf(proposals: readonly Proposal[]): string {
  const rank = (proposal: Proposal): number =>
    "rule" in proposal ? RULE_ORDER.indexOf(proposal.rule.kind) : -1;
  return configText(proposals.toSorted((a, b) => rank(a) - rank(b)));
}

function lineCount(text: string): number {
  return text.split("\n").length - 1;
}

function fits(text: string): boolean {
  return lineCount(text) <= MOST_LINES;
}

/** Removes the blank lines between rules. The comments still separate the rules. */
function tight(text: string): string {
  return text.replaceAll("\n\n  #", "\n  #");
}

/** Whether a rule from another tool's config replaces a proposal. A rule that the team wrote always wins. */
function replaces(rule: Record<string, unknown>, proposal: Proposal): boolean {
  if (rule.id === proposal.id) return true;
  if (proposal.id === "no_cycles")
    return (
      rule.kind === "no_cycles" &&
      [rule.level, rule.between, rule.through].every((each) => each === undefined)
    );
  const hasTags = toList(rule.constraints).some(
    (constraint) => isRecord(constraint) && constraint.from !== "*",
  );
  return proposal.id === "package-layers" && hasTags;
}
