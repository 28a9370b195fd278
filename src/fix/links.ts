import type { Notice } from "../model/project/notice.ts";
import { linkText } from "../model/project/disk-entries.ts";
import { dirname, joinPath, toSlashes } from "../support/paths.ts";
import { type Draft, pathBefore } from "./draft.ts";
import type { PlannedTree } from "./planned-tree.ts";

/** A notice for each relative symlink that would no longer point to the same file. */
export function linksLeftBehind(draft: Draft, layout: PlannedTree): Notice[] {
  return [...draft.withIgnored.current.tree.symlinks].flatMap((link) => {
    const path = layout.newPath(link);
    const text = toSlashes(linkText(draft.withIgnored.start.root, pathBefore(draft, link)) ?? "/");
    if (path === undefined || /^(?:\/|\w:)/.test(text)) return [];
    const target = joinPath(dirname(link), text);
    const holds =
      layout.newPath(target) === joinPath(dirname(path), text) &&
      !layout.vanished.has(layout.newPath(target) ?? "");
    return holds ? [] : { path, message: `not updated: the symlink's target \`${text}\` is no longer there` };
  });
}
