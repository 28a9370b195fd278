import type { TextEdit } from "../model/project/change.ts";
import type { Notice } from "../model/project/notice.ts";
import { Listings } from "../model/project/disk-entries.ts";
import { Project } from "../model/project/project.ts";
import type { FollowOptions } from "../model/references/moves/follow.ts";
import { lastTransaction } from "./journal/state.ts";
import type { ChangeOf } from "./refusal.ts";

export interface PlanOptions extends FollowOptions {
  /** False leaves a file's snapshots, mocks and variants where they are, and lists them. */
  companions?: boolean;
  /** Refuses to move a file that is found by its name. */
  safeOnly?: boolean;
}

/** A file, a link or an ignored folder that the draft has created, moved or rewritten. */
export interface DraftedFile {
  /** Its path before the first step. */
  origin?: string;
  /** Set once it is rewritten. */
  original?: Buffer;
  bytes?: Buffer;
  /** From `original` to `bytes`, as long as one round of edits is all that happened. */
  edits?: readonly TextEdit[];
}

/** The project before the first step of a draft, and after its latest step. */
export interface Snapshots {
  readonly start: Project;
  readonly current: Project;
}

/** A plan in the making: the sum of the steps taken so far. Each step gives a new one. */
export interface Draft {
  /** The files that the rules see. */
  readonly visible: Snapshots;
  /** Also has the files that the config's `ignore` hides, because their imports must keep working too. */
  readonly withIgnored: Snapshots;
  /** By their path now. */
  readonly entries: ReadonlyMap<string, DraftedFile>;
  /** The first paths of the folders that moved, by their path now. */
  readonly folderOrigins: ReadonlyMap<string, string>;
  /** By their first path. */
  readonly deleted: readonly string[];
  readonly notices: readonly Notice[];
  /** The moves that nobody asked for, of files that go with another. */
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

/** Where a file or folder was before the first step. One that a step created has only its own path. */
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
