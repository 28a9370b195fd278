import { getOrCreate } from "../../support/collections.ts";
import { childPath } from "../../support/paths.ts";
import type { Resolution } from "../types.ts";
import type { Disk } from "./disk.ts";
import type { Mode, Scope } from "./scope.ts";
import { isRelativeSpecifier, withoutQuery } from "./specifiers.ts";

/** A folder that specifiers have led through. It need not exist. */
interface Folder {
  readonly path: string;
  readonly parent: Folder | undefined;
  children: Map<string, Folder> | undefined;
  /** By the last segment of the specifier. */
  answers: Map<string, Resolution> | undefined;
}

/** A relative specifier taken apart. */
interface Route {
  readonly steps: readonly string[];
  /** Empty if only a folder can be meant. */
  readonly name: string;
}

/**
 * What a scope has answered so far. Joining and hashing a whole path for each import would be most of the cost
 * of a graph, so relative specifiers walk a tree of folders instead.
 */
export class Answers {
  readonly scope: Scope;
  readonly #disk: Disk;
  readonly #root: Folder = { path: "", parent: undefined, children: undefined, answers: undefined };
  readonly #routes = new Map<string, Route | null>();
  readonly #named: Record<Mode, Map<string, Resolution>> = { import: new Map(), require: new Map() };

  constructor(scope: Scope, disk: Disk) {
    this.scope = scope;
    this.#disk = disk;
  }

  /** Resolves for the files in one folder. */
  inFolder(path: string): (specifier: string, mode: Mode) => Resolution {
    const folder = path === "" ? this.#root : path.split("/").reduce(childOf, this.#root);
    return (specifier, mode) => {
      const resolution = this.#resolve(folder, specifier, mode);
      if (resolution.target !== "unresolved") return resolution;
      // Tried second, because `?` and `#` are legal in a file's name.
      const bare = withoutQuery(specifier);
      return bare === specifier ? resolution : this.#resolve(folder, bare, mode);
    };
  }

  #resolve(start: Folder, specifier: string, mode: Mode): Resolution {
    let route = this.#routes.get(specifier);
    if (route === undefined) this.#routes.set(specifier, (route = routeOf(specifier)));
    if (route === null)
      return getOrCreate(this.#named[mode], specifier, () => this.scope.resolveName(specifier, mode));

    const { steps, name } = route;
    let folder: Folder | undefined = start;
    for (let index = 0; folder && index < steps.length; index++) {
      folder = steps[index] === ".." ? folder.parent : childOf(folder, steps[index]!);
    }
    if (!folder) return this.scope.resolvePath(this.#disk.join(start.path, specifier), name === "");

    let resolution = folder.answers?.get(name);
    if (!resolution) {
      resolution = this.scope.resolvePath(
        name === "" ? folder.path : childPath(folder.path, name),
        name === "",
      );
      (folder.answers ??= new Map()).set(name, resolution);
    }
    return resolution;
  }
}

function childOf(parent: Folder, name: string): Folder {
  let child = parent.children?.get(name);
  if (!child) {
    child = { path: childPath(parent.path, name), parent, children: undefined, answers: undefined };
    (parent.children ??= new Map()).set(name, child);
  }
  return child;
}

function routeOf(specifier: string): Route | null {
  if (!isRelativeSpecifier(specifier)) return null;
  const segments = specifier.replaceAll("\\", "/").split("/");
  const name = segments.at(-1) === "." || segments.at(-1) === ".." ? "" : segments.pop()!;
  return { steps: segments.filter((step) => step !== "" && step !== "."), name };
}
