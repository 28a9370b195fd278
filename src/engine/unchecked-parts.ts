import type { Notice } from "../model/project/notice.ts";
import { describeAbsentFiles } from "../model/project/sparse-checkout.ts";
import { pathFrom } from "../support/native-paths.ts";
import type { ReportScope } from "./scope.ts";
import type { Workspace } from "./workspace.ts";

/** Notices for what a user could take to have been checked, and was not. */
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
    notices.push({ message: `${absent}; they are not checked, and what depends on them may be misjudged` });
  }

  const changedConfig =
    changed && config.files.map((file) => pathFrom(root, file)).find((path) => changed.files.has(path));
  if (changedConfig !== undefined) {
    const message =
      "the rules have changed, and only a check of everything shows what they find in other files";
    notices.push({ path: changedConfig, message });
  }
  return notices;
}
