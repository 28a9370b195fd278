import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { RuleConfig, UserConfig } from "../config/define.ts";
import { checkWorkspace } from "../engine/check.ts";
import { toReport, type Violation } from "../engine/report.ts";
import { openWorkspace, type Workspace } from "../engine/workspace.ts";
import type { Notice } from "../model/project/notice.ts";
import { Project } from "../model/project/project.ts";
import type { Level } from "../kind/finding.ts";
import { UserError } from "../support/errors.ts";
import { isAboveRoot, joinPath, toSlashes } from "../support/paths.ts";
import type { InlineTree } from "../kind/example.ts";

export interface RuleTestOptions {
  /** Also compute the files that `espalier fix` (or `fix --unsafe`) would produce. */
  fix?: boolean | "unsafe";
}

export interface RuleTestResult {
  findings: (Violation & { rule: string; level: Level })[];
  notices: Notice[];
  /** Every file after the fixes. */
  fixed?: InlineTree;
}

/**
 * Runs a rule, or a whole config such as a preset, on a tree written inline.
 * The files that it names in `extends` and `module` are found from the current folder.
 */
export async function testRule(
  subject: RuleConfig | UserConfig,
  tree: InlineTree,
  options: RuleTestOptions = {},
): Promise<RuleTestResult> {
  const opened = await openWorkspace({
    cwd: process.cwd(),
    config: "kind" in subject ? { rules: [subject] } : subject,
  });
  const root = realpathSync(mkdtempSync(join(tmpdir(), "espalier-test-")));
  try {
    writeTree(root, tree);
    const { ignore, respectGitignore, declared } = opened.config;
    const project = new Project(root, { ignore, respectGitignore, declared });
    const workspace = { ...opened, config: { ...opened.config, root }, project };
    const { results, notices } = toReport(await checkWorkspace(workspace));
    const findings = results.flatMap(({ id, level, violations }) =>
      violations.map((violation) => ({ rule: id, level, ...violation })),
    );
    if (!options.fix) return { findings, notices };
    return { findings, notices, fixed: await fixedTree(workspace, options.fix === "unsafe") };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function writeTree(root: string, tree: InlineTree): void {
  for (const [path, text] of Object.entries(tree)) {
    if (isAboveRoot(joinPath(toSlashes(path)))) throw new UserError(`\`${path}\` is outside the tree`);
    const target = join(root, path);
    mkdirSync(path.endsWith("/") ? target : dirname(target), { recursive: true });
    if (!path.endsWith("/")) writeFileSync(target, text);
  }
}

async function fixedTree(workspace: Workspace, unsafe: boolean): Promise<InlineTree> {
  const { planFixes } = await import("../fix/fix.ts");
  const { after } = (await planFixes(workspace, { unsafe })).plan;
  return Object.fromEntries(after.tree.files.map((path) => [path, after.text(path) ?? ""]));
}
