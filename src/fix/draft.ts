import type { TextEdit } from "../model/project/change.ts";
import type { MoveNotice } from "../model/languages/mover.ts";
import { Listings } from "../model/project/disk-entries.ts";
import { Project } from "../model/project/project.ts";
import type { FollowOptions } from "../model/references/moves/follow.ts";
import { lastTransaction } from "./journal/state.ts";
import type { ChangeOf } from "./refusal.ts";

export interface PlanOptions extends FollowOptions {
  /** False leaves a file's snapshots, mocks and variants where they are, and lists them. */
  companions?: boolean;
  /** Refuses to move a file that a tool or framework finds by its name. */
  safeOnly?: boolean;
}

/** A file, a link or an ignored folder that the draft has created, moved or rewritten. */
export interface DraftedFile {
  /** Its path before the first step. */
  origin?: string;
  /** The contents on disk. Set only if the file was rewritten. */
  original?: Buffer;
  bytes?: Buffer;
  /** The edits that turn `original` into `bytes`. Unset if the file was rewritten more than once. */
  edits?: readonly TextEdit[];
}

/** The project before the first step of a draft, and after its latest step. */
export interface Snapshots {
  readonly start: Project;
  readonly current: Project;
}

/** An unfinished plan: the result of all steps so far. Each step returns a new draft. */
export interface Draft {
  /** The files that the rules see. */
  readonly visible: Snapshots;
  /** Also has the files that the config's `ignore` hides, because their imports must keep working too. */
  readonly withIgnored: Snapshots;
  /** Keyed by current path. */
  readonly entries: ReadonlyMap<string, DraftedFile>;
  /** Maps the current path of each moved folder to its original path. */
  readonly folderOrigins: ReadonlyMap<string, string>;
  /** The original paths of the deleted files. */
  readonly deleted: readonly string[];
  readonly notices: readonly MoveNotice[];
  /** Moves that were added automatically, such as the move of a test's snapshot. */
  readonly companions: readonly ChangeOf<"move">[];
  readonly options: PlanOptions;
  readonly listings: Listings;
  readonly lastTransaction: string | undefined;
}

export function startDraft(project: Project, options: PlanOptions = {}): Draft {
  const last = lastTransaction(project.root);
  const whole = withIgnoredFiles(project);
  return {
    visible: { start: project, current: project },
    withIgnored: { start: whole, current: whole },
    entries: new Map(),
    folderOrigins: new Map(),
    deleted: [],
    notices: [],
    companions: [],
    options,
    listings: new Listings(project.root),
    lastTransaction: last,
  };
}

/** The path of a file or folder before the first step. For a new file, returns `path` itself. */
export function pathBefore({ entries, folderOrigins }: Draft, path: string): string {
  return entries.get(path)?.origin ?? folderOrigins.get(path) ?? path;
}

function withIgnoredFiles(project: Project): Project {
  const { root, options, overlay } = project;
  if (options.tree || !options.ignore?.length) return project;
  const whole = new Project(root, { ...options, ignore: ["node_modules"], cache: false });
  if (whole.tree.files.every((path) => project.tree.hasFile(path))) return project;
  const unsaved = [...overlay].flatMap(([path, { bytes }]) => (bytes ? { path, content: bytes } : []));
  return unsaved.length === 0
    ? whole
    : whole.withChanges(unsaved.map((file) => ({ type: "write", ...file })));
}
