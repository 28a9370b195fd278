// For one manifest, the imports, configs and commands that can use its entries.
import { dependencyNames, type Package } from "../../model/packages/package.ts";
import { type PackageSet, packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { ancestors, isWithin } from "../../support/paths.ts";
import { Imported, importedByPackage } from "./imported.ts";
import { settingsIn, settingsInManifest, type Words } from "./words.ts";

/** The files of one package, or the files that are in no package. */
export interface Area {
  readonly owner: Package | undefined;
  /** The names in its manifest. */
  readonly entries: readonly string[];
  readonly imported: Imported;
  /** For each word, the configs and commands that contain it. */
  readonly words: ReadonlyMap<string, readonly Words[]>;
}

export class Surroundings {
  readonly #packages: PackageSet;
  readonly #areas = new Map<Package | undefined, Area & { words: Map<string, Words[]> }>();
  readonly #chains = new Map<Package | undefined, Package[]>();

  constructor(project: Project) {
    this.#packages = packagesOf(project);
    const imported = importedByPackage(project);
    for (const owner of [undefined, ...this.#packages.all]) {
      this.#areas.set(owner, {
        owner,
        entries: owner ? dependencyNames(owner) : [],
        imported: imported.get(owner) ?? new Imported(),
        words: new Map(),
      });
      if (owner) for (const settings of settingsInManifest(owner)) this.#add(owner, settings);
    }
    for (const path of project.tree.files) {
      const settings = settingsIn(project, path);
      if (settings) this.#add(this.#packages.holding(path), settings);
    }
  }

  /** The package's own area, and those of the packages inside it. */
  within({ folder }: Package): Area[] {
    return [...this.#areas.values()].filter(({ owner }) => owner && isWithin(owner.folder, folder));
  }

  /** Nearest first. The last area contains the files that are in no package. */
  above({ folder }: Package): Area[] {
    const owners = ancestors(folder).flatMap((above) => this.#packages.at(above) ?? []);
    return [...owners, undefined].map((owner) => this.#areas.get(owner)!);
  }

  /** The nearest manifest, at or above an area, that makes a package manager install a package. */
  declaring({ owner }: Area, name: string): Package | undefined {
    const chain = getOrCreate(this.#chains, owner, () =>
      (owner ? [owner.folder, ...ancestors(owner.folder)] : []).flatMap(
        (folder) => this.#packages.at(folder) ?? [],
      ),
    );
    return chain.find(
      ({ dependencies: { production, dev, optional } }) =>
        production?.has(name) || dev?.has(name) || optional?.has(name),
    );
  }

  /** A file of another package that imports the name, although no manifest at or above it has an entry. */
  undeclaredImporter(name: string): string | undefined {
    const area = [...this.#areas.values()].find(
      (each) => each.imported.packages.has(name) && !this.declaring(each, name),
    );
    return area?.imported.packages.get(name)![0];
  }

  #add(owner: Package | undefined, settings: Words): void {
    const { words } = this.#areas.get(owner)!;
    for (const word of settings.words) getOrCreate(words, word, () => []).push(settings);
  }
}
