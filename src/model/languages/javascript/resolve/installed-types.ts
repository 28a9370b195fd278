import { childPath, joinPath } from "../../../../support/paths.ts";
import { isDeclarationFile } from "../source-files.ts";
import type { Disk } from "../../../project/disk.ts";
import { strings } from "../../../packages/json.ts";
import type { Packages } from "./packages.ts";
import { exportedTargets } from "./patterns.ts";
import { packageNameOf, typesPackageOf } from "../../../packages/ecosystems/javascript.ts";

/** Finds the declaration files of packages, as `types` in a tsconfig and `/// <reference types>` name them. */
export class InstalledTypes {
  readonly #packages: Packages;
  readonly #disk: Disk;

  constructor(packages: Packages, disk: Disk) {
    this.#packages = packages;
    this.#disk = disk;
  }

  entry(specifier: string, from: string): string | undefined {
    const name = packageNameOf(specifier);
    if (name === undefined) return undefined;
    const subpath = `.${specifier.slice(name.length)}`;
    for (const each of [name, typesPackageOf(name)]) {
      const folder = this.#packages.installed(each, from);
      if (folder === undefined) continue;
      const { exports, types, typings } = this.#packages.at(folder)?.manifest ?? {};
      const named = subpath === "." ? strings(types ?? typings) : [];
      const paths = [...exportedTargets(exports, subpath), ...named, subpath];
      const found = paths.map((path) => this.at(joinPath(folder, path))).find(Boolean);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The declaration file for a path, which may name a script or a folder, or omit its extension. */
  at(path: string): string | undefined {
    const candidates = [
      path,
      path.replace(/\.([cm]?)js$/, ".d.$1ts"),
      `${path}.d.ts`,
      childPath(path, "index.d.ts"),
    ];
    return candidates.find((each) => isDeclarationFile(each) && this.#disk.isFile(each));
  }
}
