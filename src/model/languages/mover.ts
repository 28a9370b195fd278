// What a language does when files move or are edited.
import type { TextEdit } from "../project/change.ts";
import type { Notice } from "../project/notice.ts";
import type { Project } from "../project/project.ts";
import type { DeclarationPlanner } from "./declaration-move.ts";
import type { Span } from "./reference.ts";
import type { Move } from "./relocation.ts";

export interface Mover {
  /** Whether it follows the references in a file. These need not be sources: a stylesheet has references too. */
  follows(project: Project, path: string): boolean;
  /** Gives the function that keeps the references of one such file leading to the same files. */
  follower(move: Move): (file: FileToFollow) => FollowedFile;
  /** What the move changes that no edit can prevent. */
  effectsOf(move: Move): MoveEffects;
  /** Whether a new file at this path could become the target of an import that leads elsewhere today. */
  mayCaptureImports(path: string): boolean;
  /** The files that tools find by their place beside a file, and that therefore move with it. */
  companionsOf(project: Project, file: string): readonly Companion[];
  /** The empty files that must be created with some moves, such as the `__init__.py` of a new folder. */
  emptyFilesFor?(project: Project, moves: readonly { from: string; to: string }[]): readonly string[];
  /** What an edit breaks in one of the language's sources, as a sentence. Only what worked before has to work. */
  damageTo(project: Project, path: string, revision: Revision): string | undefined;
  /** Not every language can move declarations between files. The code for it loads on first use. */
  declarationPlanner?(): Promise<DeclarationPlanner>;
  /** The names of the declarations that a selection in an editor stands for. */
  declarationsAt?(project: Project, path: string, selection: Span): Promise<string[]>;
}

export interface FileToFollow {
  path: string;
  newPath: string;
  text: string;
  /** Its settings, and those of them that were edited or listed already. */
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
  notices: Notice[];
  /** The references that lead somewhere or were dealt with, in order. The rest of the text is searched for mentions. */
  spans: Span[];
}

/** An edit may replace a whole statement. `target` is the old path of the file that it names. */
export type ReferenceEdit = TextEdit & { target?: string | undefined };

/** A reference that no edit can keep as it is. It makes espalier refuse the move. */
export interface BrokenReference {
  /** The old paths of its two ends. */
  path: string;
  target: string | undefined;
  /** The new path of a file that it would lead to instead. */
  obstacle: string | undefined;
  reason: string;
}

export interface MoveEffects {
  notices: Notice[];
  consequences: Consequence[];
}

/** A change in what the program does, such as a new URL for a page. A fix that has one needs `--unsafe`. */
export interface Consequence {
  /** The file's old path. */
  from: string;
  notice: Notice;
}

export interface Companion {
  readonly path: string;
  /** Its place beside a new path of its subject. Undefined if it has none there. */
  beside(subject: string): string | undefined;
}

export interface Revision {
  old: string;
  text: string;
  edits: readonly TextEdit[] | undefined;
}
