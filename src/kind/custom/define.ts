// What the author of a custom rule sees. All paths are relative to the root and use `/`.
import type { Change } from "../../model/project/change.ts";
import type { Level } from "../../kind/finding.ts";

type Globs = string | readonly string[];

export interface RuleDefinition<Options = Record<string, unknown>> {
  /** Names the rule in reports and suppressions. */
  id: string;
  /** One sentence that says what the rule requires, for `explain` and `export-agents-md`. */
  description?: string;
  level?: Level | "off";
  /** Selects `files` and `folders`. By default, all files and folders are selected. */
  paths?: string | string[];
  /** Defaults, which the config overrides key by key. */
  options?: Options;
  check(this: void, context: RuleContext<Options>): void | Promise<void>;
}

export interface RuleContext<Options = Record<string, unknown>> {
  /** The files and folders that the rule's `paths` select. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly options: Options;
  readonly vars: Readonly<Record<string, string>>;
  readonly facts: Readonly<Record<string, unknown>>;
  readonly project: ProjectView;
  /** Built on first use. */
  readonly graph: GraphView;
  report(this: void, finding: RuleFinding): void;
  /** Says that something could not be checked. */
  notice(this: void, message: string, path?: string): void;
}

/** The whole project, with unsaved and planned changes. Read through this, not through `node:fs`. */
export interface ProjectView {
  /** The absolute path of the project. */
  readonly root: string;
  /** The files that match, or all of them. */
  files(globs?: Globs): readonly string[];
  folders(globs?: Globs): readonly string[];
  /** Whether there is such a file or folder. */
  has(path: string): boolean;
  /**
   * Undefined if there is no such file. If the file cannot be read, the result is also undefined, and
   * espalier gives a notice.
   */
  text(path: string): string | undefined;
  /** The ESTree `Program` of a source file, with offsets into `text`. Undefined if it does not parse. */
  syntax(path: string): SyntaxNode | undefined;
}

export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

export interface ImportEdge {
  readonly from: string;
  /** The imported file. Undefined if the import does not resolve to a file. */
  readonly to: string | undefined;
  /** Set for packages and built-ins. */
  readonly packageName: string | undefined;
  readonly specifier: string;
  readonly line: number;
  readonly column: number;
  /** The specifier's offsets in the file's text, inside the quotes. */
  readonly start: number;
  readonly end: number;
  readonly typeOnly: boolean;
  readonly dynamic: boolean;
}

export interface GraphView {
  /** The source files. */
  readonly files: readonly string[];
  /** The imports whose importer and target match, or all imports. */
  imports(filter?: { from?: Globs; to?: Globs }): readonly ImportEdge[];
  /** The imports in a file. */
  importsOf(file: string): readonly ImportEdge[];
  /** The imports that resolve to a file. */
  importersOf(file: string): readonly ImportEdge[];
  /**
   * The files that a file imports directly or indirectly, nearest first. The file itself is included only if
   * it is in a cycle.
   */
  dependenciesOf(file: string): string[];
  /** The files that import a file directly or indirectly, nearest first. */
  dependentsOf(file: string): string[];
  /** The shortest chain of imports from one file to another, if there is one. */
  chain(from: string, to: string): readonly ImportEdge[] | undefined;
  /** The groups of files that all reach each other. */
  cycles(): string[][];
  /** The imported names: `default` for the default export, `*` for everything. */
  namesOf(edge: ImportEdge): string[];
  /** The graph of only the imports that pass a test. */
  where(test: (edge: ImportEdge) => boolean): GraphView;
}

export interface RuleFinding {
  /** Absent for the project as a whole. */
  path?: string;
  line?: number;
  column?: number;
  /** Instead of a line: an import, which also gives the path, or offsets into the text of `path`. */
  at?: ImportEdge | { readonly start: number; readonly end: number };
  /** What is wrong. */
  message: string;
  /** What to do next. */
  help?: string;
  /**
   * Distinguishes the finding from others in the same file, so that the baseline recognises it when the
   * message changes.
   */
  subject?: string;
  fix?: RuleFix;
}

export interface RuleFix {
  /** In the imperative: `Rename to user-card.ts`. */
  description: string;
  /** A `move` needs no extra edits, because espalier rewrites every import. */
  changes: readonly Change[];
  /** It can change what the program does, so it needs `--unsafe`. */
  unsafe?: boolean;
}

export type CustomRule = RuleDefinition & { kind: "custom" };

/**
 * Defines a custom rule. Export it from a module for `kind: custom`, or put it in the `rules` of a JavaScript
 * or TypeScript config.
 */
export function defineRule<Options extends object = Record<string, unknown>>(
  definition: RuleDefinition<Options>,
): CustomRule {
  return { kind: "custom", ...(definition as RuleDefinition) };
}
