// Modules that exist only as `declare module "name"`, in the project or in the packages whose types it loads.
import { getOrCreate } from "../../../../../support/collections.ts";
import { dirname, joinPath } from "../../../../../support/paths.ts";
import { isDeclarationFile, isSourceFile } from "../../source-files.ts";
import type { Derivation, Project } from "../../../../project/project.ts";
import { packageNameOf } from "../../../../packages/ecosystems/javascript.ts";
import { type Resolver, resolverOf } from "../resolver.ts";

/** A name that begins with a wildcard or a dot gives files a type; it does not make them exist. */
const DECLARED = /^[ \t]*declare\s+module\s+["']([^"'*.][^"']*)["']/gm;
const REFERENCED = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)["']/gm;
const IMPORTED = /^import\s+["']([^"']+)["']/gm;

export interface AmbientModules {
  readonly names: readonly string[];
  /** Entries such as `some-plugin/client` of packages that are declared but not installed. */
  readonly unread: readonly string[];
}

/** A use of a package's types, with the folder from which the package is looked for. */
interface TypesEntry {
  readonly specifier: string;
  readonly folder: string;
}

class Declarations {
  readonly resolver: Resolver;
  readonly #project: Project;
  readonly #ownNames: string[] = [];
  readonly #referenced: TypesEntry[] = [];
  readonly #known = new Map<string, AmbientModules>();

  constructor(project: Project) {
    this.#project = project;
    this.resolver = resolverOf(project);
    for (const file of project.tree.files.filter((path) => isDeclarationFile(path) && isSourceFile(path))) {
      const text = project.text(file) ?? "";
      this.#ownNames.push(...namesIn(text));
      this.#referenced.push(...packagesIn(text).map((specifier) => ({ specifier, folder: dirname(file) })));
    }
  }

  for(file: string): AmbientModules {
    const tsconfig = this.resolver.tsconfigOf(file);
    const folder = this.resolver.packageOf(file)?.folder ?? "";
    return getOrCreate(this.#known, `${tsconfig?.path}\0${folder}`, () => {
      const listed = tsconfig?.types ?? this.resolver.packages.declaredTypes(folder);
      return this.#read([
        ...listed.map((specifier) => ({ specifier, folder })),
        ...this.#referenced.filter(
          (entry) => this.resolver.packages.nearest(entry.folder)?.folder === folder,
        ),
      ]);
    });
  }

  #read(entries: readonly TypesEntry[]): AmbientModules {
    const files = new Set<string>();
    const unread: string[] = [];
    for (const { specifier, folder } of entries) {
      const file = this.resolver.installedTypes.entry(specifier, folder);
      const name = packageNameOf(specifier) ?? specifier;
      if (file !== undefined) files.add(file);
      else if (name !== specifier && this.resolver.packages.declared(name, folder)) unread.push(specifier);
    }
    const names = [...this.#ownNames];
    for (const file of files) {
      const text = this.#project.text(file) ?? "";
      names.push(...namesIn(text));
      for (const next of this.#loadedBy(file, text)) files.add(next);
    }
    return { names, unread };
  }

  #loadedBy(file: string, text: string): string[] {
    const paths = [...text.matchAll(REFERENCED)]
      .filter(([, sort]) => sort === "path")
      .map((match) => match[2]!);
    const siblings = [...text.matchAll(IMPORTED)]
      .map((match) => match[1]!)
      .filter((path) => path.startsWith("."));
    return [
      ...[...paths, ...siblings].map((path) =>
        this.resolver.installedTypes.at(joinPath(dirname(file), path)),
      ),
      ...packagesIn(text).map((specifier) => this.resolver.installedTypes.entry(specifier, dirname(file))),
    ].filter((path) => path !== undefined);
  }
}

function namesIn(text: string): string[] {
  return Array.from(text.matchAll(DECLARED), (match) => match[1]!);
}

function packagesIn(text: string): string[] {
  const referenced = [...text.matchAll(REFERENCED)]
    .filter(([, sort]) => sort === "types")
    .map((match) => match[2]!);
  const imported = Array.from(text.matchAll(IMPORTED), (match) => match[1]!);
  return [...referenced, ...imported].filter((specifier) => !specifier.startsWith("."));
}

const declarations: Derivation<Declarations> = {
  compute: (project) => new Declarations(project),
  update: (previous, project, { edited }) =>
    previous.resolver === resolverOf(project) && ![...edited].some(isDeclarationFile)
      ? previous
      : new Declarations(project),
};

/** The declared names that a file can import. A name may contain a `*`. */
export function ambientModules(project: Project, file: string): AmbientModules {
  return project.derive(declarations).for(file);
}
