import type { Notice } from "../model/project/notice.ts";
import { describeAbsentFiles } from "../model/project/sparse-checkout.ts";
import { pathFrom } from "../support/native-paths.ts";
import type { ReportScope } from "./scope.ts";
import type { Workspace } from "./workspace.ts";

/** Notices for things that a user might assume were checked, but were not. */
export function uncheckedParts(
  { config, project }: Workspace,
  { paths = [], changed }: ReportScope,
): Notice[] {
  const { tree, root } = project;
  const notices: Notice[] = paths
    .filter((path) => !tree.hasFile(path) && !tree.hasFolder(path) && !tree.symlinks.has(path))
    .map((path) => ({ path, message: "not checked, because it is ignored" }));

  const absent = describeAbsentFiles(project);
  if (absent !== undefined) {
    notices.push({
      message: `${absent}; they are not checked, and the findings in files that depend on them may be wrong`,
    });
  }

  const changedConfig =
    changed && config.files.map((file) => pathFrom(root, file)).find((path) => changed.files.has(path));
  if (changedConfig !== undefined) {
    const message =
      "the rules have changed, but only the changed files were checked. Check everything to see the findings in the other files";
    notices.push({ path: changedConfig, message });
  }
  return notices;
}
