import { environmentOf, ruleApplies } from "../config/conditions.ts";
import { importGraph } from "../model/graph/graph.ts";
import { type Import, namedPath, oncePerImport } from "../model/languages/import.ts";
import { shortestPath } from "../model/graph/queries.ts";
import { ruleCovers } from "./run-rules.ts";
import { isWithin } from "../support/paths.ts";
import { allowsImport, type ImportVerdict, partsOf } from "./allows-import.ts";
import type { Part } from "../kind/boundary.ts";
import { type ExportCount, exportCounts } from "./why-exported.ts";
import { accountOfUse, type UseAccount } from "./why-in-use.ts";
import type { Rule } from "../kind/kind.ts";
import type { Project } from "../model/project/project.ts";
import { checkWorkspace } from "./check.ts";
import type { Workspace } from "./workspace.ts";

export interface ChainLink {
  from: string;
  /** In Go, a folder. Null for a package or an unresolved import. */
  to: string | null;
  specifier: string;
  line: number;
  /** Set if the import takes only types, so that it is gone when the program runs. */
  type_only?: true;
}

export interface PathAccount {
  path: string;
  /** Set for a path that does not exist yet. */
  planned?: {
    /** What the rules about names would report. */
    findings: { rule: string; message: string }[];
  };
  /** For each rule that orders the project: the other parts that this path may import. */
  may_import: { rule: string; parts: string[] }[];
  parts: (Part & { rule: string })[];
  /** The active rules that check the path. */
  rules: { id: string; kind: string; level: string }[];
  /** For a folder, the imports that leave it and enter it. */
  imports: ChainLink[];
  importers: ChainLink[];
  /** Null for a file that no entry point leads to. Missing for a folder, and where there is no entry point. */
  in_use?: UseAccount | null;
  /** Missing for a folder. */
  exports?: ExportCount[];
}

export interface ConnectionAccount extends ImportVerdict {
  from: string;
  to: string;
  /** The shortest chain of imports, or null. */
  chain: ChainLink[] | null;
}

const stepOf = ({ from, to, namesFolder, specifier, line, typeOnly }: Import): ChainLink => ({
  from,
  to: namedPath({ to, namesFolder }) ?? null,
  specifier,
  line,
  ...(typeOnly && { type_only: true }),
});

/** For a path that exists only in the workspace's memory, as an empty file or folder. */
export async function accountOfPlannedPath(workspace: Workspace, path: string): Promise<PathAccount> {
  const rules = workspace.rules.filter(({ kind }) => kind.judgesNames);
  const { outcomes } = await checkWorkspace({ ...workspace, rules }, { baseline: false, runCode: false });
  const findings = outcomes.flatMap(({ rule, findings: found }) =>
    found
      .filter((finding) => finding.path && isWithin(path, finding.path))
      .map(({ message }) => ({ rule: rule.id, message })),
  );
  return { ...(await accountOfPath(workspace, path)), planned: { findings }, in_use: undefined };
}

function allowedTargets(
  { id, kind, options }: Rule,
  { tree }: Project,
  path: string,
): PathAccount["may_import"] {
  const architecture = kind.boundary?.(options, tree).boundary.architecture?.();
  const own = new Set(architecture?.nodes.filter(({ contains }) => contains(path)).map(({ name }) => name));
  if (!architecture || own.size === 0) return [];
  const parts = architecture.edges
    .filter(({ from }) => own.has(from))
    .map(({ to, condition }) => (condition === undefined ? to : `${to} (${condition})`));
  return [{ rule: id, parts }];
}

export async function accountOfPath(workspace: Workspace, path: string): Promise<PathAccount> {
  const { config, project } = workspace;
  const environment = await environmentOf(config, project, false);
  const rules: PathAccount["rules"] = [];
  for (const rule of workspace.rules) {
    const applies = (await ruleApplies(rule, environment)) === true;
    if (applies && (await ruleCovers(rule, path, project, environment)))
      rules.push({ id: rule.id, kind: rule.kindName, level: rule.level });
  }
  const holds = (file: string | undefined): boolean => file !== undefined && isWithin(file, path);
  const { imports } = importGraph(project);
  const placed = await partsOf(workspace, path);
  return {
    path,
    may_import: placed.flatMap(({ rule }) => allowedTargets(rule, project, path)),
    parts: placed.flatMap(({ rule, parts }) => parts.map((part) => ({ ...part, rule: rule.id }))),
    rules,
    imports: oncePerImport(imports.filter(({ from, to }) => holds(from) && !holds(to))).map(stepOf),
    importers: oncePerImport(imports.filter(({ from, to }) => holds(to) && !holds(from))).map(stepOf),
    in_use: project.tree.hasFile(path) ? await accountOfUse(project, workspace.rules, path) : undefined,
    exports: project.tree.hasFile(path) ? await exportCounts(project, workspace.rules, path) : undefined,
  };
}

/** Either path may be a folder: the chain then runs from any file in the one to any file in the other. */
export async function accountOfConnection(
  workspace: Workspace,
  from: string,
  to: string,
): Promise<ConnectionAccount> {
  const graph = importGraph(workspace.project);
  const leaving = graph.imports.filter((edge) => isWithin(edge.from, from));
  const chain = shortestPath(
    from,
    (file) => isWithin(file, to),
    (file) => (file === from ? leaving : graph.importsOf(file)),
  );
  // An existing import is checked as it is written, because a rule may exempt type-only or dynamic imports.
  const direct = chain?.length === 1 ? chain[0] : undefined;
  const verdict = await allowsImport(workspace, direct?.from ?? from, direct?.to ?? to, direct);
  return { from, to, chain: chain?.map(stepOf) ?? null, ...verdict };
}
