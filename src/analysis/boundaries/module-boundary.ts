import type { Project } from "../../model/project/project.ts";
import type { Tree } from "../../model/project/tree.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import { candidatesFor } from "../../support/patterns/glob-index.ts";
import { pathsBelow } from "../../support/sorted-paths.ts";
import {
  basename,
  childPath,
  dirname,
  extname,
  isAboveRoot,
  isWithin,
  relativePath,
} from "../../support/paths.ts";
import type { Ungroup } from "../groups.ts";
import type { Architecture, Decision, JudgedImport, Boundary, Part, Wording } from "../../kind/boundary.ts";
import type { PathPattern, PatternIndex } from "../../support/patterns/path-pattern.ts";
import { promotionAdvice, SHARED_NAME } from "./promotion.ts";
import { publisherOf } from "./published.ts";

interface NamedModules {
  pattern: PathPattern;
}

export interface ModuleOptions {
  /** Undefined when index files alone decide which folders are modules. */
  named: { entries: readonly NamedModules[]; index: PatternIndex<NamedModules> } | undefined;
  mayBeModule: PathTest;
  indexPattern: RegExp;
  isPublic: PathTest | undefined;
  judged: { globs: readonly string[]; test: PathTest } | undefined;
}

interface ModulePosition {
  /** The modules that contain a file, outermost first. */
  modules: readonly string[];
  /** Those of the `modules` that make the file public. */
  offeredBy: readonly string[];
  isJudged: boolean;
}

/** Each extension for a new entry file, with the extensions in the module that select it. */
const NEW_ENTRY_EXTENSIONS: readonly (readonly [string, readonly string[]])[] = [
  [".ts", [".ts", ".tsx"]],
  [".mts", [".mts"]],
  [".mjs", [".mjs"]],
  [".js", [".js", ".jsx", ".vue", ".svelte"]],
];

export class ModuleBoundary implements Boundary<ModulePosition> {
  readonly #options: ModuleOptions;
  readonly #tree: Tree;
  readonly #ungroup: Ungroup;
  /** The position that all non-entry files of a folder share. */
  readonly #folders = new Map<string, ModulePosition>([["", { modules: [], offeredBy: [], isJudged: true }]]);
  readonly #entries = new Map<string, string[]>();
  readonly #newEntries = new Map<string, string | undefined>();

  constructor(options: ModuleOptions, tree: Tree, ungroup: Ungroup) {
    this.#ungroup = ungroup;
    this.#options = options;
    this.#tree = tree;
  }

  positionOf(path: string): ModulePosition {
    const { indexPattern, isPublic, judged } = this.#options;
    const folder = dirname(path);
    const ordinary = this.#folderSide(folder);
    if (judged && !judged.test(path)) return { ...ordinary, isJudged: false };
    const offeredBy = ordinary.modules.filter(
      (module) =>
        (module === folder && indexPattern.test(basename(path))) || isPublic?.(relativePath(module, path)),
    );
    return offeredBy.length > 0 ? { ...ordinary, offeredBy } : ordinary;
  }

  decide(from: ModulePosition, to: ModulePosition): Decision | undefined {
    const innermost = to.modules.at(-1);
    if (innermost === undefined || !to.isJudged) return undefined;
    const allow = (reason: string): Decision => ({ allowed: true, explain: () => ({ message: reason }) });
    const module = to.modules.find((each, depth) => from.modules[depth] !== each);
    if (module === undefined) return allow(`both are in the module \`${innermost}\``);
    if (to.offeredBy.includes(module)) return allow(`it is an entry of the module \`${module}\``);

    // The shortest name is `index.js` rather than `index.d.ts` or `index.test.js`.
    const [entry] = this.#entriesOf(module).toSorted((a, b) => a.length - b.length);
    const isSibling = from.modules.some((each) => dirname(each) === dirname(module));
    return {
      allowed: false,
      entry: entry ?? this.#newEntryOf(module),
      explain: (edge) => this.#wording(edge, module, entry, isSibling),
      waiver: (edge, project) => this.#waiver(edge, module, project),
    };
  }

  partsOf(path: string): Part[] {
    return this.#folderSide(dirname(path)).modules.map((name) => ({ type: "module", name }));
  }

  unmatched(): string[] {
    const { judged } = this.#options;
    const judgesNothing = judged && !candidatesFor(judged.globs, this.#tree.files).some(judged.test);
    return [...this.#unmatchedModules(), ...(judgesNothing ? ["`to`"] : [])];
  }

  #unmatchedModules(): string[] {
    const { named, indexPattern } = this.#options;
    const { files, folders } = this.#tree;
    if (!named) return files.some((file) => indexPattern.test(basename(file))) ? [] : ["`index_pattern`"];
    const unseen = new Set(named.entries);
    const globs = named.entries.map(({ pattern }) => pattern.text);
    for (const folder of candidatesFor(globs, folders)) {
      if (unseen.size === 0) break;
      for (const entry of named.index.candidates(folder))
        if (entry.pattern.regex.test(folder)) unseen.delete(entry);
    }
    return [...unseen].map(({ pattern }) => `the module pattern \`${pattern.text}\``);
  }

  /** Any module may import any other through its entry, so there is no order and no edge to show. */
  architecture(): Architecture {
    const outermost = this.#tree.folders.filter((folder) => this.#folderSide(folder).modules[0] === folder);
    return {
      nodes: outermost.map((name) => ({ name, rank: 0, contains: (path) => isWithin(path, name) })),
      edges: [],
    };
  }

  /** What a package exports is public, unless the config names a module inside that package. */
  #waiver(edge: JudgedImport, module: string, project: Project): string | undefined {
    const publisher = publisherOf(edge, project);
    if (publisher === undefined || (this.#options.named && !isWithin(publisher, module))) return undefined;
    return `the package \`${edge.packageName}\` exports it`;
  }

  #folderSide(folder: string): ModulePosition {
    return getOrCreate(this.#folders, folder, () => {
      const outer = this.#folderSide(dirname(folder));
      return this.#isModule(folder) ? { ...outer, modules: [...outer.modules, folder] } : outer;
    });
  }

  #isModule(folder: string): boolean {
    const { named, mayBeModule } = this.#options;
    if (isAboveRoot(folder) || !mayBeModule(folder)) return false;
    if (!named) return this.#entriesOf(folder).length > 0;
    const ungrouped = this.#ungroup(folder);
    return named.index.candidates(ungrouped).some(({ pattern }) => pattern.regex.test(ungrouped));
  }

  #entriesOf(folder: string): string[] {
    return getOrCreate(this.#entries, folder, () =>
      this.#tree.filesIn(folder).filter((file) => this.#options.indexPattern.test(basename(file))),
    );
  }

  /** The index file that the fix would create, in the language of the module's scripts. */
  #newEntryOf(module: string): string | undefined {
    return getOrCreate(this.#newEntries, module, () => {
      const extensions = new Set(pathsBelow(this.#tree.files, module).map(extname));
      const [extension] =
        NEW_ENTRY_EXTENSIONS.find(([, signs]) => signs.some((sign) => extensions.has(sign))) ?? [];
      const name = `index${extension}`;
      return extension && this.#options.indexPattern.test(name) ? childPath(module, name) : undefined;
    });
  }

  #wording(
    { from, to = "" }: JudgedImport,
    module: string,
    entry: string | undefined,
    isSibling: boolean,
  ): Wording {
    const remedy =
      entry === undefined
        ? `Give \`${module}\` an entry file that exports what outside code needs, and import from that file.`
        : `Import from \`${entry}\` instead. If that file does not export what you need, add the export.`;
    const shared = isSibling
      ? this.#tree.foldersIn(dirname(dirname(module))).find((folder) => SHARED_NAME.test(basename(folder)))
      : undefined;
    const isPromotable = shared !== undefined && !isWithin(module, shared);
    return {
      message: `\`${from}\` reaches into the module \`${module}\` for \`${relativePath(module, to)}\``,
      ...(isPromotable ? promotionAdvice(this.#tree, to, module, shared, `${remedy} `) : { help: remedy }),
    };
  }
}
