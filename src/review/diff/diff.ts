import { join } from "node:path";
import type { Workspace } from "../../engine/workspace.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { ChangeSet } from "../../model/project/git-changes.ts";
import type { Notice } from "../../model/project/notice.ts";
import { saveStore } from "../../model/project/store.ts";
import { compareText, dirname } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { baselineChange } from "../baseline-change.ts";
import { surveyFindings } from "../findings.ts";
import { type Revisions, revisionsOf } from "../revisions.ts";
import { cycleChanges } from "./cycles.ts";
import { dependencyChanges, packageChanges, type UnitOf } from "./dependencies.ts";
import { entryChanges } from "./entries.ts";
import { findingChanges } from "./findings.ts";
import { modulesOf } from "./modules.ts";
import type { ArchitectureDiff, Unit } from "./types.ts";

/** What has changed in the work tree since the branch left `base`, or without one, since the last commit. */
export async function diffArchitecture(
  opened: Workspace,
  { base, by }: { base: string | undefined; by: Unit },
): Promise<ArchitectureDiff> {
  const { project } = opened;
  const changes = new ChangeSet(project.root, base, true);
  // Programs and git see only the work tree, and not the other commit.
  const rules = opened.rules.filter(({ kind }) => !kind.runsCode && !kind.readsGit);
  const now = await surveyFindings({ ...opened, rules }, {});
  importGraph(project);
  saveStore(project);
  const revisions = revisionsOf(project, changes);
  const baseline = baselineChange(revisions);
  const old = await surveyFindings({ ...opened, rules, project: revisions.before }, {});

  const modules = modulesOf(revisions, rules);
  const names = new Map(modules.flatMap(({ name, files }) => files.map((file) => [file, name])));
  const folderOf: UnitOf = (file) => (names.has(file) ? dirname(file) || "." : undefined);
  const unitOf: UnitOf = by === "folder" ? folderOf : (file) => names.get(file);
  const betweenFolders = dependencyChanges(revisions, folderOf);
  return {
    schema_version: 1,
    base: { ref: base ?? "HEAD", commit: changes.commit },
    by,
    summary: {
      changed_files: changes.files.size - revisions.moves.size,
      added_folder_dependencies: betweenFolders.added.length,
    },
    moved: [...revisions.moves]
      .map(([from, to]) => ({ from, to }))
      .sort((a, b) => compareText(a.from, b.from)),
    dependencies: by === "folder" ? betweenFolders : dependencyChanges(revisions, unitOf),
    packages: packageChanges(revisions, unitOf),
    cycles: cycleChanges(old.outcomes, now.outcomes, revisions),
    entries: entryChanges(revisions, modules),
    findings: findingChanges(old, now, revisions),
    baseline,
    notices: [...limitsOf(opened, rules, revisions), ...now.notices],
  };
}

function limitsOf(
  { config, rules }: Workspace,
  compared: Workspace["rules"],
  { after, changed }: Revisions,
): Notice[] {
  const skipped = rules.filter((rule) => !compared.includes(rule)).map(({ id }) => `\`${id}\``);
  const reason = "a rule that runs a program or reads git cannot check another commit";
  return [
    ...[...changed]
      .filter((path) => config.files.includes(join(after.root, path)))
      .map((path) => ({
        path,
        message: "this config has changed, and both commits were checked with its new rules",
      })),
    ...(skipped.length > 0
      ? [{ message: `the findings of ${listed(skipped, "and")} were not compared: ${reason}` }]
      : []),
  ];
}
