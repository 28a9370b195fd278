// What a language knows about which files are in use, beyond their imports.
import type { Project } from "../project/project.ts";

export interface Usage {
  /** The files that manifests, frameworks, commands and conventions put to use. A file may come more than once. */
  entryPoints(project: Project): readonly EntryPoint[];
  /** Those of some files that people run by hand. It may read them, so it is asked only about files that nothing reaches. */
  executables(project: Project, files: readonly string[]): EntryPoint[];
  /** What a file of any type uses without importing it. */
  loadsOf(project: Project, file: string): Use[];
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
  /** It is in use wherever it lies, and whatever else runs, as a file of type declarations is. */
  readonly isAmbient?: boolean;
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
