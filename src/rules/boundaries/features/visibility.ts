import type { Tree } from "../../../model/project/tree.ts";
import { type Feature, isVisibilityFolder } from "../../../analysis/boundaries/feature-model.ts";
import { escapeGlob } from "../../../support/patterns/glob.ts";
import { pathsBelow } from "../../../support/sorted-paths.ts";
import { basename, childPath, dirname } from "../../../support/paths.ts";
import { literalValue } from "../../../analysis/boundaries/policies/conditions.ts";

const GROUP = "visibility";
const ANY_BLOCK = { block: "*" };

const contents = (folder: string): string => `file:${escapeGlob(folder)}/**`;

/**
 * Policies for the inside of blocks come first, so that a `public` folder in a private block stays private to
 * the feature.
 */
export function visibilityPolicies(features: readonly Feature[], tree: Tree): object[] {
  return [
    ...features.flatMap((feature) => feature.blocks.flatMap((block) => insideBlock(block, feature, tree))),
    ...features.flatMap((feature) => privateBlocks(feature, tree)),
    ...features.flatMap((feature) => privateChild(feature, tree)),
  ];
}

function hasPublicFolder(folder: string, tree: Tree): boolean {
  return tree.hasFolder(childPath(folder, "public"));
}

/** Whether the path from `top` to the folder contains `private`, or is outside a `public` folder that `top` has. */
function isPrivateIn(top: string, folder: string, tree: Tree): boolean {
  const way = folder.slice(top.length + 1).split("/");
  return way.includes("private") || (way[0] !== "public" && hasPublicFolder(top, tree));
}

/** The deepest `public` or `private` folder decides, so each such folder gets a policy, from the top down. */
function insideBlock(block: string, feature: Feature, tree: Tree): object[] {
  const marks = [block, ...pathsBelow(tree.folders, block)].filter((folder) =>
    folder === block ? hasPublicFolder(block, tree) : isVisibilityFolder(folder),
  );
  const isOpen = (folder: string): boolean => folder !== block && basename(folder) === "public";
  if (marks.every(isOpen)) return [];
  // Files directly in the feature's folder connect its blocks, so they may import the blocks' private files.
  const from = ["*", `!${contents(block)}`, `!file:${escapeGlob(feature.folder)}/*`];
  const help = `This is private to \`${block}\`. Use what the block makes public.`;
  return marks
    .filter((folder) => holdsFiles(folder, tree))
    .map((folder) =>
      isOpen(folder)
        ? { group: GROUP, from, allow: contents(folder) }
        : { group: GROUP, from, deny: contents(folder), help },
    );
}

function holdsFiles(folder: string, tree: Tree): boolean {
  return pathsBelow(tree.files, folder).length > 0;
}

function privateBlocks({ name, folder, blocks }: Feature, tree: Tree): object[] {
  const closed = blocks.filter((block) => isPrivateIn(folder, block, tree) && holdsFiles(block, tree));
  if (closed.length === 0) return [];
  const help = `This block is private to the feature \`${name}\`. Use one of its public blocks.`;
  return [{ group: GROUP, from: { feature: `!${literalValue(name)}` }, deny: closed.map(contents), help }];
}

function privateChild({ name, folder, parent }: Feature, tree: Tree): object[] {
  if (!parent) return [];
  let nest = dirname(folder);
  while (nest !== parent.folder && isVisibilityFolder(nest)) nest = dirname(nest);
  const amongSiblings = isPrivateIn(nest, folder, tree);
  if (!amongSiblings && (nest === parent.folder || !isPrivateIn(parent.folder, nest, tree))) return [];

  const outsiders = { feature: [`!${literalValue(parent.name)}`, `!${parent.name}/*`] };
  return [
    {
      group: GROUP,
      from: amongSiblings ? [outsiders, { feature: literalValue(parent.name), ...ANY_BLOCK }] : outsiders,
      deny: { feature: [literalValue(name), `${name}/*`], ...ANY_BLOCK },
      help: `The feature \`${name}\` is private to ${amongSiblings ? "the features inside " : ""}\`${parent.name}\`.`,
    },
  ];
}
