/** What espalier's config declares explicitly, for the cases that automatic detection misses. */
export interface Declarations {
  /** The ids of the languages that a rule about imports checks, unless the paths of the rule name other languages. */
  readonly languages?: readonly string[];
  /** Folders that every Python file searches first for an absolute import. */
  readonly pythonRoots?: readonly string[];
  /** Maps a specifier, or the start of a specifier, to paths relative to the root. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** Maps a folder to the tsconfig that applies to everything in it. */
  readonly tsconfigs?: Readonly<Record<string, string>>;
  readonly entryPoints?: readonly string[];
  /** `false` turns a framework off. A list has globs for more folders that use the framework, where `.` is the root. */
  readonly frameworks?: Readonly<Record<string, false | readonly string[]>>;
}
