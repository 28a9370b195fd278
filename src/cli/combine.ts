// Combines the reports of several projects. Paths become relative to the folder that contains them all.
import { dirname } from "node:path";
import type { CheckOutcome } from "../engine/check.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { FixReport } from "../fix/report.ts";
import { Project } from "../model/project/project.ts";
import { Tree } from "../model/project/tree.ts";
import { pathFrom } from "../support/native-paths.ts";
import { childPath, comparePaths, isAboveRoot } from "../support/paths.ts";

export interface Checked {
  workspace: Workspace;
  outcome: CheckOutcome;
}

export function combineChecks(checks: readonly Checked[]): Checked {
  const root = folderAround(checks.map(({ workspace }) => workspace.project.root));
  const parts = checks.map((check) => ({ ...check, ...rebaser(root, check.workspace.project.root) }));
  const files = new Set(parts.flatMap(({ workspace, path }) => workspace.project.tree.files.map(path)));
  const configs = checks.map(({ workspace }) => workspace.config);
  const config = configs.find(({ source }) => source !== "default") ?? configs[0]!;
  const { untrusted } = checks[0]!.workspace.project.options;
  return {
    workspace: {
      config: { ...config, root, files: configs.flatMap((each) => each.files) },
      rules: checks.flatMap(({ workspace }) => workspace.rules),
      project: new Project(root, { untrusted, tree: new Tree([...files].sort(comparePaths), []) }),
    },
    outcome: {
      outcomes: parts.flatMap(({ outcome, item }) =>
        outcome.outcomes.map((each) => ({ ...each, findings: each.findings.map(item) })),
      ),
      notices: parts.flatMap(({ outcome, item }) => outcome.notices.map(item)),
      baselined: checks.reduce((sum, { outcome }) => sum + outcome.baselined, 0),
    },
  };
}

export function combineFixReports(fixes: readonly { root: string; report: FixReport }[]): FixReport {
  const root = folderAround(fixes.map((fix) => fix.root));
  const parts = fixes.map((fix) => ({ ...fix.report, ...rebaser(root, fix.root) }));
  const count = (status: keyof FixReport["summary"]): number =>
    parts.reduce((sum, { summary }) => sum + summary[status], 0);
  const changed = (how: "edited" | "created" | "deleted"): string[] =>
    parts.flatMap(({ changes, path }) => changes[how].map(path));
  return {
    schema_version: 1,
    summary: { applied: count("applied"), skipped: count("skipped"), unfixable: count("unfixable") },
    results: parts.flatMap(({ results, item }) =>
      results.map((each) => ({ ...each, items: each.items.map(item) })),
    ),
    changes: {
      moved: parts.flatMap(({ changes, path }) =>
        changes.moved.map(({ from, to }) => ({ from: path(from), to: path(to) })),
      ),
      edited: changed("edited"),
      created: changed("created"),
      deleted: changed("deleted"),
    },
    notices: parts.flatMap(({ notices, item }) => notices.map(item)),
  };
}

function folderAround([first, ...others]: readonly string[]): string {
  let folder = first!;
  while (others.some((other) => isAboveRoot(pathFrom(folder, other)))) folder = dirname(folder);
  return folder;
}

/** Makes a project's paths relative to `root`. An item without a path gets the project's folder as its path. */
function rebaser(root: string, ownRoot: string) {
  const prefix = pathFrom(root, ownRoot);
  const path = (own: string): string => (own === "" ? prefix : childPath(prefix, own));
  const item = <T extends { path?: string }>(own: T): T =>
    prefix === "" ? own : { ...own, path: path(own.path ?? "") };
  return { path, item };
}
