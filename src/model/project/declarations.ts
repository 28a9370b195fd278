/** What espalier's own config says by hand, where detection misses something. */
export interface Declarations {
  /** The ids of the languages that a rule about imports judges, if its paths name no others. */
  readonly languages?: readonly string[];
  /** Folders that every Python file searches first for an absolute import. */
  readonly pythonRoots?: readonly string[];
  /** From a specifier, or the start of one, to paths from the root. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** From a folder to the tsconfig that holds for everything in it. */
  readonly tsconfigs?: Readonly<Record<string, string>>;
  readonly entryPoints?: readonly string[];
  /** False switches one off. Otherwise, globs for more folders that use it; `.` is the root. */
  readonly frameworks?: Readonly<Record<string, false | readonly string[]>>;
}
