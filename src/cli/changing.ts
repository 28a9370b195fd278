// Shared by the commands that change files.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { hasOwnConfig } from "../config/load.ts";
import type { Workspace } from "../engine/workspace.ts";
import { isInterrupted } from "../fix/journal/state.ts";
import { nextSteps } from "../fix/next-steps.ts";
import type { Plan } from "../fix/plan.ts";
import { summarize } from "../fix/report.ts";
import { applyPlan, recover } from "../fix/transaction.ts";
import type { Notice } from "../model/project/notice.ts";
import { changesAsText, type FixContext, outcomeSentence, todoAsText } from "../report/fixes.ts";
import { withoutWorkflowCommands } from "../report/style.ts";
import { UserError } from "../support/errors.ts";
import { pathFrom } from "../support/native-paths.ts";
import type { Flags, Invocation } from "./command.ts";
import { absoluteArgument } from "./targets.ts";

export const dryRunFlag = {
  "dry-run": { type: "boolean", help: "Show the changes as a diff, and write nothing" },
} as const satisfies Flags;

export const settingsFlag = {
  "no-settings": {
    type: "boolean",
    help: "Do not edit other tools' configs after a move; list the edits that they need",
  },
} as const satisfies Flags;

/**
 * Rolls back a change that was interrupted. Call this before opening the workspace, because the config may be
 * one of the missing files.
 */
export async function recoverFirst(
  invocation: Invocation,
  { dryRun = invocation.flags["dry-run"] === true } = {},
): Promise<void> {
  const [only, ...others] = invocation.args;
  const named = only === undefined || others.length > 0 ? [] : [absoluteArgument(invocation.host.cwd, only)];
  const root = [...named, ...possibleRoots(invocation)].find(isInterrupted);
  if (root === undefined) return;
  if (dryRun) {
    throw new UserError("the project is half changed: a change was interrupted, or is still running", {
      help: "`espalier undo` reverts an interrupted change.",
    });
  }
  if (await recover(root))
    invocation.printNotices([{ message: "an earlier change was interrupted, and has now been reverted" }]);
}

/** The folders that may contain this project's undo journal, nearest first. This needs no config. */
export function possibleRoots({ host, flags }: Invocation, start = host.cwd): string[] {
  const roots = flags.config === undefined ? [] : [dirname(absoluteArgument(host.cwd, flags.config))];
  for (let folder = start; ; folder = dirname(folder)) {
    roots.push(folder);
    if (existsSync(join(folder, ".git")) || hasOwnConfig(folder) || folder === dirname(folder)) return roots;
  }
}

/**
 * Opens the workspace. Without a config, the root is the top of the repository, so that importers above the
 * current folder are updated too.
 */
export async function openRepository(invocation: Invocation, opened?: Workspace): Promise<Workspace> {
  const workspace = opened ?? (await invocation.openWorkspace());
  if (workspace.config.source !== "default") return workspace;
  const folders = possibleRoots(invocation);
  const holding = (name: string): string | undefined =>
    folders.find((folder) => existsSync(join(folder, name)));
  const root = holding(".git") ?? holding("package.json") ?? workspace.project.root;
  return root === workspace.project.root ? workspace : invocation.openWorkspace(root);
}

/** Applies a plan and lists its changes or, in a dry run, shows them as a diff. */
export async function carryOut(
  invocation: Invocation,
  plan: Plan,
  { dryRun }: { dryRun: boolean },
): Promise<void> {
  const context = contextFor(invocation, plan.before.root, dryRun);
  const todo = await apply(plan, context);
  const changes = summarize(plan);
  printNotices(invocation, plan.notices, context);
  if (invocation.format === "json") {
    return invocation.printJson({
      schema_version: 1,
      dry_run: dryRun,
      changes,
      notices: plan.notices,
      ...(todo.length > 0 && { todo }),
    });
  }
  const body = dryRun ? await diffOf(plan, context) : changesAsText(changes, context).join("\n");
  printParts(invocation, [
    body,
    context.quiet ? "" : outcomeSentence(changes, dryRun),
    todoAsText(todo, context),
  ]);
}

/** Applies a plan, unless this is a dry run. Returns the steps that are left for the user. */
export async function apply(plan: Plan, { dryRun, displayPath }: FixContext): Promise<string[]> {
  const { todo, lists } = nextSteps(plan, { displayPath, isApplied: !dryRun });
  if (!dryRun) await applyPlan(plan, lists);
  return todo;
}

export function contextFor({ style, flags, host }: Invocation, root: string, dryRun: boolean): FixContext {
  const displayPath = (path: string): string => pathFrom(host.cwd, join(root, path)) || ".";
  return { style, dryRun, quiet: flags.quiet === true, displayPath };
}

export function printNotices(
  invocation: Invocation,
  notices: readonly Notice[],
  { displayPath }: FixContext,
): void {
  invocation.printNotices(
    notices.map((notice) => ({
      ...notice,
      path: notice.path === undefined ? undefined : displayPath(notice.path),
    })),
  );
}

export function printParts({ print }: Invocation, parts: readonly string[]): void {
  print(withoutWorkflowCommands(parts.filter((part) => part !== "").join("\n\n")));
}

export async function diffOf(plan: Plan, { style }: FixContext): Promise<string> {
  return (await import("../report/diff.ts")).formatDiff(plan, style);
}
