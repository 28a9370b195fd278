import { getOrCreate } from "../../../../support/collections.ts";
import type { ImportForm, Resolution } from "../../import.ts";
import type { Context } from "./context.ts";
import type { ResolutionScope } from "./scope.ts";
import { isRelativeSpecifier, meansFolder, otherReadings } from "./specifiers.ts";
import type { Mode } from "./package-entries.ts";
import { frameworksOf } from "../frameworks/frameworks.ts";
import { rewrittenByRegex } from "../frameworks/regex-aliases.ts";
import { toolAliases } from "./aliases.ts";

export type ResolveFrom = (specifier: string, form?: ImportForm) => Resolution;

/** What a scope has answered so far. */
export class ResolutionMemo {
  readonly scope: ResolutionScope;
  readonly #context: Context;
  readonly #hasSuffixes: boolean;
  /** By path, with a slash at its end if only a folder will do. */
  readonly #relative = new Map<string, Resolution>();
  readonly #named: Record<Mode, Map<string, Resolution>> = { import: new Map(), require: new Map() };
  /** Answers that hold unless a tool has an alias. Which tools are in force can differ by folder. */
  readonly #open: Record<Mode, Map<string, Resolution>> = { import: new Map(), require: new Map() };
  readonly #byTools = new Map<object, Map<string, Resolution | undefined>>();
  #latestTools: { folder: string; known: Map<string, Resolution | undefined> } | undefined;

  constructor(scope: ResolutionScope, context: Context) {
    this.scope = scope;
    this.#context = context;
    this.#hasSuffixes = scope.tsconfig?.moduleSuffixes.some((suffix) => suffix !== "") ?? false;
  }

  /** Resolves for the files in one folder. */
  inFolder(folder: string): ResolveFrom {
    const relative = this.#hasSuffixes ? undefined : this.#context.relative;
    return (specifier, form) => {
      const to = relative?.find(folder, specifier);
      if (to !== undefined) return { target: "file", to, packageName: undefined };

      const mode = form === "require" || form === "import-equals" ? "require" : "import";
      const resolution = this.#resolve(folder, specifier, mode);
      if (resolution.target !== "unresolved") return resolution;
      const others = otherReadings(specifier).map((reading) => this.#resolve(folder, reading, mode));
      return others.find(({ target }) => target !== "unresolved") ?? others[0] ?? resolution;
    };
  }

  #resolve(folder: string, specifier: string, mode: Mode): Resolution {
    const named = this.#named[mode];
    let resolution = named.get(specifier);
    if (resolution) return resolution;
    if (isRelativeSpecifier(specifier)) return this.#resolveRelative(folder, specifier);
    const open = this.#open[mode];
    resolution = open.get(specifier);
    if (!resolution) {
      resolution = this.scope.resolveName(specifier, mode);
      const isOpen = this.scope.leavesRoomForAlias(resolution);
      (isOpen ? open : named).set(specifier, resolution);
      if (!isOpen) return resolution;
    }
    return this.#resolveByTools(folder, specifier) ?? resolution;
  }

  #resolveByTools(folder: string, specifier: string): Resolution | undefined {
    if (folder !== this.#latestTools?.folder) {
      const frameworks = frameworksOf(this.#context.project).inForce(folder);
      const known = getOrCreate(this.#byTools, frameworks, () => new Map<string, Resolution | undefined>());
      this.#latestTools = { folder, known };
    }
    return getOrCreate(
      this.#latestTools.known,
      specifier,
      () =>
        this.scope.resolveThrough(toolAliases(this.#context, folder), specifier) ??
        this.#resolveByRegex(folder, specifier),
    );
  }

  #resolveByRegex(folder: string, specifier: string): Resolution | undefined {
    return rewrittenByRegex(frameworksOf(this.#context.project).inForce(folder), specifier)
      .map((to) =>
        "path" in to
          ? this.scope.resolvePath(to.path, false)
          : this.scope.resolveName(to.specifier, "import"),
      )
      .find(({ target }) => target !== "unresolved");
  }

  #resolveRelative(folder: string, specifier: string): Resolution {
    const path = this.#context.disk.join(folder, specifier);
    const asFolder = meansFolder(specifier);
    return getOrCreate(this.#relative, asFolder ? `${path}/` : path, () =>
      this.scope.resolvePath(path, asFolder),
    );
  }
}
