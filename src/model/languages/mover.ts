// What a language does when files move or are edited.
import type { TextEdit } from "../project/change.ts";
import type { Notice } from "../project/notice.ts";
import type { Project } from "../project/project.ts";
import type { DeclarationPlanner } from "./declaration-move.ts";
import type { Span } from "./reference.ts";
import type { Move } from "./relocation.ts";

export interface Mover {
  /**
   * Whether this mover updates the references in a file. The file does not have to be code: a stylesheet has references
   * too.
   */
  follows(project: Project, path: string): boolean;
  /**
   * Returns a function that updates the references in one file, so that they point to the same files after the move.
   */
  follower(move: Move): (file: FileToFollow) => FollowedFile;
  /** The effects of the move that no edit can prevent. */
  effectsOf(move: Move): MoveEffects;
  /** Whether a new file at this path could become the target of an import that now resolves to another file. */
  mayCaptureImports(path: string): boolean;
  /** The files that must move with a file, because tools expect them next to it. Test snapshots are an example. */
  companionsOf(project: Project, file: string): readonly Companion[];
  /** The empty files that must be created with some moves, such as the `__init__.py` of a new folder. */
  emptyFilesFor?(project: Project, moves: readonly { from: string; to: string }[]): readonly string[];
  /** A sentence that says what an edit breaks in a source file. Problems that the file already had are ignored. */
  damageTo(project: Project, path: string, revision: Revision): string | undefined;
  /** Not every language can move declarations between files. The code for it loads on first use. */
  declarationPlanner?(): Promise<DeclarationPlanner>;
  /** The names of the declarations that are selected in an editor. */
  declarationsAt?(project: Project, path: string, selection: Span): Promise<string[]>;
}

export interface FileToFollow {
  path: string;
  newPath: string;
  text: string;
  /** The settings in the file, and the ones among them that were already edited or reported. */
  settings: readonly WrittenSetting[];
  handled: readonly WrittenSetting[];
}

export interface WrittenSetting {
  readonly path: string;
  /** The string that contains the path. */
  readonly holder: Span;
}

export interface FollowedFile {
  edits: ReferenceEdit[];
  broken: BrokenReference[];
  notices: MoveNotice[];
  /**
   * The references that were resolved or otherwise handled, in order. The rest of the text is searched for mentions.
   */
  spans: Span[];
}

/** An edit may replace a whole statement. `target` is the old path of the file that the reference points to. */
export type ReferenceEdit = TextEdit & { target?: string | undefined };

/** A reference that no edit can keep working. espalier refuses a move that causes one. */
export interface BrokenReference {
  /** The old paths of the file that contains the reference, and of its target. */
  path: string;
  target: string | undefined;
  /** The new path of the file that the reference would wrongly point to. */
  obstacle: string | undefined;
  reason: string;
}

export interface MoveEffects {
  notices: MoveNotice[];
  consequences: Consequence[];
}

/** A change in what the program does, such as a new URL for a page. A fix that has one needs `--unsafe`. */
export interface Consequence {
  /** The file's old path. */
  from: string;
  notice: MoveNotice;
}

export interface Companion {
  readonly path: string;
  /** Where the companion goes when its main file moves to `subject`. Undefined if it has no location there. */
  beside(subject: string): string | undefined;
}

export interface Revision {
  old: string;
  text: string;
  edits: readonly TextEdit[] | undefined;
}

/** A notice that may stand for several references in one file. */
export interface MoveNotice extends Notice {
  /** The lines of the references after the first one. */
  readonly otherLines?: readonly number[];
}
