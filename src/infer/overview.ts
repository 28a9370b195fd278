// The overview that `check` prints for a project without a config.
import { LEAST_IN_CLUSTER } from "../analysis/clusters/cluster.ts";
import { importClusters } from "../analysis/clusters/import-clusters.ts";
import { describeFiles, describeImports, manifestOf } from "../analysis/clusters/notices.ts";
import { reachOf } from "../analysis/clusters/reach.ts";
import { brokenImports } from "../model/graph/unresolved.ts";
import { checkWorkspace } from "../engine/check.ts";
import { workspaceOver } from "../engine/workspace.ts";
import { frameworksOf } from "../model/languages/javascript/frameworks/frameworks.ts";
import { roleOf } from "../model/project/roles.ts";
import { isSourceFile } from "../model/languages/javascript/source-files.ts";
import { isSource } from "../model/languages/languages.ts";
import type { Project } from "../model/project/project.ts";
import type { Overview } from "../report/overview.ts";
import { judgedDependencies } from "./health/unused-dependencies.ts";
import { languagesSetting } from "./languages.ts";

/** A rule that has nothing to check is not shown, because "none found" would be misleading. */
const SURVEYED: { kind: string; noun: string; nouns?: string; applies?: (project: Project) => boolean }[] = [
  { kind: "no_cycles", noun: "import cycle" },
  { kind: "no_unresolved_imports", noun: "broken import" },
  { kind: "no_orphans", noun: "unused file" },
  { kind: "no_unused_exports", noun: "unused export", applies: ({ tree }) => tree.files.some(isSourceFile) },
  {
    kind: "no_unused_dependencies",
    noun: "unused dependency",
    nouns: "unused dependencies",
    applies: (project) => judgedDependencies(project).length > 0,
  },
];

/** Fixtures are often broken on purpose. */
const isFixture = (path = ""): boolean => roleOf(path) === "fixture";

/** Returns undefined if the project has no code in a language whose imports espalier reads. */
export async function overviewOf(project: Project): Promise<Overview | undefined> {
  if (!project.tree.files.some(isSource)) return undefined;
  const surveyed = SURVEYED.filter(({ applies }) => applies?.(project) ?? true);
  const workspace = await workspaceOver(project, {
    ...languagesSetting(project),
    rules: surveyed.map(({ kind }) => ({ kind })),
  });
  const { outcomes } = await checkWorkspace(workspace, { baseline: false });
  const frameworks = frameworksOf(project).all.filter(({ folder }) => !isFixture(`${folder}/`));
  return {
    frameworks: [...new Set(frameworks.map(({ framework }) => framework.title))],
    problems: surveyed.map(({ noun, nouns = `${noun}s` }, index) => ({
      noun,
      nouns,
      places: outcomes[index]!.findings.filter(({ path }) => !isFixture(path)),
      isPartial: outcomes[index]!.notices.some(({ path }) => !isFixture(path)),
    })),
    clusters: await describeClusters(project),
  };
}

/** The largest comes first. */
async function describeClusters(project: Project): Promise<string[]> {
  const ofFiles = (await reachOf(project)).clusters.map((cluster) => ({
    paths: cluster.files,
    text: describeFiles(cluster),
  }));
  const ofImports = (await importClusters(project, brokenImports(project))).map((cluster) => ({
    paths: cluster.imports.map(({ from }) => from),
    text: describeImports(cluster, manifestOf(project, cluster)),
  }));
  return [...ofFiles, ...ofImports]
    .filter(({ paths }) => paths.length >= LEAST_IN_CLUSTER && !paths.every((path) => isFixture(path)))
    .sort((a, b) => b.paths.length - a.paths.length)
    .map(({ text }) => text);
}
