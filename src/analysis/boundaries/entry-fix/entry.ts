import { exportedNames, type Origin, originOf } from "../../../model/languages/javascript/exports.ts";
import { writtenExportsOf } from "../../../model/languages/javascript/read/exports/record.ts";
import { importGraph } from "../../../model/graph/graph.ts";
import type { ImportedName } from "../../../model/languages/file-facts.ts";
import type { Import } from "../../../model/languages/import.ts";
import { isRelativeSpecifier } from "../../../model/languages/javascript/resolve/resolver.ts";
import { specifierFor } from "../../../model/languages/javascript/edit/specifier.ts";
import {
  isComponentFile,
  isDeclarationFile,
  isSourceFile,
  TYPESCRIPT_EXTENSION,
} from "../../../model/languages/javascript/source-files.ts";
import type { Change } from "../../../model/project/change.ts";
import type { Project } from "../../../model/project/project.ts";
import { getOrCreate } from "../../../support/collections.ts";
import { extended } from "../../../model/languages/javascript/edit/editor.ts";
import { attributesOf, statementOf } from "../../../model/languages/javascript/edit/statement.ts";
import { importedNames } from "../../../model/languages/javascript/imports.ts";
import { clausesFor } from "../../../model/languages/javascript/edit/clause.ts";

/** A name that outside code imports from a file inside the module. */
export interface Wanted {
  /** The name that the inner file exports. */
  imported: string;
  /** The name to export from the entry file, if the entry file does not export it yet. */
  name: string;
  origin: Origin;
}

interface Offer {
  name: string;
  typeOnly: boolean;
  /** The change that adds the export to the entry file, if the export is missing. */
  addition?: Change;
  /** The import whose fix, earlier in this pass, adds an export statement that the name should join. */
  after?: Import;
}

const areTypes = (names: readonly ImportedName[]): boolean => names.every(({ typeOnly }) => typeOnly);

const keyOf = ({ file, name }: Origin): string => `${file}\0${name}`;

/** What an entry file exports, and what fixes are about to add. Fixes that need the same name share one addition. */
export class EntryFile {
  readonly #project: Project;
  readonly #path: string;
  readonly #isNew: boolean;
  readonly #names: Set<string>;
  readonly #offers = new Map<string, Offer[]>();
  /** For each export statement that is planned, the import whose fix adds it. */
  readonly #newStatements = new Map<string, Import>();

  /** If `isNew` is set, the file is empty in `project`, and the addition creates it. */
  constructor(project: Project, path: string, isNew = false) {
    this.#isNew = isNew;
    this.#project = project;
    this.#path = path;
    this.#names = exportedNames(project, path);
    for (const name of this.#names) {
      const origin = originOf(project, path, name);
      if (origin) this.#offer(origin, { name, typeOnly: origin.typeOnly });
    }
  }

  offerOf({ imported, origin }: Wanted, needsValue: boolean): Offer | undefined {
    const offers = this.#offers.get(keyOf(origin))?.filter(({ typeOnly }) => !needsValue || !typeOnly) ?? [];
    return offers.find(({ name }) => name === imported) ?? offers[0];
  }

  /** Plans to export names from the target of `edge`. If that is impossible, returns the reason. */
  add(missing: readonly Wanted[], edge: Import): string | undefined {
    const [project, path] = [this.#project, this.#path];
    const text = project.text(path) ?? "";
    const isScript = !isComponentFile(path) && !isDeclarationFile(path);
    const exports = isScript ? writtenExportsOf(project, path) : undefined;
    if (!exports || exports.some(({ system }) => system === "commonjs"))
      return `exports cannot be added to ${path}`;
    if (!isSourceFile(edge.to!)) return `${edge.to} is not code, and ${path} does not export it`;
    const taken = missing.find(({ name }) => name === "default" || this.#names.has(name));
    if (taken)
      return `${path} cannot export it as \`${taken.name}\`, because that name already means something else there`;
    if (missing.some(({ origin }) => origin.typeOnly) && !TYPESCRIPT_EXTENSION.test(path))
      return `${path} is JavaScript, so it cannot export a type`;

    const names = missing.map(({ imported, name, origin }) => ({
      imported,
      local: name,
      typeOnly: origin.typeOnly,
    }));
    const extension = this.#extension(names, edge.to!);
    if (extension) {
      this.#plan(missing, { addition: extension });
      return undefined;
    }

    const own = importGraph(project).importsOf(path);
    const like =
      own.findLast(({ specifier, to }) => isRelativeSpecifier(specifier) && isSourceFile(to ?? "")) ?? edge;
    const specifier = specifierFor(project, path, edge.to!, { like, base: "relative" });
    if (specifier === undefined)
      return `espalier cannot write an import in ${path} that resolves to ${edge.to}`;

    const statement = exportStatement(names, specifier, project.text(like.from)!, like);
    const lineBreak = /\r\n?|\n/.exec(text || project.text(like.from)!)?.[0] ?? "\n";
    const line = /(?:^|[\r\n])$/.test(text) ? statement + lineBreak : lineBreak + statement;
    const addition: Change = this.#isNew
      ? { type: "create", path, content: line }
      : { type: "edit", path, edits: [{ start: text.length, end: text.length, text: line }] };
    const first = getOrCreate(this.#newStatements, `${edge.to}\0${areTypes(names)}`, () => edge);
    this.#plan(missing, { addition, after: first === edge ? undefined : first });
    return undefined;
  }

  /** The change that adds the names to an existing `export { … } from` of the file `to`, if there is one. */
  #extension(names: readonly ImportedName[], to: string): Change | undefined {
    const [project, path] = [this.#project, this.#path];
    for (const edge of importGraph(project).importsOf(path)) {
      const isPlain = edge.to === to && edge.form === "export-from" && !/[?!]/.test(edge.specifier);
      const host = isPlain && attributesOf(project, edge) === "" ? statementOf(project, edge) : undefined;
      if (!host || host.hasComment || host.style.isTypeStatement !== areTypes(names)) continue;
      const edit = extended(host, project.text(path) ?? "", importedNames(project, edge), names);
      if (edit) return { type: "edit", path, edits: [edit] };
    }
    return undefined;
  }

  #plan(missing: readonly Wanted[], how: Pick<Offer, "addition" | "after">): void {
    for (const { name, origin } of missing) {
      this.#names.add(name);
      this.#offer(origin, { name, typeOnly: origin.typeOnly, ...how });
    }
  }

  #offer(origin: Origin, offer: Offer): void {
    getOrCreate(this.#offers, keyOf(origin), () => []).push(offer);
  }
}

/** Uses the same quotes and semicolon as an existing import in `text`. */
function exportStatement(
  names: readonly ImportedName[],
  specifier: string,
  text: string,
  like: Import,
): string {
  const [clause] = clausesFor(names, { keyword: "export", isTypeStatement: areTypes(names), padding: " " });
  const quoted =
    text[like.start - 1] === "'" && !/['\\]/.test(specifier) ? `'${specifier}'` : JSON.stringify(specifier);
  return `${clause} from ${quoted}${text[like.end + 1] === ";" ? ";" : ""}`;
}
