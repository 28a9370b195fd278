// Runs a proposed config in memory, so that the evidence is exactly what `check` will find.
import { checkWorkspace } from "../engine/check.ts";
import type { RuleOutcome } from "../engine/run-rules.ts";
import { workspaceOver } from "../engine/workspace.ts";
import type { Project } from "../model/project/project.ts";
import { languagesSetting } from "./languages.ts";
import type { Extension } from "./proposal.ts";

async function tryConfig(project: Project, config: object): Promise<RuleOutcome[]> {
  const workspace = await workspaceOver(project, { version: 1, ...languagesSetting(project), ...config });
  return (await checkWorkspace(workspace, { baseline: false })).outcomes;
}

export function tryPreset(project: Project, url: string, vars?: Extension["vars"]): Promise<RuleOutcome[]> {
  return tryConfig(project, { extends: [vars ? { url, vars } : url] });
}

export async function tryRule(project: Project, rule: object): Promise<RuleOutcome> {
  return (await tryConfig(project, { rules: [rule] }))[0]!;
}

/** Where each finding is, as `path` or `path:line`. */
export function placesOf(outcomes: readonly RuleOutcome[]): string[] {
  return outcomes
    .flatMap(({ findings }) => findings)
    .flatMap(({ path, line }) => (path === undefined ? [] : line === undefined ? path : `${path}:${line}`));
}
