import { getOrCreate } from "../../../../support/collections.ts";
import type { ImportForm, Resolution } from "../../import.ts";
import type { Context } from "./context.ts";
import type { ResolutionScope } from "./scope.ts";
import { isRelativeSpecifier, meansFolder, otherReadings } from "./specifiers.ts";
import type { Mode } from "./package-entries.ts";
import { frameworksOf } from "../frameworks/frameworks.ts";
import { configuredEndings } from "../frameworks/modules.ts";
import { rewrittenByRegex } from "../frameworks/regex-aliases.ts";
import { toolAliases } from "./aliases.ts";
import { UNDECIDED } from "./relative-resolver.ts";

/** Gives the number of the target. */
export type ResolveFrom = (specifier: string, form?: ImportForm) => number;

/** The cached results of a scope, as target numbers. */
export class ResolutionMemo {
  readonly scope: ResolutionScope;
  readonly #context: Context;
  readonly #hasSuffixes: boolean;
  /** Keyed by path, with a trailing slash if the path must be a folder. */
  readonly #relative = new Map<string, number>();
  readonly #named: Record<Mode, Map<string, number>> = { import: new Map(), require: new Map() };
  /** Results that are valid unless a tool has an alias. The active tools can differ from folder to folder. */
  readonly #open: Record<Mode, Map<string, number>> = { import: new Map(), require: new Map() };
  readonly #byTools = new Map<object, Map<string, number | undefined>>();
  #latestTools: { folder: string; known: Map<string, number | undefined> } | undefined;

  constructor(scope: ResolutionScope, context: Context) {
    this.scope = scope;
    this.#context = context;
    this.#hasSuffixes = scope.tsconfig?.moduleSuffixes.some((suffix) => suffix !== "") ?? false;
  }

  /** Resolves for the files in one folder. */
  inFolder(folder: string): ResolveFrom {
    const relative = this.#hasSuffixes ? undefined : this.#context.relative;
    const { targets } = this.#context;
    return (specifier, form) => {
      const file = relative?.find(folder, specifier) ?? UNDECIDED;
      if (file !== UNDECIDED) return file;
      const mode = form === "require" || form === "import-equals" ? "require" : "import";
      const target = this.#resolve(folder, specifier, mode);
      if (!targets.isUnresolved(target)) return target;
      const others = otherReadings(specifier).map((reading) => this.#resolve(folder, reading, mode));
      return (
        others.find((other) => !targets.isUnresolved(other)) ??
        this.#withEnding(folder, specifier, mode) ??
        others[0] ??
        target
      );
    };
  }

  /** A bundler's config may let `./storage` resolve to `storage.browser.js` or `storage/main.js`. */
  #withEnding(folder: string, specifier: string, mode: Mode): number | undefined {
    const { project, targets } = this.#context;
    return configuredEndings(project, folder)
      .map((ending) => this.#resolve(folder, specifier + ending, mode))
      .find((target) => targets.at(target).target === "file");
  }

  #resolve(folder: string, specifier: string, mode: Mode): number {
    const named = this.#named[mode];
    let target = named.get(specifier);
    if (target !== undefined) return target;
    if (isRelativeSpecifier(specifier)) return this.#resolveRelative(folder, specifier);
    const open = this.#open[mode];
    target = open.get(specifier);
    if (target === undefined) {
      const resolution = this.scope.resolveName(specifier, mode);
      const isOpen = this.scope.leavesRoomForAlias(resolution);
      (isOpen ? open : named).set(specifier, (target = this.#context.targets.of(resolution)));
      if (!isOpen) return target;
    }
    return this.#resolveByTools(folder, specifier) ?? target;
  }

  #resolveByTools(folder: string, specifier: string): number | undefined {
    if (folder !== this.#latestTools?.folder) {
      const frameworks = frameworksOf(this.#context.project).resolvingIn(folder);
      const known = getOrCreate(this.#byTools, frameworks, () => new Map<string, number | undefined>());
      this.#latestTools = { folder, known };
    }
    return getOrCreate(this.#latestTools.known, specifier, () => {
      const resolution =
        this.scope.resolveThrough(toolAliases(this.#context, folder), specifier) ??
        this.#resolveByRegex(folder, specifier);
      return resolution && this.#context.targets.of(resolution);
    });
  }

  #resolveByRegex(folder: string, specifier: string): Resolution | undefined {
    return rewrittenByRegex(frameworksOf(this.#context.project).resolvingIn(folder), specifier)
      .map((to) =>
        "path" in to
          ? this.scope.resolvePath(to.path, false)
          : this.scope.resolveName(to.specifier, "import"),
      )
      .find(({ target }) => target !== "unresolved");
  }

  #resolveRelative(folder: string, specifier: string): number {
    const path = this.#context.disk.join(folder, specifier);
    const asFolder = meansFolder(specifier);
    return getOrCreate(this.#relative, asFolder ? `${path}/` : path, () =>
      this.#context.targets.of(this.scope.resolvePath(path, asFolder)),
    );
  }
}
