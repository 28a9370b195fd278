import { exportedNames, type Origin, originOf } from "../../../model/languages/javascript/exports.ts";
import { writtenExportsOf } from "../../../model/languages/javascript/read/exports/record.ts";
import { importGraph } from "../../../model/graph/graph.ts";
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
import { clausesFor } from "../../../model/languages/javascript/edit/clause.ts";

/** A name that an outsider takes from an inner file. */
export interface Wanted {
  /** What the inner file calls it. */
  imported: string;
  /** What the entry is to call it, if it has no name there yet. */
  name: string;
  origin: Origin;
}

interface Offer {
  name: string;
  typeOnly: boolean;
  /** The change that makes the entry export it, if it does not yet. */
  addition?: Change;
}

const keyOf = ({ file, name }: Origin): string => `${file}\0${name}`;

/** What an entry file exports, and what fixes are about to add. Those that need one name share one addition. */
export class EntryFile {
  readonly #project: Project;
  readonly #path: string;
  readonly #isNew: boolean;
  readonly #names: Set<string>;
  readonly #offers = new Map<string, Offer[]>();

  /** A file that `isNew` is empty in `project`, and the addition creates it. */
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

  /** Plans to export names from the file that `edge` leads to. Returns why not, if it cannot be done. */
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
      return `${path} cannot export it as \`${taken.name}\`, since that name means something else there`;
    if (missing.some(({ origin }) => origin.typeOnly) && !TYPESCRIPT_EXTENSION.test(path))
      return `${path} is JavaScript, so it cannot export a type`;

    const own = importGraph(project).importsOf(path);
    const like =
      own.findLast(({ specifier, to }) => isRelativeSpecifier(specifier) && isSourceFile(to ?? "")) ?? edge;
    const specifier = specifierFor(project, path, edge.to!, { like, base: "relative" });
    if (specifier === undefined) return `${path} has no way to name ${edge.to}`;

    const statement = exportStatement(missing, specifier, project.text(like.from)!, like);
    const lineBreak = /\r\n?|\n/.exec(text || project.text(like.from)!)?.[0] ?? "\n";
    const line = /(?:^|[\r\n])$/.test(text) ? statement + lineBreak : lineBreak + statement;
    const addition: Change = this.#isNew
      ? { type: "create", path, content: line }
      : { type: "edit", path, edits: [{ start: text.length, end: text.length, text: line }] };
    for (const { name, origin } of missing) {
      this.#names.add(name);
      this.#offer(origin, { name, typeOnly: origin.typeOnly, addition });
    }
    return undefined;
  }

  #offer(origin: Origin, offer: Offer): void {
    getOrCreate(this.#offers, keyOf(origin), () => []).push(offer);
  }
}

/** With the quotes and the semicolon of an import in `text`. */
function exportStatement(names: readonly Wanted[], specifier: string, text: string, like: Import): string {
  const isTypeStatement = names.every(({ origin }) => origin.typeOnly);
  const [clause] = clausesFor(
    names.map(({ imported, name, origin }) => ({ imported, local: name, typeOnly: origin.typeOnly })),
    { keyword: "export", isTypeStatement, padding: " " },
  );
  const quoted =
    text[like.start - 1] === "'" && !/['\\]/.test(specifier) ? `'${specifier}'` : JSON.stringify(specifier);
  return `${clause} from ${quoted}${text[like.end + 1] === ";" ? ";" : ""}`;
}
