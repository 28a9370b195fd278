import type { Change } from "../../model/project/change.ts";
import {
  deltaOfEvents,
  type DiskEvent,
  existsOnlyInMemory,
  takesBuffer,
  treeAfter,
} from "../../model/project/disk-changes.ts";
import type { Project } from "../../model/project/project.ts";
import type { Tree } from "../../model/project/tree.ts";
import { decode } from "../../support/encoding.ts";

/** How a snapshot differs from an earlier one. */
export interface SnapshotDifference {
  /** The files whose contents may differ, including added and removed files. */
  edited: Set<string>;
  treeChanged: boolean;
  /** True for any change except typing in a buffer. */
  diskChanged: boolean;
}

/** All that has happened since the last snapshot. */
interface Pending {
  events: ReadonlyMap<string, DiskEvent>;
  /** The text of every open buffer. */
  buffers: ReadonlyMap<string, string>;
  /** The buffers that were opened, typed in or closed. */
  touched: ReadonlySet<string>;
  /** Something outside the tree, such as git's index, may have changed what belongs in it. */
  rewalk: boolean;
}

/** The next snapshot: the current disk, with the open buffers on top. */
export function nextSnapshot(
  before: Project,
  pending: Pending,
): { project: Project; difference: SnapshotDifference } {
  const { events, buffers, touched } = pending;
  const disk = deltaOfEvents(before, events);
  const closed = [...touched].filter((path) => !buffers.has(path) && before.isOverlaid(path));
  const edited = new Set([...disk.edited, ...closed]);
  const rewalk =
    pending.rewalk || disk.treeChanged || closed.some((path) => existsOnlyInMemory(before, path));
  const onlyFiles = ![...events.keys()].some(
    (path) => before.tree.hasFolder(path) || before.tree.symlinks.has(path),
  );
  const tree = disk.treeChanged && onlyFiles && !pending.rewalk ? treeAfter(before, edited) : undefined;
  let project = edited.size > 0 || rewalk ? before.refreshed({ edited, treeChanged: rewalk, tree }) : before;

  const writes: Change[] = [];
  for (const [path, content] of buffers) {
    const mayDiffer = touched.has(path) || edited.has(path) || rewalk;
    if (!mayDiffer || !takesBuffer(project, path) || hasText(project, path, content)) continue;
    writes.push({ type: "write", path, content });
    edited.add(path);
  }
  if (writes.length > 0) project = project.withChanges(writes);

  const treeChanged = project.tree !== before.tree;
  if (treeChanged && project.tree !== tree)
    for (const path of filesInOnlyOne(before.tree, project.tree)) edited.add(path);
  return { project, difference: { edited, treeChanged, diskChanged: disk.edited.size > 0 || rewalk } };
}

function hasText(project: Project, path: string, text: string): boolean {
  const bytes = project.tree.hasFile(path) ? project.borrow(path) : undefined;
  return bytes !== undefined && decode(bytes) === text;
}

function filesInOnlyOne(a: Tree, b: Tree): string[] {
  return [...a.files.filter((path) => !b.hasFile(path)), ...b.files.filter((path) => !a.hasFile(path))];
}
