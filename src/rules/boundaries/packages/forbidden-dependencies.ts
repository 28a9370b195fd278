import { workspacePackages } from "../../../model/packages/workspaces.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { isWithin } from "../../../support/paths.ts";
import type { Finding } from "../../../kind/finding.ts";
import { defineKind } from "../../../kind/kind.ts";
import { described, folderGlobs } from "../../../kind/options.ts";
import {
  DEPENDENCY_DESCRIPTION,
  dependencyOptions,
  packageDependencies,
} from "../../../analysis/boundaries/package-dependencies.ts";

const WORKSPACE = { "package.json": '{ "workspaces": ["apps/*", "packages/*"] }\n' };

export default defineKind({
  summary: "Some packages of a workspace may not depend on certain others.",
  why: "A dependency in the wrong direction, such as a library that depends on an application, stops you from building or publishing the packages separately.",
  description: DEPENDENCY_DESCRIPTION,
  paths: "optional",
  options: {
    from: described("The folders of the packages that are restricted.", folderGlobs),
    to: described("The folders of the packages that the restricted packages may not depend on.", folderGlobs),
    ...dependencyOptions,
  },
  examples: [
    {
      rule: { from: "packages/*", to: "apps/*" },
      good: {
        ...WORKSPACE,
        "apps/web/package.json": '{ "name": "web", "dependencies": { "ui": "*" } }\n',
        "packages/ui/package.json": '{ "name": "ui" }\n',
      },
      bad: {
        ...WORKSPACE,
        "apps/web/package.json": '{ "name": "web" }\n',
        "packages/ui/package.json": '{ "name": "ui", "dependencies": { "web": "*" } }\n',
      },
    },
  ],
  covers(path, { project, options }) {
    const isRestricted = matchGlobs(options.from);
    return workspacePackages(project).some(({ folder }) => isRestricted(folder) && isWithin(path, folder));
  },
  check(context) {
    const packages = workspacePackages(context.project);
    const matching = (side: "from" | "to") => {
      const matches = matchGlobs(context.options[side]);
      const found = new Set(packages.filter(({ folder }) => matches(folder)));
      if (found.size === 0 && packages.length > 0) context.matchedNothing(`\`${side}\``);
      return found;
    };
    const [restricted, forbidden] = [matching("from"), matching("to")];
    return packageDependencies(context)
      .filter(({ from, to }) => restricted.has(from) && forbidden.has(to))
      .map((dependency): Finding => ({
        ...dependency.place(),
        message: `the package \`${dependency.from.name}\` may not depend on \`${dependency.to.name}\``,
        help: dependency.isDeclaration
          ? "Remove it from the manifest."
          : "Move the code that you need to a package that both packages may depend on.",
        context: { from: dependency.from.name, to: dependency.to.name },
        identity: { subject: dependency.to.name },
      }));
  },
});
