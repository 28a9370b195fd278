import type { Tree } from "../../model/project/tree.ts";
import { getOrCreate } from "../../support/collections.ts";
import { hasWildcard } from "../../support/patterns/glob.ts";
import { ancestors, basename, childPath, dirname, extname, relativePath } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { type Groups, type Ungroup, ungrouping } from "../groups.ts";
import type {
  Architecture,
  Decision,
  Boundary,
  Part,
  UnassignedFolder,
  Wording,
} from "../../kind/boundary.ts";
import type { Layer, LayerStack, Member } from "./layer-stack.ts";
import { promotionAdvice, SHARED_NAME } from "./promotion.ts";
import { FILE_ROLES, isIndexFile, roleOf } from "../../model/project/roles.ts";
import { isSource } from "../../model/languages/languages.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { NPM_MANIFESTS } from "../../model/packages/ecosystems/javascript.ts";

interface LayerPosition {
  /** The folder that the layer globs are relative to. Undefined outside every match of `within`. */
  scope: string | undefined;
  member?: Member;
  /** What the layer's glob matched: a folder, or a file without its extension. */
  module: string;
  /** An index file next to the modules of a layer re-exports them, so it may import all of them. */
  gathers?: boolean;
}

const COMPANION_SUFFIXES = [...FILE_ROLES.test.suffixes, ...FILE_ROLES.story.suffixes, "module", "d"];
const COMPANION_SUFFIX = new RegExp(String.raw`\.(?:${COMPANION_SUFFIXES.join("|")})$`);
const NAMED_IN_HELP = 6;

/** Without groups, a path has the same position in every tree. */
const positions = new WeakMap<LayerStack, Record<"folders" | "files", Map<string, LayerPosition>>>();

export class LayerBoundary implements Boundary<LayerPosition> {
  readonly #stack: LayerStack;
  readonly #tree: Tree;
  readonly #ungroup: Ungroup;
  readonly goesByPathsAlone: boolean;
  readonly #folders: Map<string, LayerPosition>;
  readonly #files: Map<string, LayerPosition>;
  #unassigned: readonly UnassignedFolder[] | undefined;

  constructor(stack: LayerStack, tree: Tree, groups: Groups) {
    this.#ungroup = ungrouping(groups, tree);
    this.#stack = stack;
    this.#tree = tree;
    this.goesByPathsAlone = groups === undefined;
    const known = positions.get(stack) ?? { folders: new Map(), files: new Map() };
    if (this.goesByPathsAlone) positions.set(stack, known);
    [this.#folders, this.#files] = [known.folders, known.files];
    if (!this.#folders.has("")) this.#folders.set("", { scope: stack.within ? undefined : "", module: "" });
  }

  positionOf(path: string): LayerPosition {
    return getOrCreate(this.#files, path, () => this.#classify(path));
  }

  decide(from: LayerPosition, to: LayerPosition): Decision | undefined {
    if (!from.member || !to.member || from.scope !== to.scope) return undefined;
    const [own, other] = [from.member.layer, to.member.layer];
    const allow = (reason: string): Decision => ({ allowed: true, explain: () => ({ message: reason }) });
    if (own.rank < other.rank) return allow(`the layer \`${other.name}\` is below \`${own.name}\``);
    if (own.rank > other.rank) return { allowed: false, explain: () => this.#upward(from, to, own) };
    if (!own.isolates || from.gathers) return allow(`both are in the layer \`${own.name}\``);
    if (from.module === to.module) return allow(`both are in the module \`${from.module}\``);
    return { allowed: false, explain: (edge) => this.#sideways(from, to, own, edge.to!) };
  }

  partsOf(path: string): Part[] {
    const { member, module } = this.positionOf(path);
    if (!member) return [];
    const layer: Part = { type: "layer", name: member.layer.name };
    return member.layer.isolates ? [layer, { type: "module", name: module }] : [layer];
  }

  stray(path: string): Wording | undefined {
    return this.#stack.exhaustive === true && this.#isStray(path) ? this.#inNoLayer("file") : undefined;
  }

  /** For `exhaustive: modules`: the outermost folders that contain no layer, and the files next to the layers. */
  strayModules(sources: readonly string[]): (Wording & { path: string })[] {
    const layered = sources.map((file) => this.positionOf(file)).filter(({ member }) => member);
    const holders = new Set([...new Set(layered.map(({ module }) => module))].flatMap(ancestors));
    const strays = new Map<string, Wording>();
    for (const file of sources.filter((each) => this.#isStray(each))) {
      const scope = this.positionOf(file).scope!;
      const folder = ancestors(file).findLast((above) => above.length > scope.length && !holders.has(above));
      if (folder !== undefined) strays.set(folder, this.#inNoLayer("folder"));
      else if (!isIndexFile(file) && !isIndexFile(file, "package")) strays.set(file, this.#inNoLayer("file"));
    }
    return [...strays].map(([path, wording]) => ({ path, ...wording }));
  }

  unassignedFolders(): readonly UnassignedFolder[] {
    const { exhaustive, isTransitive } = this.#stack;
    return (this.#unassigned ??= exhaustive || isTransitive ? [] : this.#findUnassigned());
  }

  unmatched(): string[] {
    const unseen = new Set(this.#stack.members);
    let hasScope = false;
    for (const path of this.#tree.files) {
      const { scope, member } = this.positionOf(path);
      hasScope ||= scope !== undefined;
      if (member && unseen.delete(member) && unseen.size === 0) break;
    }
    if (this.#stack.within && !hasScope) return ["`within`"];
    return [...unseen]
      .filter(({ layer }) => !layer.isOptional)
      .map(({ pattern }) => `the layer \`${pattern.text}\``);
  }

  architecture(): Architecture {
    const { layers } = this.#stack;
    return {
      nodes: layers.map((layer) => ({
        name: layer.name,
        rank: layer.rank,
        contains: (path) => this.positionOf(path).member?.layer === layer,
      })),
      edges: layers.flatMap(({ name, rank }) =>
        layers.slice(rank + 1).map((below) => ({ from: name, to: below.name })),
      ),
    };
  }

  #isStray(path: string): boolean {
    const { scope, member } = this.positionOf(path);
    if (member || scope === undefined) return false;
    const inner = relativePath(scope, path);
    return ![inner, inner.slice(0, inner.length - extname(inner).length)].some(this.#stack.isUnlayered);
  }

  #inNoLayer(noun: "file" | "folder"): Wording {
    return {
      message: `this ${noun} is in no layer`,
      help: `Move it into ${names(this.#stack.layers, 0)}, or add a layer for it.`,
    };
  }

  #findUnassigned(): UnassignedFolder[] {
    const modules = new Map<string, Member>();
    const free: string[] = [];
    for (const path of this.#tree.files) {
      if (!isSource(path)) continue;
      const { scope, member, module } = this.positionOf(path);
      if (member) modules.set(module, member);
      else if (scope !== undefined && roleOf(path) === undefined) {
        if (!this.#stack.layers.some(({ excludes }) => excludes(relativePath(scope, path)))) free.push(path);
      }
    }
    const holders = new Set([...modules.keys()].flatMap(ancestors));
    // For `src/features/*`, the folders next to `src/features` also count as next to the layer.
    const parents = new Set(
      [...modules].flatMap(([module, { pattern }]) =>
        ancestors(module).slice(0, pattern.text.endsWith("/*") ? 2 : 1),
      ),
    );
    const isPackage = (folder: string): boolean =>
      NPM_MANIFESTS.some((name) => this.#tree.hasFile(childPath(folder, name)));
    const ordersPackages = [...modules.keys()].some(isPackage);

    const folders = new Map<string, UnassignedFolder>();
    for (const path of free) {
      const folder = ancestors(path).findLast(
        (above) =>
          !holders.has(above) && (parents.has(dirname(above)) || (ordersPackages && isPackage(above))),
      );
      const scope = this.positionOf(path).scope!;
      if (folder) getOrCreate(folders, folder, () => ({ folder, scope, files: [] })).files.push(path);
    }
    return [...folders.values()];
  }

  #classify(path: string): LayerPosition {
    const folder = this.#folderSide(dirname(path));
    const { scope } = folder;
    if (scope === undefined) return folder;
    const module = path.slice(0, path.length - extname(path).length).replace(COMPANION_SUFFIX, "");
    const member = this.#memberAt(scope, path, module);
    const isOneOfMany = member !== undefined && hasWildcard(basename(member.pattern.text));
    // `features/*` matches the modules of a Python package, and `features/__init__.py` is not one of those
    // modules.
    const isItsFolder = isOneOfMany && isIndexFile(path, "package");
    if (member && !isItsFolder && !member.layer.excludes(relativePath(scope, path))) {
      const gathers = isOneOfMany && basename(module) === "index" && (!isSource(path) || isSourceFile(path));
      return { scope, member, module, gathers };
    }
    return folder.member?.layer.excludes(relativePath(scope, path)) ? { scope, module: "" } : folder;
  }

  #folderSide(folder: string): LayerPosition {
    return getOrCreate(this.#folders, folder, () => {
      if (this.#stack.within?.(folder)) return { scope: folder, module: "" };
      const outer = this.#folderSide(dirname(folder));
      const { scope } = outer;
      if (scope === undefined) return outer;
      const member = this.#memberAt(scope, folder);
      const holds = member && !member.layer.excludes(relativePath(scope, folder));
      return holds ? { scope, member, module: folder } : outer;
    });
  }

  #memberAt(scope: string, ...spellings: string[]): Member | undefined {
    const inner = spellings.map((path) => relativePath(this.#ungroup(scope), this.#ungroup(path)));
    return this.#stack.index
      .candidates(inner.join("/"))
      .find(({ pattern }) => inner.some((path) => pattern.regex.test(path)));
  }

  #upward(from: LayerPosition, to: LayerPosition, own: Layer): Wording {
    const { layers } = this.#stack;
    const limit =
      own.rank + 1 < layers.length
        ? `From here you may import ${names(layers, own.rank + 1)}.`
        : "This is the lowest layer.";
    return {
      message: `\`${label(from)}\` may not import \`${label(to)}\`, which is in a higher layer`,
      help: `${limit} Move the code that you need to a lower layer, or let the higher layer pass it in.`,
    };
  }

  #sideways(from: LayerPosition, to: LayerPosition, own: Layer, file: string): Wording {
    const shared = this.#sharedBelow(own, from.scope!);
    const module = file.startsWith(`${to.module}/`) ? to.module : file;
    return {
      message: `\`${from.module}\` may not import its sibling \`${to.module}\``,
      ...(shared === undefined
        ? {
            help: "Move the code that both modules need to a lower layer, or combine the two modules in a higher layer.",
          }
        : promotionAdvice(this.#tree, file, module, shared)),
    };
  }

  #sharedBelow({ rank }: Layer, scope: string): string | undefined {
    const folders = this.#stack.layers
      .slice(rank + 1)
      .flatMap((layer) => layer.folders.map((folder) => childPath(scope, folder)));
    return (
      folders.find((folder) => SHARED_NAME.test(basename(folder))) ??
      folders.find((folder) => this.#tree.hasFolder(folder))
    );
  }
}

/** The layer's name if the config gives one, and otherwise the real folder. */
function label({ member, module }: LayerPosition): string {
  const { layer, pattern } = member!;
  return layer.isolates || layer.name.includes(pattern.text) ? module : layer.name;
}

function names(layers: readonly Layer[], start: number): string {
  const shown = layers.slice(start, start + NAMED_IN_HELP).map(({ name }) => `\`${name}\``);
  return listed(start + NAMED_IN_HELP < layers.length ? [...shown, "a lower layer"] : shown, "or");
}
