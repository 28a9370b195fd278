// Applies checked changes to a draft: to its snapshots, and to its record of what differs from the disk.
import type { Change } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import { ancestors, dirname } from "../support/paths.ts";
import type { Rewritten } from "./contents.ts";
import type { Draft, DraftedFile, Snapshots } from "./draft.ts";
import type { PlannedTree } from "./planned-tree.ts";

export function recordContents(draft: Draft, files: ReadonlyMap<string, Rewritten>): Draft {
  if (files.size === 0) return draft;
  const entries = new Map(draft.entries);
  for (const [path, file] of files) {
    const entry = entries.get(path) ?? { origin: path };
    entries.set(
      path,
      entry.bytes ? { ...entry, bytes: file.bytes, edits: undefined } : { ...entry, ...file },
    );
  }
  const writes = ({ tree }: Project): Change[] =>
    [...files].flatMap(([path, { bytes }]) =>
      tree.hasFile(path) ? { type: "write", path, content: bytes } : [],
    );
  return { ...withChanges(draft, writes), entries };
}

export function recordLayout(draft: Draft, layout: PlannedTree): Draft {
  if (layout.pathChanges.length === 0) return draft;
  const entries = new Map(draft.entries);
  const folderOrigins = new Map(draft.folderOrigins);
  const deleted = [...draft.deleted];
  for (const { from, isFolder } of layout.pathChanges)
    if (from !== undefined) (isFolder ? folderOrigins : entries).delete(from);
  for (const { from, to, isFolder, cause } of layout.pathChanges) {
    if (isFolder) {
      if (from !== undefined && to !== undefined)
        folderOrigins.set(to, draft.folderOrigins.get(from) ?? from);
      continue;
    }
    const entry: DraftedFile =
      cause.type === "create"
        ? { bytes: Buffer.from(cause.content) }
        : (draft.entries.get(from ?? "") ?? { origin: from });
    if (to !== undefined) entries.set(to, entry);
    else if (entry.origin !== undefined) deleted.push(entry.origin);
  }
  return { ...withChanges(draft, (project) => inSequence(project, layout)), entries, folderOrigins, deleted };
}

function withChanges(draft: Draft, changesFor: (project: Project) => Change[]): Draft {
  const advance = ({ start, current }: Snapshots): Snapshots => ({
    start,
    current: current.withChanges(changesFor(current)),
  });
  const withIgnored = advance(draft.withIgnored);
  const ignoresNothing = draft.visible.current === draft.withIgnored.current;
  return { ...draft, withIgnored, visible: ignoresNothing ? withIgnored : advance(draft.visible) };
}

/**
 * A snapshot applies changes one by one, so a file whose target still exists moves to a temporary name first.
 */
function inSequence({ tree }: Project, { pathChanges, vanished }: PlannedTree): Change[] {
  const isLeaf = (path: string): boolean => tree.hasFile(path) || tree.symlinks.has(path);
  const isListed = (path: string): boolean => isLeaf(path) || tree.hasFolder(path);
  const deletions: Change[] = [];
  const departures: Change[] = [];
  const arrivals: Change[] = [];
  for (const { from, to, isFolder, cause } of pathChanges) {
    if (from !== undefined && !isListed(from)) continue;
    if (to === undefined) {
      if (from !== undefined && !isFolder) deletions.push({ type: "delete", path: from });
    } else if (isFolder) arrivals.push({ type: "mkdir", path: to });
    else if (cause.type === "create") arrivals.push({ ...cause, path: to });
    else if (from !== undefined) {
      const stop = isListed(to) || ancestors(to).some(isLeaf) ? `\0${arrivals.length}` : to;
      departures.push({ type: "move", from, to: stop });
      if (stop !== to) arrivals.push({ type: "move", from: stop, to });
    }
  }
  const outermost = [...vanished].filter((folder) => !vanished.has(dirname(folder)));
  return [
    ...deletions,
    ...departures,
    ...outermost.map((path): Change => ({ type: "delete", path })),
    ...arrivals,
  ];
}
