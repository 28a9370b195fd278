import { getOrCreate } from "../../support/collections.ts";
import { childPath } from "../../support/paths.ts";
import type { ImportForm, Resolution } from "../types.ts";
import type { Context } from "./context.ts";
import type { FilesByStem } from "./lookup.ts";
import { firstGuesses } from "./probe.ts";
import type { Mode, Scope } from "./scope.ts";
import { isRelativeSpecifier, withoutQuery } from "./specifiers.ts";

/** A folder that specifiers have led through. It need not exist. */
interface Folder {
  readonly path: string;
  readonly parent: Folder | undefined;
  children: Map<string, Folder> | undefined;
  /** By the last segment of the specifier. */
  answers: Map<string, Resolution> | undefined;
  files: FilesByStem | undefined;
}

/** A relative specifier taken apart. */
interface Route extends ReturnType<typeof firstGuesses> {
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
  readonly #context: Context;
  readonly #root: Folder = {
    path: "",
    parent: undefined,
    children: undefined,
    answers: undefined,
    files: undefined,
  };
  #lastFolder = this.#root;
  readonly #routes = new Map<string, Route | null>();
  readonly #named: Record<Mode, Map<string, Resolution>> = { import: new Map(), require: new Map() };

  constructor(scope: Scope, context: Context) {
    this.scope = scope;
    this.#context = context;
  }

  /** Resolves for the files in one folder. */
  inFolder(path: string): (specifier: string, form?: ImportForm) => Resolution {
    // Files come in the order of the walk, so most are in the folder of the one before.
    if (this.#lastFolder.path !== path)
      this.#lastFolder = path === "" ? this.#root : path.split("/").reduce(childOf, this.#root);
    const folder = this.#lastFolder;
    return (specifier, form) => {
      const mode = form === "require" || form === "import-equals" ? "require" : "import";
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
    if (route === null) return this.#resolveName(specifier, mode);

    const { steps, name } = route;
    let folder: Folder | undefined = start;
    for (let index = 0; folder && index < steps.length; index++) {
      const step = steps[index]!;
      if (step === "..") folder = folder.parent;
      else if (step !== "." && step !== "") folder = childOf(folder, step);
    }
    if (!folder) return this.scope.resolvePath(this.#context.disk.join(start.path, specifier), name === "");

    let resolution = folder.answers?.get(name);
    if (!resolution) {
      resolution =
        name === ""
          ? this.scope.resolvePath(folder.path, true)
          : (this.#plainFile(folder, route) ?? this.scope.resolvePath(childPath(folder.path, name), false));
      (folder.answers ??= new Map()).set(name, resolution);
    }
    return resolution;
  }

  #resolveName(specifier: string, mode: Mode): Resolution {
    return getOrCreate(this.#named[mode], specifier, () => this.scope.resolveName(specifier, mode));
  }

  /** Most specifiers name a file beside or near the importer, which the folder's own list finds at once. */
  #plainFile(folder: Folder, { stem, extensions }: Route): Resolution | undefined {
    if (this.scope.tsconfig?.moduleSuffixes?.some((suffix) => suffix !== "")) return undefined;
    const namesakes = (folder.files ??= this.#context.filesIn(folder.path)).get(stem);
    if (!namesakes) return undefined;
    // A `.d.ts` has another stem, and comes last among the guesses.
    const extension = extensions.find((guess) => namesakes.some((path) => path.endsWith(guess)));
    const to = extension === undefined ? undefined : namesakes.find((path) => path.endsWith(extension));
    return to === undefined || this.#context.tree.symlinks.has(to)
      ? undefined
      : { target: "file", to, packageName: undefined };
  }
}

function childOf(parent: Folder, name: string): Folder {
  let child = parent.children?.get(name);
  if (!child) {
    child = {
      path: childPath(parent.path, name),
      parent,
      children: undefined,
      answers: undefined,
      files: undefined,
    };
    (parent.children ??= new Map()).set(name, child);
  }
  return child;
}

function routeOf(specifier: string): Route | null {
  if (!isRelativeSpecifier(specifier)) return null;
  const steps = (specifier.includes("\\") ? specifier.replaceAll("\\", "/") : specifier).split("/");
  const last = steps[steps.length - 1];
  const name = last === "." || last === ".." ? "" : steps.pop()!;
  const { stem, extensions } = firstGuesses(name);
  return { steps, name, stem, extensions };
}
