// The top-level code of scripts as a graph: each declaration or statement, and the declarations that it uses.
import type { ImportedName } from "../../model/languages/file-facts.ts";
import type { Import } from "../../model/languages/import.ts";
import {
  type Part,
  type TopLevel,
  topLevelOf,
  type Use,
  usesIn,
} from "../../model/languages/javascript/edit/declarations/top-level.ts";
import { exportedNames, originOf } from "../../model/languages/javascript/exports.ts";
import { importedNames, importsOf } from "../../model/languages/javascript/imports.ts";
import { SCRIPT_EXTENSION } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";

/** A name with all its declarations, or a top-level statement that declares nothing. */
export interface Unit {
  /** `file#name`, or `file#2` for the file's third statement. */
  readonly id: string;
  readonly file: string;
  /** Empty for a statement. */
  readonly names: readonly string[];
  readonly parts: readonly Part[];
  readonly isType: boolean;
  readonly uses: ReadonlyMap<string, Use>;
}

export interface FileUnits {
  readonly top: TopLevel;
  /** In the order of the text. */
  readonly units: readonly Unit[];
  readonly declared: ReadonlyMap<string, Unit>;
  /** By the name that the file gives to what it imports. */
  readonly imported: ReadonlyMap<string, { edge: Import; name: ImportedName }>;
}

/** Reads the files of one snapshot on request. */
export class Units {
  readonly project: Project;
  readonly #files = new Map<string, FileUnits | undefined>();
  readonly #exported = new Map<string, Unit[]>();
  readonly #used = new Map<Unit, Unit[]>();

  constructor(project: Project) {
    this.project = project;
  }

  /** Undefined for a component, an asset, or a script with a syntax error. */
  in(file: string): FileUnits | undefined {
    return getOrCreate(this.#files, file, () => readUnits(this.project, file));
  }

  /** The declaration that an exported name refers to. For `*`, the declarations of all exported names. */
  exportedAs(file: string, name: string): readonly Unit[] {
    const key = `${file}#${name}`;
    const known = this.#exported.get(key);
    if (known) return known;
    // Cache the list while it is still empty, because two files can export each other's namespaces.
    const found: Unit[] = [];
    this.#exported.set(key, found);
    const origin = this.project.tree.hasFile(file) ? originOf(this.project, file, name) : undefined;
    const declaring = origin && this.in(origin.file);
    if (origin?.name === "*") {
      for (const each of exportedNames(this.project, origin.file))
        found.push(...this.exportedAs(origin.file, each));
    } else if (declaring) {
      const own = declaring.top.exports.find(({ exported }) => exported === origin.name);
      if (own) found.push(declaring.declared.get(own.local)!);
    }
    return found;
  }

  /** What a top-level name of a file refers to. Empty for a global, or for an import from a package. */
  named(file: string, name: string): readonly Unit[] {
    const { declared, imported } = this.in(file)!;
    const own = declared.get(name);
    if (own) return [own];
    const source = imported.get(name);
    return source?.edge.to === undefined ? [] : this.exportedAs(source.edge.to, source.name.imported);
  }

  /** The declarations whose values a unit uses, when its file loads or later. */
  usedBy(unit: Unit): readonly Unit[] {
    return getOrCreate(this.#used, unit, () =>
      [...unit.uses].flatMap(([name, { asValue }]) => (asValue ? this.named(unit.file, name) : [])),
    );
  }
}

function readUnits(project: Project, file: string): FileUnits | undefined {
  const isScript = SCRIPT_EXTENSION.test(file) && project.tree.hasFile(file);
  const top = isScript ? topLevelOf(project, file) : undefined;
  if (!top) return undefined;
  const declarations = top.declarations.map((each): Unit => ({
    ...each,
    id: `${file}#${each.names[0]}`,
    file,
  }));
  const statements = top.parts
    .filter(({ role }) => role === "statement")
    .map((part, index): Unit => {
      return { id: `${file}#${index}`, file, names: [], parts: [part], isType: false, uses: usesIn([part]) };
    });
  const imported = importsOf(project, file)
    .filter(({ form, isVariant }) => form === "import" && !isVariant)
    .flatMap((edge) =>
      importedNames(project, edge).map((name) => [name.local ?? "", { edge, name }] as const),
    );
  return {
    top,
    units: [...declarations, ...statements].sort((a, b) => a.parts[0]!.node.start - b.parts[0]!.node.start),
    declared: new Map(declarations.flatMap((unit) => unit.names.map((name) => [name, unit] as const))),
    imported: new Map(imported),
  };
}
