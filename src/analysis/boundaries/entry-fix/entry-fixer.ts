import { originOf } from "../../../model/languages/javascript/exports.ts";
import { importGraph } from "../../../model/graph/graph.ts";
import type { Import } from "../../../model/languages/import.ts";
import { importedNames } from "../../../model/languages/javascript/imports.ts";
import { ImportEditor } from "../../../model/languages/javascript/edit/editor.ts";
import { attributesOf } from "../../../model/languages/javascript/edit/statement.ts";
import { specifierFor } from "../../../model/languages/javascript/edit/specifier.ts";
import type { Change, TextEdit } from "../../../model/project/change.ts";
import type { Project } from "../../../model/project/project.ts";
import { getOrCreate } from "../../../support/collections.ts";
import { listed } from "../../../support/text.ts";
import type { Fix } from "../../../kind/finding.ts";
import { CycleGuard } from "./cycle-guard.ts";
import { EntryFile, type Wanted } from "./entry.ts";

/** A deep import, and the entry file that it should go through. */
export interface Redirect {
  edge: Import;
  entry: string;
}

/** Turns the deep imports of one snapshot into imports of entry files. */
export class EntryFixer {
  readonly #project: Project;
  readonly #redirects: readonly Redirect[];
  readonly #guard: CycleGuard;
  readonly #editor: ImportEditor;
  readonly #entries = new Map<string, EntryFile>();
  #completed: Project | undefined;

  constructor(project: Project, redirects: readonly Redirect[]) {
    this.#project = project;
    this.#redirects = redirects;
    this.#editor = new ImportEditor(project);
    const planned = redirects.flatMap(({ edge, entry }, turn) => [
      { from: edge.from, to: entry, turn },
      { from: entry, to: edge.to!, turn },
    ]);
    this.#guard = new CycleGuard(importGraph(project), planned);
  }

  fix(turn: number): Fix {
    const { edge, entry: path } = this.#redirects[turn]!;
    const isNew = !this.#project.tree.hasFile(path);
    const project = isNew ? this.#withEmptyEntries() : this.#project;
    const { from, to = "" } = edge;
    const names = importedNames(project, edge);
    if (names.length === 0) return { declined: "the import exists only for the side effects of the file" };
    if (names.some(({ imported }) => imported === "*")) return { declined: "the import uses the whole file" };
    if (edge.specifier.includes("?") || attributesOf(project, edge) !== "")
      return { declined: "the import's query or attributes would be lost" };

    const wanted: Wanted[] = [];
    for (const { imported, local = imported } of names) {
      const origin = originOf(project, to, imported);
      if (!origin) return { declined: `the declaration of \`${imported}\` was not found` };
      wanted.push({ imported, name: imported === "default" ? local : imported, origin });
    }
    if (this.#guard.leads(path, from, turn)) return { declined: `importing ${path} would create a cycle` };
    const specifier = specifierFor(project, from, path, { like: edge });
    if (specifier === undefined)
      return { declined: `espalier cannot write an import in ${from} that resolves to ${path}` };

    // One fix creates the file. Fixes that need other names conflict with it, and add their names in the next
    // pass.
    const entry = isNew
      ? new EntryFile(project, path, true)
      : getOrCreate(this.#entries, path, () => new EntryFile(project, path));
    const offerOf = (each: Wanted, i: number) =>
      entry.offerOf(each, !names[i]!.typeOnly && !each.origin.typeOnly);
    const lacking = wanted.filter((each, i) => offerOf(each, i)?.addition ?? !offerOf(each, i));
    if (lacking.length > 0 && (this.#guard.leads(to, path, turn) || this.#guard.leads(to, from, turn)))
      return { declined: `exporting it from ${path} would create a cycle` };
    const missing = new Map(
      wanted.filter((each, i) => !offerOf(each, i)).map((each) => [each.imported, each]),
    );
    const obstacle = missing.size > 0 ? entry.add([...missing.values()], edge) : undefined;
    if (obstacle !== undefined) return { declined: obstacle };

    const offers = wanted.map((each, i) => offerOf(each, i)!);
    const renamed = names.map((each, i) => ({ ...each, imported: offers[i]!.name }));
    const edits = this.#editor.redirect(edge, [{ specifier, to: path, names: renamed }]);
    if (typeof edits === "string") return { declined: edits };
    const additions = new Set(offers.flatMap(({ addition }) => addition ?? []));
    const changes: Change[] = [{ type: "edit", path: from, edits }, ...additions];
    for (const earlier of new Set(offers.flatMap(({ after }) => after ?? []))) {
      const overlaps = ({ start, end }: TextEdit): boolean => start < earlier.end && end > earlier.start;
      if (earlier.from !== from || !edits.some(overlaps)) changes.push(waitFor(project, earlier));
    }
    if (additions.size === 0) return { description: `Import from "${specifier}"`, changes };
    const added = offers.flatMap(({ name, addition }) => (addition ? [`\`${name}\``] : []));
    const description = `Export ${listed(added, "and")} from ${isNew ? "the new file " : ""}${path}, and import from "${specifier}"`;
    return { description, changes, unsafe: true };
  }

  #withEmptyEntries(): Project {
    const missing = (): string[] =>
      [...new Set(this.#redirects.map(({ entry }) => entry))].filter(
        (path) => !this.#project.tree.hasFile(path),
      );
    return (this.#completed ??= this.#project.withChanges(
      missing().map((path) => ({ type: "create", path, content: "" })),
    ));
  }
}

/**
 * An edit that changes nothing, but conflicts with the fix of another import. A fix that contains this edit is
 * retried in the next pass, where it can add its names to the export statement that the other fix wrote.
 */
function waitFor(project: Project, { from, start, end }: Import): Change {
  return { type: "edit", path: from, edits: [{ start, end, text: project.text(from)!.slice(start, end) }] };
}
