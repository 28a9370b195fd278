// What a language knows about which files are in use, beyond their imports.
import type { Project } from "../project/project.ts";

export interface Usage {
  /** The files that manifests, frameworks, commands or conventions use. A file may be listed more than once. */
  entryPoints(project: Project): readonly EntryPoint[];
  /**
   * Which of `files` people run by hand, or take effect just by being compiled. This may read the files, so it is only
   * called with files that nothing else reaches.
   */
  executables(project: Project, files: readonly string[]): EntryPoint[];
  /** What a file of any type uses without importing it. */
  loadsOf(project: Project, file: string): Use[];
  /** What a file may use, based on weaker evidence. Only called when imports and loads leave some file unreached. */
  mentionsIn?(project: Project, file: string): Mention[];
  /**
   * Groups of files that are probably entry points, such as a published folder. Like a broad mention, a group counts
   * only if nothing else reaches most of its files. `isOpen` is true for a file that is not known to be used.
   */
  likelyEntries?(project: Project, isOpen: (file: string) => boolean): EntryPoint[][];
  /** The URL of an entry point that is a route. */
  urlOf?(project: Project, file: string): string | undefined;
}

/** A file that is in use without being imported. */
export interface EntryPoint {
  readonly file: string;
  /** Completes the sentence "it is …". For example: "a Next.js page". */
  readonly reason: string;
  /** The file is a test, a story or a config, and is not part of the product. */
  readonly isSupport?: boolean;
  /** Its package exposes the file to other packages, for example through `main` or `exports`. */
  readonly isPublished?: boolean;
  /** The file is an entry point only because another repository could import it. Nothing shows that one does. */
  readonly isImportable?: boolean;
  /** The file counts as used wherever it is and whatever else runs. A type declaration file is an example. */
  readonly isAmbient?: boolean;
}

/** Files that a file names without loading them, for example with a path in a string. */
export interface Mention extends Omit<Use, "from" | "to"> {
  readonly files: readonly string[];
  /**
   * Set for a folder. Code names folders for many reasons, so it counts only if nothing else reaches most of its files.
   */
  readonly isBroad?: boolean;
}

/** One use of a file by another file. */
export interface Use {
  readonly from: string;
  readonly to: string;
  /** For messages, as in "loaded by a worker's URL". */
  readonly via: string;
  /** The path, the start of a glob, or the name, as it is written. */
  readonly specifier: string;
  /** Its offset in the text of `from`. */
  readonly start: number;
}
