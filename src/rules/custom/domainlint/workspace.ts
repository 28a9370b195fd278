// The context that domainlint gives its `workspaceRules`.
import { resolve } from "node:path";
import { workspacePackages } from "../../../model/packages/workspaces.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { packageDependencies } from "../../../analysis/boundaries/package-dependencies.ts";
import type { WorkspaceRuleContext } from "../../../kind/custom/domainlint.ts";
import type { Context } from "../../../kind/kind.ts";

export function workspaceContext(
  context: Context<unknown>,
  workspace: { packages: string[]; packageRules: unknown[] },
): Omit<WorkspaceRuleContext, "emitViolation"> {
  const { project } = context;
  const isListed = matchGlobs(workspace.packages);
  const packages = workspacePackages(project)
    .filter(({ folder }) => isListed(folder))
    .map(({ name, folder }) => ({ name, path: resolve(project.root, folder), relPath: folder }));
  const options = { type_imports: "deny", dynamic_imports: "deny" } as const;
  const edges = packageDependencies({ ...context, options })
    .filter(({ from, to }) => isListed(from.folder) && isListed(to.folder))
    .map((dependency) => {
      const { from, to, path, specifier } = dependency;
      const { line = 1, column: col = 1 } = dependency.place();
      return {
        fromPackage: from.folder,
        toPackage: to.folder,
        file: resolve(project.root, path),
        specifier,
        line,
        col,
      };
    });
  return { packages, edges, packageRules: workspace.packageRules };
}
