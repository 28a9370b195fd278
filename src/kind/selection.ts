import { trackedPaths } from "../model/project/tracked-files.ts";
import type { Project } from "../model/project/project.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Finding } from "./finding.ts";
import type { Rule } from "./kind.ts";

/** The test for the paths that a rule checks. A filter that fails is added to `failures`, and keeps no path. */
export async function selectionOf(rule: Rule, project: Project, failures: Finding[] = []): Promise<PathTest> {
  const tests = [rule.matches];
  for (const filter of rule.scopeFilters) {
    const test = filter.testFor(project);
    if (typeof test !== "function") failures.push(test);
    tests.push(typeof test === "function" ? test : () => false);
  }
  const isJudged =
    rule.kind.importScope && (await import("./judged-languages.ts")).judgedFiles(rule, project);
  if (isJudged) tests.push(isJudged);
  if (rule.gitTrackedOnly) tests.push(await isTracked(project));
  return tests.length === 1 ? rule.matches : (path) => tests.every((test) => test(path));
}

async function isTracked(project: Project): Promise<PathTest> {
  const paths = trackedPaths(project);
  if (!paths)
    project.notice({
      message: "this is not a git repository, so rules with `git_tracked_only` see no files",
    });
  return (path) => paths?.has(path) ?? false;
}
