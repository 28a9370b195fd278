// What a rule file for domainlint sees. A "key" is a file's absolute path without its last extension.
// A key and a real path are both accepted wherever a file is named.

/** An item of the file's export `rules`. */
export interface Rule {
  name: string;
  check(context: RuleContext): void | Promise<void>;
}

export interface RuleContext {
  graph: DependencyGraph;
  query: GraphQuery;
  /** The settings of domainlint.json. The three folders and `tsconfigPath` are absolute. */
  config: {
    rootDir: string;
    srcDir: string;
    featuresDir: string;
    tsconfigPath: string;
    barrelFiles: string[];
    extensions: string[];
    exclude: string[];
    includeDynamicImports: boolean;
    rulesFile?: string;
    overrides: Record<string, unknown>;
  };
  emitViolation(this: void, violation: RuleResult): void;
}

export interface RuleResult {
  /** By default, `CUSTOM_` and the rule's name in upper case. */
  code?: string;
  file: string;
  /** Lines and columns start at 1. */
  line: number;
  col: number;
  message: string;
}

/** One import, between two keys. */
export interface DependencyEdge {
  from: string;
  to: string;
  importInfo: { specifier: string; line: number; col: number; isDynamic: boolean; isTypeOnly: boolean };
}

export interface DependencyGraph {
  nodes: Set<string>;
  edges: DependencyEdge[];
  adjacencyList: Map<string, Set<string>>;
  /** The real path for each key. */
  normalizedToOriginalPath: Map<string, string>;
}

export interface EdgeQueryResult {
  edges: DependencyEdge[];
  /** Builds one violation for each edge. Pass them to `emitViolation` to report them. */
  violations(code: string, message: string | ((edge: DependencyEdge) => string)): RuleResult[];
}

/** Globs start at the project's folder. */
export interface GraphQuery {
  edgesFrom(glob: string): EdgeQueryResult;
  edgesTo(glob: string): EdgeQueryResult;
  edgesBetween(fromGlob: string, toGlob: string): EdgeQueryResult;
  /** Real paths. */
  filesMatching(glob: string): string[];
  featureOf(file: string): string | null;
  /** The real paths of the files that it imports directly. */
  importsOf(file: string): string[];
  /** The real paths of the files that import it directly. */
  importersOf(file: string): string[];
  /** The keys of all files that it imports directly or indirectly. */
  dependenciesOf(file: string): string[];
  /** The keys of all files that import it directly or indirectly. */
  dependentsOf(file: string): string[];
  dependsOn(from: string, to: string): boolean;
  fanOut(file: string): number;
  fanIn(file: string): number;
}

/** An item of the file's export `workspaceRules`. */
export interface WorkspaceRule {
  name: string;
  check(context: WorkspaceRuleContext): void | Promise<void>;
}

export interface WorkspaceRuleContext {
  /** `path` is absolute, and `relPath` starts at the workspace's root. */
  packages: { name: string; path: string; relPath: string }[];
  /** The imports between packages. A package is named by its `relPath`, and `file` is absolute. */
  edges: {
    fromPackage: string;
    toPackage: string;
    file: string;
    specifier: string;
    line: number;
    col: number;
  }[];
  /** As written in domainlint.json. */
  packageRules: unknown[];
  emitViolation(this: void, violation: RuleResult): void;
}
