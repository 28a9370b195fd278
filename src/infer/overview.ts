// What a project's code shows before anyone has written a config.
import { checkWorkspace } from "../engine/check.ts";
import { workspaceOver } from "../engine/workspace.ts";
import { frameworksOf } from "../model/languages/javascript/frameworks/frameworks.ts";
import { roleOf } from "../model/project/roles.ts";
import { isSourceFile } from "../model/languages/javascript/source-files.ts";
import type { Project } from "../model/project/project.ts";
import type { Overview } from "../report/overview.ts";

const SURVEYED = [
  { kind: "no_cycles", noun: "import cycle" },
  { kind: "no_unresolved_imports", noun: "broken import" },
  { kind: "no_orphans", noun: "unused file" },
];

/** Undefined for a project without JavaScript. */
export async function overviewOf(project: Project): Promise<Overview | undefined> {
  if (!project.tree.files.some(isSourceFile)) return undefined;
  const workspace = await workspaceOver(project, { rules: SURVEYED.map(({ kind }) => ({ kind })) });
  const { outcomes } = await checkWorkspace(workspace, { baseline: false });
  // Fixtures are often broken on purpose.
  const isFixture = (path = ""): boolean => roleOf(path) === "fixture";
  const frameworks = frameworksOf(project).all.filter(({ folder }) => !isFixture(`${folder}/`));
  return {
    frameworks: [...new Set(frameworks.map(({ framework }) => framework.title))],
    problems: SURVEYED.map(({ noun }, index) => ({
      noun,
      places: outcomes[index]!.findings.filter(({ path }) => !isFixture(path)),
      isPartial: outcomes[index]!.notices.some(({ path }) => !isFixture(path)),
    })),
  };
}
