import { type Import, type ImportFilter, namedPath } from "../../model/languages/import.ts";
import { isRelativeSpecifier } from "../../model/languages/javascript/resolve/resolver.ts";
import { isTestOrSample } from "../../model/project/roles.ts";
import { isSource, languageOf } from "../../model/languages/languages.ts";
import type { Tree } from "../../model/project/tree.ts";
import { candidatesFor } from "../../support/patterns/glob-index.ts";
import { dirname, joinPath } from "../../support/paths.ts";
import type { Finding } from "../../kind/finding.ts";
import { atImport, exemptionOptions, type ImportScope } from "../../kind/edges.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { allowOrDeny, described } from "../../kind/options.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import { adjustedGraph } from "../imports/adjusted-graph.ts";
import { type GraphView, graphView, narrows, type WrittenGraph } from "../imports/graph-view.ts";
import type { IgnoredImports } from "../imports/ignored-imports.ts";
import { getOrCreate } from "../../support/collections.ts";
import { promotionHelp } from "./promotion.ts";
import { fixOffers } from "./entry-fix/offers.ts";
import {
  contextOf,
  type Decision,
  type JudgedImport,
  type Boundary,
  type BoundaryJudge,
  type ImportSetting,
} from "../../kind/boundary.ts";
import { causesVersion } from "../../model/graph/unresolved.ts";
import { generatedTarget } from "../../model/languages/javascript/resolve/unresolved/generated.ts";
import type { Project } from "../../model/project/project.ts";

/** The options that every kind of this family takes. */
export const exemptions = {
  ...exemptionOptions("deny"),
  asset_imports: described(
    "With `ignore`, the rule skips imports of files that are not code, such as styles and JSON.",
    allowOrDeny("deny"),
  ),
  test_imports: described(
    "With `ignore`, the rule skips the imports in tests, stories, fixtures and examples.",
    allowOrDeny("deny"),
  ),
};

type Exemptions = OptionsOf<typeof exemptions>;

interface RuleOptions extends Exemptions {
  graph?: WrittenGraph;
  ignored?: IgnoredImports;
}

/** A rule that allows or denies imports: the prepared options of every such kind. */
export class ImportRule {
  readonly graph: WrittenGraph | undefined;
  readonly ignored: IgnoredImports | undefined;
  readonly #exemptions: Exemptions;
  readonly #boundaryFor: (tree: Tree) => Boundary<unknown>;
  /** Keyed by `causesVersion`, which changes when an unresolved import may start or stop being generated code. */
  readonly #clean = new WeakMap<object, CleanEdges>();
  readonly #evaluators = new WeakMap<Tree, Evaluator>();

  constructor(options: RuleOptions, boundaryFor: (tree: Tree) => Boundary<unknown>) {
    this.graph = options.graph;
    this.ignored = options.ignored;
    this.#exemptions = options;
    this.#boundaryFor = boundaryFor;
  }

  /** Snapshots share their tree until a path changes, so this cache survives edits of file contents. */
  on(tree: Tree): Evaluator {
    let evaluator = this.#evaluators.get(tree);
    if (!evaluator) {
      evaluator = new Evaluator(this.#boundaryFor(tree), this.#exemptions);
      this.#evaluators.set(tree, evaluator);
    }
    return evaluator;
  }

  /** Accepts the imports that are neither exempt nor ignored. */
  counts(project: Project): ImportFilter {
    const evaluator = this.on(project.tree);
    return (edge) => !evaluator.exemptionOf(edge) && !this.ignored?.has(edge, project);
  }

  /** The imports of a file that a chain may use. */
  countedImports(view: GraphView): (file: string) => Import[] {
    const counts = this.counts(view.project);
    const known = new Map<string, Import[]>();
    return (file) => getOrCreate(known, file, () => view.importsOf(file).filter(counts));
  }

  /** Undefined if no result can be reused for the next tree. */
  cleanEdges(project: Project): CleanEdges | undefined {
    if (!this.on(project.tree).boundary.goesByPathsAlone) return undefined;
    const version = causesVersion(project);
    if (!this.#clean.has(version)) this.#clean.set(version, new WeakSet());
    return this.#clean.get(version);
  }
}

/** The import lists, one for each file, in which the rule denied nothing. */
type CleanEdges = WeakSet<readonly Import[]>;

interface Denial {
  edge: Import;
  decision: Decision;
  /** Absent if the import points to a forbidden location but does not resolve. */
  finding?: Finding;
}

type Decisions = Map<unknown, Map<unknown, Decision | null>>;

const NO_DENIALS: readonly Denial[] = [];

export class Evaluator implements BoundaryJudge {
  readonly boundary: Boundary<unknown>;
  readonly #exemptions: Exemptions;
  readonly #ignored: IgnoredImports | undefined;
  /** A rule with `graph` must see what the other tool sees, and that tool does not know about generated code. */
  readonly #takesImportsAsWritten: boolean;
  readonly #positions = new Map<string, unknown>();
  readonly #valueDecisions: Decisions = new Map();
  readonly #typeDecisions: Decisions = new Map();
  /** Keyed by a file's list of imports, which the graph keeps until the file is edited. */
  readonly #denials = new WeakMap<readonly Import[], readonly Denial[]>();
  #unmatched: string[] | undefined;

  constructor(boundary: Boundary<unknown>, options: RuleOptions) {
    this.#ignored = options.ignored;
    this.#takesImportsAsWritten = narrows(options.graph);
    this.boundary = boundary;
    this.#exemptions = options;
  }

  exemptionOf({ from, typeOnly, dynamic, to }: JudgedImport): keyof Exemptions | undefined {
    const { type_imports, dynamic_imports, asset_imports, test_imports } = this.#exemptions;
    if (typeOnly && type_imports === "allow") return "type_imports";
    if (dynamic && dynamic_imports === "allow") return "dynamic_imports";
    if (test_imports === "allow" && isTestOrSample(from)) return "test_imports";
    return asset_imports === "allow" && to !== undefined && !isSource(to) ? "asset_imports" : undefined;
  }

  settle(dependency: JudgedImport, setting: ImportSetting): Decision | undefined {
    if (this.#ignored?.has(dependency, setting.project)) return undefined;
    const decision = this.decide(dependency);
    return decision?.refine ? decision.refine(dependency, setting) : decision;
  }

  /** Decides only by the positions of the importer and the target. */
  decide(dependency: JudgedImport, from = this.#positionOf(dependency.from)): Decision | undefined {
    const { typeOnly, packageName } = dependency;
    let to: unknown;
    const isOutside =
      packageName !== undefined || (dependency.to === undefined && this.boundary.judgesEveryImport);
    if (isOutside && this.boundary.packagePositionOf) to = this.boundary.packagePositionOf(dependency);
    else if (dependency.to !== undefined) to = this.#positionOf(dependency.to);
    else return undefined;

    const decisions = typeOnly ? this.#typeDecisions : this.#valueDecisions;
    let known = decisions.get(from);
    if (!known) decisions.set(from, (known = new Map()));
    let decision = known.get(to);
    if (decision === undefined) known.set(to, (decision = this.boundary.decide(from, to, typeOnly) ?? null));
    return decision ?? undefined;
  }

  /** A file that is known to have no denied imports is skipped without calling `selects`. */
  denialsIn(
    file: string,
    edges: readonly Import[],
    selects: PathTest,
    setting: ImportSetting,
    clean?: CleanEdges,
  ): readonly Denial[] {
    const denials = edges.length === 0 || clean?.has(edges) ? NO_DENIALS : this.#denials.get(edges);
    if (denials === NO_DENIALS || !selects(file)) return NO_DENIALS;
    return denials ?? this.#judgeAll(file, edges, setting, clean);
  }

  get unmatched(): readonly string[] {
    return (this.#unmatched ??= this.boundary.unmatched());
  }

  #judgeAll(
    file: string,
    edges: readonly Import[],
    setting: ImportSetting,
    clean?: CleanEdges,
  ): readonly Denial[] {
    let [isUnresolved, isRefined] = [false, false];
    const from = this.#positionOf(file);
    const denials: Denial[] = [];
    for (const written of edges) {
      isUnresolved ||= written.target === "unresolved";
      const edge = this.#takesImportsAsWritten ? written : asIfGenerated(setting.project, written);
      if (this.exemptionOf(edge) || this.#ignored?.has(edge, setting.project)) continue;
      const isLost = isUnresolvedScript(edge) && isRelativeSpecifier(edge.specifier);
      const dependency = isLost ? { ...edge, to: joinPath(dirname(file), edge.specifier) } : edge;
      let decision = this.decide(dependency, from);
      if (decision?.refine) [decision, isRefined] = [decision.refine(dependency, setting), true];
      if (!decision || decision.allowed) continue;
      const isGuess = isLost && !decision.coversUnresolved;
      denials.push({ edge, decision, finding: isGuess ? undefined : findingOf(edge, decision, this) });
    }
    // Do not cache the other decisions: a manifest, an ignore file or the file's text can change them while the
    // imports stay the same.
    if (!isUnresolved && !isRefined) this.#denials.set(edges, denials.length > 0 ? denials : NO_DENIALS);
    if (!isRefined && denials.length === 0) clean?.add(edges);
    return denials;
  }

  #positionOf(path: string): unknown {
    let position = this.#positions.get(path);
    if (position === undefined) this.#positions.set(path, (position = this.boundary.positionOf(path)));
    return position;
  }
}

/** Only in JavaScript does a specifier give a path that can be checked even if no file is there. */
function isUnresolvedScript({ target, isBare, namesFolder }: Import): boolean {
  return target === "unresolved" && !isBare && !namesFolder;
}

/** An import of generated code gets the same decision before and after the generator has run. */
function asIfGenerated(project: Project, edge: Import): Import {
  const to = isUnresolvedScript(edge) ? generatedTarget(project, edge) : undefined;
  return to === undefined ? edge : { ...edge, target: "file", to, packageName: undefined };
}

export function identityOf(dependency: JudgedImport): Finding["identity"] {
  const to = namedPath(dependency);
  return to === undefined ? { subject: dependency.specifier } : { paths: [to] };
}

function findingOf(edge: Import, decision: Decision, judge: BoundaryJudge): Finding {
  const { promotion, message, help } = decision.explain(edge);
  // Compute the advice late: later snapshots reuse the finding, and the imported file may then have other
  // imports.
  const advise: Finding["advise"] = (context) =>
    context ? promotionHelp(context.project, promotion!, judge, help!) : help!;
  return {
    ...atImport(edge),
    message,
    ...(promotion ? { advise } : { help }),
    level: decision.level,
    context: contextOf(edge),
    identity: identityOf(edge),
  };
}

/** Spread this into every kind that allows or denies imports. The kind's `prepare` must return an `ImportRule`. */
export const importRestriction = {
  aliases: { from: "paths" } as const,
  byImporter: true,
  judgesImports: true,
  boundary: (rule: ImportRule, tree: Tree) => rule.on(tree),
  importScope(rule: ImportRule, { tree }: Project): ImportScope {
    const { boundary } = rule.on(tree);
    return {
      includes: boundary.hasPolicyFor?.bind(boundary),
      partsOf: (file) => boundary.partsOf(file),
      targets: boundary.namesTarget?.bind(boundary),
    };
  },
  check: checkImports,
};

function checkImports(context: Context<ImportRule>): Finding[] {
  const { project, rule, focus, selects } = context;
  const graph = adjustedGraph(project, context.options.graph);
  const evaluator = context.options.on(project.tree);
  const findings: Finding[] = [];
  const clean = context.options.cleanEdges(project);
  const withFix = fixOffers(project);
  const view = graphView(project, context.options.graph);
  const isNarrowed = narrows(context.options.graph);

  for (const file of focus?.filter(languageOf) ?? candidatesFor(rule.globs, graph.files)) {
    const stray = evaluator.boundary.stray?.(file);
    if (stray && isSource(file) && selects(file)) findings.push({ path: file, ...stray });
    for (const { edge, decision, finding } of evaluator.denialsIn(
      file,
      graph.importsOf(file),
      selects,
      view,
      clean,
    )) {
      if (isNarrowed && !(view.counts(edge) && view.showsImport(edge))) continue;
      if (decision.waiver?.(edge, project) !== undefined) continue;
      // One import is one finding, even if it resolves to several files.
      const last = findings.at(-1);
      if (edge.isVariant && last?.path === file && last.line === edge.line && last.column === edge.column)
        continue;
      if (finding) findings.push(withFix(finding, edge, decision.entry));
      else context.notice(`\`${edge.specifier}\` points to a forbidden location, but does not resolve`, file);
    }
  }
  if (!focus) for (const part of evaluator.unmatched) context.matchedNothing(part);
  return [...findings, ...unusedIgnores(context)];
}

export function unusedIgnores(context: Context<ImportRule>): Finding[] {
  const { project, options } = context;
  const counts = (edge: Import): boolean => !options.on(project.tree).exemptionOf(edge);
  return options.ignored?.unused(context, adjustedGraph(project, options.graph), counts) ?? [];
}
