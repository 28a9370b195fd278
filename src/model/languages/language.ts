// The interface that a language implements so that espalier can read its imports. The graph, the engine and the fixer
// know nothing else about a language.
import type { Fact } from "../project/facts.ts";
import type { Project } from "../project/project.ts";
import type { Tree } from "../project/tree.ts";
import type { FileFacts } from "./file-facts.ts";
import type { AskedImport, Cause, Explanation, Import, ImportFilter, Resolution } from "./import.ts";
import type { Mover } from "./mover.ts";
import type { Usage } from "./usage.ts";

export interface Language extends ImportReader {
  /** The name in the `languages` key of a config, such as `python`. */
  readonly id: string;
  /** The name in messages, such as `Python`. */
  readonly name: string;
  /** Whether a file belongs to this language, and so is part of the import graph. */
  owns(path: string): boolean;
  /**
   * Whether a file that the language owns is excluded from the graph because of another file. For example, `pyvenv.cfg`
   * excludes the Python files of a virtual environment. `searchVersion` must change when this answer changes.
   */
  leavesOut?(tree: Tree, path: string): boolean;
  /** What a notice calls the files that `leavesOut` excludes. Set it if those files are the project's own code. */
  readonly leftOutName?: string;
  /** The separator between the name of a package and the name of a submodule. The default is a slash. */
  readonly nameSeparator?: string;
  /**
   * The folder of the package or project that contains a file. The default is the folder of the nearest package.json.
   */
  packageFolderOf?(project: Project, file: string): string;
  /**
   * Whether an import has a type such as `relative`, `dev` or `undeclared`. The default is the logic for JavaScript.
   */
  hasSort?(project: Project, edge: AskedImport, sort: string): boolean;
  /** The names that other files can import from a file. Only needed if the facts of the language have no exports. */
  offeredNames?(project: Project, path: string): ReadonlySet<string>;
  /** The message for a broken import. The default is the message for JavaScript. */
  explainUnresolved?(project: Project, edge: Import): Explanation;
  /** Whether a file is a document, such as an MDX page. A document has imports, but rules do not check it as code. */
  isDocument?(path: string): boolean;
  /**
   * Set if a file can only be used through an import. A large group of unreached files is then reported as unused,
   * instead of being treated as a sign of an unknown framework.
   */
  readonly loadsNothingByName?: true;
  /**
   * Set if the compiler rejects every import cycle, so that `no_cycles` with default options would find nothing new.
   */
  readonly rejectsCycles?: true;
  /** A quick filter for the imports that may run when the program starts. It must not parse anything. */
  mayRun(project: Project): ImportFilter;
  /** Whether an import that `mayRun` accepts really runs, and is not erased by a compiler. This may parse files. */
  runs(project: Project, edge: Import): boolean;
  /** Why an import with the target `unresolved` could not be resolved. */
  causeOf(project: Project, edge: Import): Cause;
  /** A version token. While it is the same object, `causeOf` gives the same answer for an unchanged import. */
  causesVersion(project: Project): object;
  /** Whether an unresolved import seems to point to a project file through an alias that is not defined. */
  looksLikeAlias(project: Project, edge: Import): boolean;
  /** The import that `from` would need to reach `to`, which is a file, a folder or `pkg:NAME`. Neither has to exist. */
  importBetween(project: Project, from: string, to: string): Resolution & { specifier: string };
  /** Most checks need neither `usage` nor `mover`, so both are loaded on first use. */
  usage(): Promise<Usage>;
  mover?(): Promise<Mover>;
}

/** The part of a language that finds the edges of one file. */
export interface ImportReader {
  /** Reads a source file once, and returns everything that espalier needs to know about it. */
  readonly facts: Fact<FileFacts>;
  /** Set if the target of an import also depends on the imported names, and on whether the import is optional. */
  readonly resolvesByNames?: true;
  /** Set if specifiers are written without quotes. */
  readonly hasBareSpecifiers?: true;
  /**
   * Set if an import names a folder, as in Go. The import gets an edge to each file in the folder that passes this
   * test. The targets of a file then depend on other source files, so they are not cached between runs.
   */
  isImportedWithFolder?(project: Project, file: string): boolean;
  /** Returns the same object until a change in the project may affect how an import resolves. */
  resolver(project: Project): ImportResolver;
}

export interface ImportResolver {
  /**
   * The target of each import of a file, as a number in the project's `Targets`. A list gives one edge for each number.
   */
  targetsOf(file: string, facts: FileFacts): (number | readonly number[])[];
  /**
   * A version token. Two resolvers that share it have read the same settings, such as tsconfig files. Their trees may
   * still contain different files.
   */
  readonly settingsVersion: object;
  /**
   * A version token. Two resolvers that share it give the same results, except for imports of the `rivalsOf` each added
   * or deleted file. For example, after `a.ts` is added, only the importers of files such as `a.js` must be resolved
   * again.
   */
  readonly searchVersion: object;
  /**
   * The files whose importers may resolve to another file once `path` is added or deleted, such as `a.js` for `a.ts`.
   */
  rivalsOf(path: string): readonly string[];
}
