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
  /** For a kind that holds other rules. One that is `off` gives undefined. */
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
  /** Tests `paths` and `overrides` alone. */
  matches: PathTest;
  message: string | undefined;
  help: string | undefined;
  policyUrl: string | undefined;
  when: string | undefined;
  scopeFilters: readonly ScopeFilter[];
  gitTrackedOnly: boolean;
  /** The name under which `eslint-disable` comments suppress it. */
  eslintRule: string | undefined;
  /** Selecting nothing is a finding. */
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
  /** One sentence on what the kind demands. */
  summary: string;
  /** Markdown: details and limits. Describe each option on its schema, with `described`. */
  description?: string;
  /** One of the few kinds that the reference and `list --kinds` lead with. It must say `why`. */
  core?: boolean;
  /** What goes wrong without such a rule. */
  why?: string;
  /** For a kind that exists to run one other tool's configs. It is listed last, with what to use instead. */
  peer?: { tool: string; prefer: string };
  /** Without `paths`, an `optional` kind selects everything. */
  paths: "required" | "optional" | "none";
  /** For kinds whose point may be that `paths` matches nothing, so that no notice says it. */
  mayMatchNothing?: boolean;
  options: Entries;
  /** Other names for options or common fields, such as `{ max: "max_lines" }`. The kind sees only the latter. */
  aliases?: Aliases;
  /** Likewise for the keys and words inside the options. */
  innerAliases?: Aliases;
  /** The operations that the rule's `fix` may name, with their arguments. `fix: true` takes the first. */
  fixes?: Record<string, v.ObjectEntries>;
  /** It starts programs: never on a keystroke, from an extended config or in an untrusted checkout. */
  runsCode?: boolean;
  /**
   * Which findings `--changed` keeps: `all`, old ones too, or only those at the paths that were `touched`.
   * By default it keeps the touched ones, and those that the change caused elsewhere.
   */
  keptByChanged?: "all" | "touched" | undefined;
  /** Its findings in a file depend only on that file's imports and the tree's names, so it honours `focus`. */
  byImporter?: boolean;
  /** Its rules import a module of the project, so an extended config or an untrusted checkout cannot hold one. */
  loadsCode?: boolean;
  /** Its findings depend on git's index or history. */
  readsGit?: boolean;
  /** It judges the names and places of files, so `scaffold` creates nothing that it rejects. */
  judgesNames?: boolean;
  /** Its findings lie on imports, so `graph` draws them. */
  judgesImports?: boolean;
  /** With `importScope`: it works on the imports of every language. Otherwise it sees only JavaScript and TypeScript. */
  judgesEveryLanguage?: boolean;
  /** Without `importScope`: it reads only JavaScript and TypeScript. A notice says so if it selects only other code. */
  isOnlyForJavaScript?: boolean;
  /** It reports the imports that reach nothing, so no notice need say that other rules missed them. */
  reportsUnresolvedImports?: boolean;
  /** The text of its findings is code that nothing uses, which an editor shows faded. */
  reportsUnusedCode?: boolean;
  /** Its parts are the project's architecture, by which `graph` groups files. */
  definesArchitecture?: boolean;
  /** It says where each file belongs, so `restructure` takes its settings. */
  arrangesFiles?: boolean;
  /** What `scaffold` makes of it: its shapes, the folder that `paths` names, or the file that its fix creates. */
  scaffolds?: "shapes" | "folder" | "file";
  /** The option that chooses what it looks at in place of `paths`. A nested config confines it to its folder. */
  selectsBy?: string;
  /** The option that names the folder from which its other globs start. */
  anchoredBy?: string;
  /** For a kind whose options decide these. */
  capabilitiesOf?(
    options: OptionsOf<Entries>,
    prepared: Options,
  ): Pick<Kind, "byImporter" | "keptByChanged" | "runsCode">;
  /** The keys of its other options that hold paths or globs which start from the folder of a nested config. */
  pathOptions?: readonly (readonly string[])[];
  examples: readonly Example[];
  /** Checks the options against each other and compiles them, once, at load. */
  prepare?(options: OptionsOf<Entries>, setup: Setup): Awaitable<Options>;
  /** For rules about several paths. */
  check?(context: Context<Options>): Awaitable<Iterable<Finding>>;
  /**
   * For rules that judge each selected file by its own name and contents alone. They share one read, and
   * after an edit only that file is checked again. `path` is filled in.
   */
  checkFile?(file: FileView, context: Context<Options>): Finding | readonly Finding[] | undefined;
  /** For a kind with only `checkFile`: what `check` would pass to `matchedNothing`, judged by the tree's names. */
  idleParts?(context: Context<Options>): string[];
  /** For a kind that can decide on any import, written or not. `why`, `graph` and `allowsImport` ask this. */
  boundary?(options: Options, tree: Tree): BoundaryJudge;
  /** For every kind that reads imports. A notice names the parts whose imports are in a language that is not read. */
  importScope?(options: Options, project: Project): ImportScope;
  /** The globs of the entry points that its options add. `why` asks this. */
  entryPoints?(options: Options): readonly string[];
  /** For a kind whose own options say where it looks: whether they take in a path. `why` asks this. */
  covers?(path: string, context: Context<Options>): boolean;
}

/** The result keeps the names of the options and aliases in its type, from which `defineConfig` gets its own. */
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
