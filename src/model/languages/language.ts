// What espalier asks of a language whose imports it reads. The graph, the engine and the fixer know no more than this.
import type { Fact } from "../project/facts.ts";
import type { Project } from "../project/project.ts";
import type { Tree } from "../project/tree.ts";
import type { FileFacts } from "./file-facts.ts";
import type { AskedImport, Cause, Explanation, Import, ImportFilter, Resolution } from "./import.ts";
import type { Mover } from "./mover.ts";
import type { Usage } from "./usage.ts";

export interface Language extends ImportReader {
  /** As the key `languages` of a config spells it. */
  readonly id: string;
  /** As messages spell it. */
  readonly name: string;
  /** Whether a file has a place in the import graph. */
  owns(path: string): boolean;
  /** Whether other files put such a file out of the graph, as `pyvenv.cfg` does. `searchVersion` must follow this. */
  leavesOut?(tree: Tree, path: string): boolean;
  /** What a notice calls such files, if they are the project's own code. */
  readonly leftOutName?: string;
  /** What stands between the name of a package and that of its submodule, if it is not a slash. */
  readonly nameSeparator?: string;
  /** The folder of the package or project that holds a file. By default, that of the nearest package.json. */
  packageFolderOf?(project: Project, file: string): string;
  /** Whether an import is `relative`, `dev`, `undeclared` and so on. Without this, the rules of JavaScript apply. */
  hasSort?(project: Project, edge: AskedImport, sort: string): boolean;
  /** For a language whose facts have no exports: the names that a file offers to its importers. */
  offeredNames?(project: Project, path: string): ReadonlySet<string>;
  /** The message for a broken import. Without this, it is worded for JavaScript. */
  explainUnresolved?(project: Project, edge: Import): Explanation;
  /** Whether such a file is a document, as a page of MDX is. It has imports, but it is not judged as code. */
  isDocument?(path: string): boolean;
  /** Set if only an import can put a file to use. Many unreached files then raise no doubt. */
  readonly loadsNothingByName?: true;
  /** Set if its compiler rejects every cycle of imports, so that a plain `no_cycles` adds nothing. */
  readonly rejectsCycles?: true;
  /** A quick test for the imports that may run when the program starts. It parses nothing. */
  mayRun(project: Project): ImportFilter;
  /** Whether an import that `mayRun` accepts does run, and is not erased by a compiler. It may parse. */
  runs(project: Project, edge: Import): boolean;
  /** Why an import whose target is `unresolved` reaches nothing. */
  causeOf(project: Project, edge: Import): Cause;
  /** The same object for as long as an unresolved import that stays the same also keeps its cause. */
  causesVersion(project: Project): object;
  /** Whether an unresolved import seems to mean a file of the project, by an alias that nothing defines. */
  looksLikeAlias(project: Project, edge: Import): boolean;
  /** The import that `from` would write to reach a file, a folder or `pkg:NAME`. Neither end need exist. */
  importBetween(project: Project, from: string, to: string): Resolution & { specifier: string };
  /** Most checks need neither of these two parts, so they load on first use. */
  usage(): Promise<Usage>;
  mover?(): Promise<Mover>;
}

/** The part of a language that gives the edges of one file. */
export interface ImportReader {
  /** All that one reading of a source finds. */
  readonly facts: Fact<FileFacts>;
  /** Set if the imported names, and whether an import is optional, help to decide its target. */
  readonly resolvesByNames?: true;
  /** Set if specifiers are written without quotes. */
  readonly hasBareSpecifiers?: true;
  /**
   * Set if an import names a folder, and has an edge to each file there that passes this test. The targets of a file
   * then depend on other sources, so they are not stored between runs.
   */
  isImportedWithFolder?(project: Project, file: string): boolean;
  /** The same object for as long as no change can have altered an answer. */
  resolver(project: Project): ImportResolver;
}

export interface ImportResolver {
  /** Where each of a file's imports leads, as numbers of the project's `Targets`. A list gives one edge for each number. */
  targetsOf(file: string, facts: FileFacts): (number | readonly number[])[];
  /** Resolvers with the same version have read the same settings. Only the files of their trees may differ. */
  readonly settingsVersion: object;
  /** Resolvers with the same version differ only on the imports of the `rivalsOf` files that came or went. */
  readonly searchVersion: object;
  /** The files whose importers may lead elsewhere once `path` is added or deleted, as `a.js` for `a.ts`. */
  rivalsOf(path: string): readonly string[];
}
