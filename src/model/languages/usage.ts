// What a language knows about which files are in use, beyond their imports.
import type { Project } from "../project/project.ts";

export interface Usage {
  /** The files that manifests, frameworks, commands and conventions put to use. A file may come more than once. */
  entryPoints(project: Project): readonly EntryPoint[];
  /** Those of some files that people run by hand, or that work just by being compiled. It may read them, so it is asked only about files that nothing reaches. */
  executables(project: Project, files: readonly string[]): EntryPoint[];
  /** What a file of any type uses without importing it. */
  loadsOf(project: Project, file: string): Use[];
  /** What a file may use, by weaker evidence. It is asked only when imports and loads leave some file unreached. */
  mentionsIn?(project: Project, file: string): Mention[];
  /**
   * Groups of files that are probably entry points, such as a folder that is published. Like a broad mention, a group
   * counts only if most of it is otherwise unreached. `isOpen` is true for a file that is not known to be in use.
   */
  likelyEntries?(project: Project, isOpen: (file: string) => boolean): EntryPoint[][];
  /** The URL of an entry point that is a route. */
  urlOf?(project: Project, file: string): string | undefined;
}

/** A file that is in use without being imported. */
export interface EntryPoint {
  readonly file: string;
  /** Completes "it is …", as "a Next.js page" does. */
  readonly reason: string;
  /** It is a test, a story or a config, and no part of the product. */
  readonly isSupport?: boolean;
  /** Its package offers it to other packages, as `main` and `exports` do. */
  readonly isPublished?: boolean;
  /** It is an entry point only because another repository could import it, although nothing says that one does. */
  readonly isImportable?: boolean;
  /** It is in use wherever it lies, and whatever else runs, as a file of type declarations is. */
  readonly isAmbient?: boolean;
}

/** Files that a file names without loading them, as by a path in a string. */
export interface Mention extends Omit<Use, "from" | "to"> {
  readonly files: readonly string[];
  /** A folder is named for many reasons. It counts only if most of its files are otherwise unreached. */
  readonly isBroad?: boolean;
}

/** One file's need of another. */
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
