import { basename, resolve } from "node:path";
import * as v from "valibot";
import { oneOrMany, wholeNumber } from "../../../kind/options.ts";
import type { Tree } from "../../../model/project/tree.ts";
import { mapOf } from "../../../support/documents/map-of.ts";
import type { Place } from "../../../support/documents/place.ts";
import { validate } from "../../../support/documents/validate.ts";
import { pathFrom } from "../../../support/native-paths.ts";
import { dirname, isAboveRoot, joinPath } from "../../../support/paths.ts";
import { escapeGlob } from "../../../support/patterns/glob.ts";
import { suggestSpelling } from "../../../support/spelling.ts";
import { Unsupported } from "../../unsupported.ts";
import { unwrapped } from "../../unwrapped.ts";
import type { RuleBody, RuleTranslator } from "../rule-translator.ts";
import { type Globs, nativeGlobs } from "../scopes.ts";
import { precedenceOf, toKey, toSibling } from "./names.ts";
import { isNegated, pathPatterns } from "./path-patterns.ts";

const nodeSchema = v.strictObject({
  name: v.optional(v.string()),
  ruleId: v.optional(v.string()),
  // Each child is validated when it is read, so that we can limit the depth.
  children: v.optional(v.array(v.unknown())),
  enforceExistence: v.optional(oneOrMany(v.string())),
  folderRecursionLimit: v.optional(wholeNumber(1)),
});

const optionsSchema = v.strictObject({
  $schema: v.optional(v.string()),
  structure: v.union([v.array(v.unknown()), nodeSchema]),
  rules: v.optional(mapOf(nodeSchema), {}),
  structureRoot: v.optional(v.string(), "."),
  projectRoot: v.optional(v.string(), "."),
  ignorePatterns: v.optional(pathPatterns, []),
  regexParameters: v.optional(mapOf(v.string()), {}),
  longPathsInfo: v.optional(
    v.union([
      v.literal(false),
      v.strictObject({
        mode: v.picklist(["warn", "error"]),
        maxLength: v.optional(wholeNumber(1), 240),
        root: v.optional(v.string(), ".."),
        countFromSystemRoot: v.optional(v.boolean(), false),
      }),
    ]),
  ),
});

type Options = v.InferOutput<typeof optionsSchema>;
type WrittenNode = v.InferOutput<typeof nodeSchema>;

/** A node with its rule merged in. */
interface Node extends WrittenNode {
  /** The rule that defines the node's children. That rule becomes a shape. */
  shape?: string;
  /** The location of the node's children in the config. */
  childrenPlace: Place;
}

export const folderStructure: RuleTranslator = ({ options: written, place, project }) => {
  const options = validate(optionsSchema, written, place);
  const root = joinPath(options.projectRoot, options.structureRoot);
  if (isAboveRoot(root)) throw new Unsupported("its root is above the config's folder");
  const writer = new TreeWriter(options, place);
  const { structure } = options;
  const top = Array.isArray(structure)
    ? { children: structure, childrenPlace: place.at("structure") }
    : writer.resolve(structure, place.at("structure"));
  const entries = writer.entriesOf(top);
  const outside = options.ignorePatterns.map((allOf) => ignoredBy(allOf, root));
  const tree = {
    kind: "tree",
    outside,
    root: root === "" ? undefined : escapeGlob(root),
    ignore_empty_folders: true,
    placeholders: Object.keys(options.regexParameters).length > 0 ? options.regexParameters : undefined,
    entries,
    shapes: Object.keys(writer.shapes).length > 0 ? writer.shapes : undefined,
  };
  const needed = ("enforceExistence" in top && top.enforceExistence) || [];
  const existence = place
    .at("structure", "enforceExistence")
    .blame(() => neededAtRoot(needed, root, project.tree));
  return [tree, ...existence, ...longPaths(options, project.root, outside)];
};

/**
 * Only an entry can have `$siblings`. So a second rule describes the root as an entry of its parent folder,
 * if it has one.
 */
function neededAtRoot(paths: readonly string[], root: string, tree: Tree): RuleBody[] {
  if (paths.length === 0) return [];
  const rule = { kind: "tree", part: "root", open: true };
  if (root !== "") {
    const $siblings = unwrapped(paths.map((path) => toSibling(path, true)));
    const above = escapeGlob(dirname(root)) || undefined;
    return [
      {
        ...rule,
        root: above,
        entries: { [`${literalKey(root.slice(root.lastIndexOf("/") + 1))}/`]: { $siblings } },
      },
    ];
  }
  const entries: Record<string, unknown> = {};
  for (const path of paths.map((each) => joinPath(each.replace(/^\//, "")))) {
    if (isAboveRoot(path) || path.includes("{"))
      throw new Unsupported(
        `\`${path}\` in \`enforceExistence\` depends on where the project is checked out`,
      );
    const names = path.split("/").map(literalKey);
    // A `tree` key is either a file or a folder, while the plugin accepts both.
    const isFolder = tree.hasFolder(path) || (!tree.hasFile(path) && !names.at(-1)!.includes("."));
    let holder = entries;
    for (const name of isFolder ? names : names.slice(0, -1))
      holder = (holder[`${name}/`] ??= { $required: true }) as typeof entries;
    if (!isFolder) holder[names.at(-1)!] = "required";
  }
  return [{ ...rule, entries }];
}

function literalKey(name: string): string {
  return name.replace(/^\$|[\\*?{}[\]]/g, "\\$&");
}

function ignoredBy(allOf: readonly string[], root: string): Globs {
  if (allOf.filter((glob) => !isNegated(glob)).length > 1)
    throw new Unsupported("an item of `ignorePatterns` needs several globs to match at once");
  return allOf.flatMap((glob) =>
    isNegated(glob) ? [`!${nativeGlobs(glob.slice(1), root)[0]}`] : nativeGlobs(glob, root),
  );
}

function longPaths({ longPathsInfo: info }: Options, root: string, outside: Globs[]): RuleBody[] {
  if (!info || info.mode !== "error") return [];
  const above = info.countFromSystemRoot
    ? root
    : info.root === ".."
      ? basename(root)
      : pathFrom(resolve(root, info.root), root);
  const longest = Math.max(0, info.maxLength - (above === "" ? 0 : above.length + 1));
  return [
    {
      kind: "path_pattern",
      part: "long-paths",
      outside,
      deny: `^.{${longest + 1}}`,
      message: `the path is longer than ${longest} characters`,
    },
  ];
}

class TreeWriter {
  readonly shapes: Record<string, unknown> = {};
  readonly #options: Options;
  readonly #place: Place;

  constructor(options: Options, place: Place) {
    this.#options = options;
    this.#place = place;
  }

  resolve(node: WrittenNode, place: Place, chain: readonly string[] = []): Node {
    const { ruleId } = node;
    const own = { ...node, childrenPlace: place.at("children") };
    if (ruleId === undefined) return own;
    const { rules } = this.#options;
    if (!Object.hasOwn(rules, ruleId))
      throw place
        .at("ruleId")
        .error(`there is no rule \`${ruleId}\``, suggestSpelling(ruleId, Object.keys(rules)));
    if (chain.includes(ruleId)) throw place.at("ruleId").error(`the rule \`${ruleId}\` refers to itself`);
    const base = this.resolve(rules[ruleId]!, this.#place.at("rules", ruleId), [...chain, ruleId]);
    return node.children ? { ...base, ...own, shape: undefined } : { ...base, ...node, shape: ruleId };
  }

  entriesOf({ children = [], childrenPlace }: Node): Record<string, unknown> {
    const nodes = children.flatMap((child, index) => {
      const place = childrenPlace.at(index);
      const node = child === undefined ? undefined : this.resolve(validate(nodeSchema, child, place), place);
      return node?.name ? [{ node, name: node.name, place }] : [];
    });
    const entries = new Map<string, unknown>();
    for (const { node, name, place } of nodes.sort((a, b) => precedenceOf(a.name) - precedenceOf(b.name))) {
      const key =
        place.at("name").blame(() => toKey(name, Object.keys(this.#options.regexParameters))) +
        (node.children ? "/" : "");
      if (!entries.has(key)) entries.set(key, this.#valueOf(node, place));
    }
    return entries.size === 0 && children.length > 0 ? { $open: false } : Object.fromEntries(entries);
  }

  #valueOf(node: Node, place: Place): unknown {
    const { shape, children, enforceExistence = [] } = node;
    const siblings = place
      .at("enforceExistence")
      .blame(() => enforceExistence.map((path) => toSibling(path, children !== undefined)));
    const settings = siblings.length > 0 ? { $siblings: unwrapped(siblings) } : undefined;
    if (!children?.length) return settings ?? "optional";
    if (shape === undefined) return { ...settings, ...this.entriesOf(node) };
    if (!Object.hasOwn(this.shapes, shape)) {
      // Reserves the name first, because a rule may contain itself.
      this.shapes[shape] = {};
      this.shapes[shape] = { $max_depth: node.folderRecursionLimit, ...this.entriesOf(node) };
    }
    return settings ? { ...settings, $include: shape } : `$${shape}`;
  }
}
