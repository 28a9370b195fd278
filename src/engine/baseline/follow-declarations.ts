// When code moves to another file, its imports move too, and so must their baseline entries.
import { importGraph } from "../../model/graph/graph.ts";
import type { DeclarationMove } from "../../model/languages/declaration-move.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Change } from "../../model/project/change.ts";
import type { Project } from "../../model/project/project.ts";
import { entryLine, baselineChange, formatBaseline, readBaseline } from "./file.ts";

/** The baseline change, if any, that gives each target file the entries of the imports that moved into it. */
export function followDeclarations(
  before: Project,
  after: Project,
  moves: readonly DeclarationMove[],
): Change[] {
  const entries = readBaseline(after);
  const [earlier, later] = [importGraph(before), importGraph(after)];
  const arrived = new Map<string, (typeof entries)[number]>();
  const left = new Set<string>();
  for (const entry of readBaseline(before)) {
    if (entry.group !== undefined) continue;
    const isMeant = ({ to, packageName, specifier }: Import): boolean =>
      [to, packageName, specifier].some(
        (name) => name !== undefined && (entry.with?.[0] ?? entry.subject) === name,
      );
    for (const { from, to } of moves) {
      if (entry.path !== from || !later.importsOf(to).some(isMeant) || earlier.importsOf(to).some(isMeant))
        continue;
      const copy = { ...entry, path: to };
      arrived.set(entryLine(copy), copy);
      if (!later.importsOf(from).some(isMeant)) left.add(entryLine(entry));
    }
  }
  if (arrived.size === 0) return [];
  const content = formatBaseline([
    ...entries.filter((entry) => !left.has(entryLine(entry))),
    ...arrived.values(),
  ]);
  return [baselineChange(before, content)];
}
