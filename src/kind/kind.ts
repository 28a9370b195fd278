import type * as v from "valibot";
import type { Aliases } from "../support/documents/aliases.ts";
import type { Place } from "../support/documents/place.ts";
import type { Project } from "../model/project/project.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Tree } from "../model/project/tree.ts";
import type { BoundaryJudge } from "./boundary.ts";
import type { ImportScope } from "./edges.ts";
import type { FileView } from "./file-view.ts";
import type { Finding, Level } from "./finding.ts";
import type { Environment, FixSetting, RuleSpec, ScopeFilter } from "./rule.ts";
import type { Example } from "./example.ts";

type Awaitable<T> = T | Promise<T>;

export type OptionsOf<Entries extends v.ObjectEntries> = v.InferOutput<
  v.StrictObjectSchema<Entries, undefined>
>;

export interface Setup {
  id: string;
  /** The rule in its config, for errors: `throw setup.place.at("entries", name).error("...")`. */
  place: Place;
  /** The rule's `paths` as a list, exclusions starting with `!`. */
  globs: readonly string[];
  fix: FixSetting | undefined;
  /** The config lets it read files outside the root. */
  mayLeaveRoot: boolean;
  /** For a kind that contains other rules. Returns undefined for a rule that is `off`. */
  buildNested: (spec: RuleSpec) => Promise<Rule | undefined>;
  loadKind: (name: string) => Promise<Kind | undefined>;
}

/** A rule that is ready to run. */
export interface Rule extends Setup {
  spec: RuleSpec;
  kindName: string;
  kind: Kind;
  level: Level;
  /** What the kind's `prepare` returned, or else its validated options. */
  options: unknown;
  /** The level that `overrides` gives a path, if any. */
  levelAt: (path: string) => Level | "off" | undefined;
  /** Tests only `paths` and `overrides`. */
  matches: PathTest;
  message: string | undefined;
  help: string | undefined;
  policyUrl: string | undefined;
  when: string | undefined;
  scopeFilters: readonly ScopeFilter[];
  gitTrackedOnly: boolean;
  /** The name under which `eslint-disable` comments suppress it. */
  eslintRule: string | undefined;
  /** The rule reports a finding if it selects nothing. */
  expectsMatches: boolean;
  /** What its config says about languages: the key `languages`, and whether the config is another tool's. */
  languages?: { listed: readonly string[] | undefined; isTranslated: boolean };
  /** Its findings must not quote the file. */
  isSensitive: boolean;
}

export interface Context<Options> extends Environment {
  project: Project;
  rule: Rule;
  options: Options;
  /** Applies the rule's `paths`, `scope_filter` and `git_tracked_only`. */
  selects: PathTest;
  /** The files and folders that `selects` accepts. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** When set, only findings in these files are wanted, and notices are not. */
  focus: readonly string[] | undefined;
  /** Says that something could not be checked. */
  notice(message: string, path?: string): void;
  /** Says that a part of the rule, such as "the layer `src/app`", matches nothing. Silent for presets. */
  matchedNothing(part: string): void;
  /** Runs a rule from `buildNested`, on the given files or on all. Its notices go to the project. */
  runNested(rule: Rule, files?: readonly string[]): Promise<Finding[]>;
}

export interface Kind<Entries extends v.ObjectEntries = v.ObjectEntries, Options = unknown> {
  /** One sentence that says what the kind requires. */
  summary: string;
  /** Markdown: details and limits. Describe each option on its schema, with `described`. */
  description?: string;
  /** One of the few kinds that come first in the reference and in `list --kinds`. */
  core?: boolean;
  /** What goes wrong without such a rule. Every kind needs this, unless it is a `peer`. */
  why?: string;
  /** For a kind that exists to run one other tool's configs. It is listed last, with what to use instead. */
  peer?: { tool: string; prefer: string };
  /** Without `paths`, an `optional` kind selects everything. */
  paths: "required" | "optional" | "none";
  /** For kinds where `paths` may correctly match nothing. No notice is then given. */
  mayMatchNothing?: boolean;
  options: Entries;
  /**
   * Other names for options or common fields, such as `{ max: "max_lines" }`. The kind receives only
   * `max_lines`. For an option, espalier prints and documents only the alias: see `printedNames`.
   */
  aliases?: Aliases;
  /** The same, for the keys and values inside the options. */
  innerAliases?: Aliases;
  /** The operations that the rule's `fix` may name, with their arguments. `fix: true` takes the first. */
  fixes?: Record<string, v.ObjectEntries>;
  /** The kind starts programs. It never runs on a keystroke, from an extended config, or in an untrusted checkout. */
  runsCode?: boolean;
  /**
   * Which findings `--changed` keeps: `all` (old findings too), or only findings in `touched` paths. By
   * default it keeps the findings in touched paths, and the findings that the change caused elsewhere.
   */
  keptByChanged?: "all" | "touched" | undefined;
  /**
   * The findings in a file depend only on that file's imports and on the tree's paths, so the kind respects
   * `focus`.
   */
  byImporter?: boolean;
  /**
   * Its rules import a module of the project, so they are not allowed in an extended config or an untrusted
   * checkout.
   */
  loadsCode?: boolean;
  /** Its findings depend on git's index or history. */
  readsGit?: boolean;
  /** The kind checks the names and locations of files, so `scaffold` creates nothing that it rejects. */
  judgesNames?: boolean;
  /** Its findings are on imports, so `graph` draws them. */
  judgesImports?: boolean;
  /**
   * With `importScope`: the kind checks the imports of every language. Otherwise it sees only JavaScript and
   * TypeScript.
   */
  judgesEveryLanguage?: boolean;
  /**
   * Without `importScope`: the kind reads only JavaScript and TypeScript. A rule that selects only other code
   * gets a notice.
   */
  isOnlyForJavaScript?: boolean;
  /** The kind reports unresolved imports, so no notice is needed to say that other rules could not check them. */
  reportsUnresolvedImports?: boolean;
  /** The text of its findings is code that nothing uses, so an editor fades it and its fixes run last. */
  reportsUnusedCode?: boolean;
  /** The kind's fixes usually need `--unsafe`, so `check` includes that flag in its advice. */
  hasUnsafeFixes?: boolean;
  /** Its parts are the project's architecture, by which `graph` groups files. */
  definesArchitecture?: boolean;
  /** It says where each file belongs, so `restructure` takes its settings. */
  arrangesFiles?: boolean;
  /** What `scaffold` creates from it: its shapes, the folder that `paths` names, or the file that its fix creates. */
  scaffolds?: "shapes" | "folder" | "file";
  /** The option that selects files instead of `paths`. A nested config limits this option to its own folder. */
  selectsBy?: string;
  /** The option that names the folder from which its other globs start. */
  anchoredBy?: string;
  /** For a kind whose capabilities depend on its options. */
  capabilitiesOf?(
    options: OptionsOf<Entries>,
    prepared: Options,
  ): Pick<Kind, "byImporter" | "keptByChanged" | "runsCode">;
  /** The keys of other options whose paths or globs are relative to the folder of a nested config. */
  pathOptions?: readonly (readonly string[])[];
  examples: readonly Example[];
  /** Checks the options against each other and compiles them, once, at load. */
  prepare?(options: OptionsOf<Entries>, setup: Setup): Awaitable<Options>;
  /** For rules about several paths. */
  check?(context: Context<Options>): Awaitable<Iterable<Finding>>;
  /**
   * For rules that check each selected file only by its own name and contents. Such rules share one read of
   * the file, and after an edit only that file is checked again. The engine fills in `path`.
   */
  checkFile?(file: FileView, context: Context<Options>): Finding | readonly Finding[] | undefined;
  /** For a kind with only `checkFile`: what `check` would pass to `matchedNothing`, based on the tree's paths. */
  idleParts?(context: Context<Options>): string[];
  /** For a kind that can decide on any import, real or hypothetical. `why`, `graph` and `allowsImport` call this. */
  boundary?(options: Options, tree: Tree): BoundaryJudge;
  /** For every kind that reads imports. A notice names the parts whose imports are in a language that is not read. */
  importScope?(options: Options, project: Project): ImportScope;
  /** The globs of the entry points that its options add. `why` asks this. */
  entryPoints?(options: Options): readonly string[];
  /** For a kind whose own options select files: whether they select this path. `why` calls this. */
  covers?(path: string, context: Context<Options>): boolean;
}

/** The result keeps the names of the options and aliases in its type. `defineConfig` derives its type from them. */
export function defineKind<
  const Entries extends v.ObjectEntries,
  Options = OptionsOf<Entries>,
  const Outer extends Aliases = Record<never, never>,
  const Inner extends Aliases = Record<never, never>,
>(
  kind: Kind<Entries, Options> & { aliases?: Outer; innerAliases?: Inner },
): DefinedKind<Entries, Options, Outer, Inner> {
  return kind;
}

type DefinedKind<Entries extends v.ObjectEntries, Options, Outer, Inner> = Omit<
  Kind<Entries, Options>,
  "aliases" | "innerAliases"
> & { aliases?: Outer; innerAliases?: Inner };

/** Kinds by name. Each loads on first use. */
export type KindTable = Record<string, () => Promise<{ default: Kind }>>;
