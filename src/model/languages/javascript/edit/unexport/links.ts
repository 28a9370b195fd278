// Edits the lists of exports, the re-exports, and the imports that nothing needs any more.
import type { ImportDeclaration, Node } from "@oxc-project/types";
import type { Project } from "../../../../project/project.ts";
import type { Import } from "../../../import.ts";
import { mayRun, runs } from "../../erasure.ts";
import { originOf } from "../../exports.ts";
import { importsOf } from "../../imports.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { JAVASCRIPT_EXTENSION } from "../../source-files.ts";
import { nameIn, type Part, type TopLevel } from "../declarations/top-level.ts";
import { listRemoval } from "../removal.ts";
import { attributesOf } from "../statement.ts";
import type { EditDraft } from "./draft.ts";
import { neededLoads } from "./needed-loads.ts";
import type { Remains } from "./remains.ts";

/** An import or export statement that loses some of its names. */
interface Shrinking {
  readonly part: Part;
  readonly entries: readonly Node[];
  readonly kept: readonly Node[];
  readonly edge: Import | undefined;
}

export function editLinks(
  project: Project,
  top: TopLevel,
  unexported: ReadonlySet<string>,
  remains: Remains,
  draft: EditDraft,
): void {
  const edges = importsOf(project, top.path);
  const links = top.parts.flatMap((part): Shrinking | [] => {
    if (part.role !== "link") return [];
    const { statement } = part;
    const entries: readonly Node[] = "specifiers" in statement ? statement.specifiers : [statement];
    const kept = entries.filter((entry) => !goes(entry, unexported, remains));
    const edge = edges.find(({ start }) => start > statement.start && start < statement.end);
    return kept.length < entries.length ? { part, entries, kept, edge } : [];
  });
  const stopping = links.flatMap((link) => (stopsRunning(project, link, remains) ? link.edge! : []));
  const needed = new Set(neededLoads(project, top.path, stopping));

  for (const { part, entries, kept, edge } of links) {
    const { statement } = part;
    const load = edge && needed.has(edge) ? bareImport(project, top, edge) + draft.semicolon : undefined;
    if (kept.length > 0) {
      if (load) draft.replace(part.extent.end, part.extent.end, draft.newline + load);
      if (statement.type === "ImportDeclaration") shrinkImport(top, statement, kept, draft);
      else draft.edits.push(...listRemoval(top.text, entries, (entry) => !kept.includes(entry)));
    } else if (load) draft.replace(statement.start, Math.min(statement.end, part.extent.end), load);
    else draft.remove(part);
  }
}

function goes(entry: Node, unexported: ReadonlySet<string>, remains: Remains): boolean {
  if (entry.type === "ExportDefaultDeclaration") return unexported.has("default");
  if ("exported" in entry) return entry.exported !== null && unexported.has(nameIn(entry.exported));
  const local = localOf(entry);
  return local !== undefined && remains.isIdle(local);
}

function localOf(entry: Node): string | undefined {
  if (entry.type === "TSImportEqualsDeclaration") return entry.id.name;
  return "local" in entry ? nameIn(entry.local) : undefined;
}

/**
 * Whether the statement no longer loads its module. TypeScript erases a statement that has only types left.
 */
function stopsRunning(project: Project, { kept, edge }: Shrinking, remains: Remains): boolean {
  if (!edge || !mayRun(project)(edge) || !runs(project, edge, "are erased")) return false;
  if (JAVASCRIPT_EXTENSION.test(edge.from) || resolverOf(project).tsconfigOf(edge.from)?.keepsImports)
    return kept.length === 0;
  return !kept.some((entry) =>
    entry.type === "ExportSpecifier"
      ? entry.exportKind !== "type" && !originOf(project, edge.from, nameIn(entry.exported))?.typeOnly
      : remains.isUsedAsValue(localOf(entry)!),
  );
}

function bareImport(project: Project, { text }: TopLevel, edge: Import): string {
  return `import ${text.slice(edge.start - 1, edge.end + 1)}${attributesOf(project, edge)}`;
}

/**
 * In `import main, { a, b }` and `import main, * as all`, each of the two halves can be removed separately.
 */
function shrinkImport(
  { text, tree }: TopLevel,
  statement: ImportDeclaration,
  kept: readonly Node[],
  draft: EditDraft,
): void {
  const isRemoved = (entry: Node): boolean => !kept.includes(entry);
  const main = statement.specifiers.find(({ type }) => type === "ImportDefaultSpecifier");
  const others = statement.specifiers.filter((entry) => entry !== main);
  const next = (sign: string, from: number): number => {
    const at = text.indexOf(sign, from);
    const comment = tree.comments.find(({ start, end }) => start <= at && at < end);
    return comment ? next(sign, comment.end) : at;
  };
  const isBraced = others[0]!.type === "ImportSpecifier";
  const lastEnd = others.at(-1)!.end;
  if (others.every(isRemoved)) draft.replace(main!.end, isBraced ? next("}", lastEnd) + 1 : lastEnd);
  else draft.edits.push(...listRemoval(text, others, isRemoved));
  if (main && isRemoved(main)) draft.replace(main.start, isBraced ? next("{", main.end) : others[0]!.start);
}
