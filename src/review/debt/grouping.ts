import type { BaselineEntry } from "../../engine/baseline/file.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { CODE_OWNERS_FILES, codeOwnersOf } from "../../model/project/code-owners.ts";
import type { Project } from "../../model/project/project.ts";
import { UserError } from "../../support/errors.ts";
import { dirname } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { targetOf } from "./items.ts";
import type { Grouping } from "./types.ts";

/** The groups that an entry counts for. It may be in none. */
export type GroupsOf = (entry: BaselineEntry) => readonly string[];

/** `collapse` shortens each folder path to that many segments. */
export function grouper({ project, rules }: Workspace, by: Grouping, collapse: number | undefined): GroupsOf {
  if (by === "rule") return ({ rule }) => [rule];
  if (by === "owner") return ownersIn(project);
  if (by === "target") {
    const byId = new Map(rules.map((rule) => [rule.id, rule]));
    return (entry) => [targetOf(entry, byId.get(entry.rule))].filter((target) => target !== undefined);
  }
  return ({ path }) => {
    if (path === undefined) return [];
    const folder = project.tree.hasFolder(path) ? path : dirname(path);
    return [folder.split("/").slice(0, collapse).join("/") || "."];
  };
}

function ownersIn(project: Project): GroupsOf {
  const owners = codeOwnersOf(project);
  if (!owners) {
    throw new UserError("`--by owner` needs a CODEOWNERS file, and this repository has none", {
      help: `Create ${listed(CODE_OWNERS_FILES, "or")}, or use \`--by folder\`.`,
    });
  }
  for (const line of owners.invalidLines)
    project.notice({
      path: owners.file,
      line,
      message: "GitHub cannot read this line, so it assigns no owner",
    });
  return ({ path }) =>
    path === undefined ? [] : [...new Set(owners.ruleFor(path, project.tree.hasFolder(path))?.owners)];
}
