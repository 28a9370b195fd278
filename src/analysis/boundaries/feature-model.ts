import type { Tree } from "../../model/project/tree.ts";
import { basename } from "../../support/paths.ts";

interface FeatureSettings {
  type?: string;
  /** The default type of the features below this one. */
  childType?: string;
  /** Its subfolders are features, not blocks. */
  childrenOnly?: boolean;
}

interface FeatureLayout {
  /** The folder that contains the top-level features. */
  root: string;
  /** The name of the folder in which a feature keeps its children. */
  nestedIn: string;
  defaultType: string | undefined;
  namePatterns: ReadonlyMap<string, RegExp>;
  settingsOf(name: string, folder: string): FeatureSettings | undefined;
}

export interface Feature {
  /** `shop/cart`: the names of its ancestors and its own. */
  name: string;
  folder: string;
  parent: Feature | undefined;
  settings: FeatureSettings;
  type: string | undefined;
  /** The types whose name pattern matches the feature's folder. */
  matchedTypes: readonly string[];
  blocks: string[];
  /** The folders that contain its blocks: its own folder, and the `public` and `private` folders in that. */
  blockHolders: string[];
  /** The folders that contain its child features, likewise. */
  childHolders: string[];
}

/** The `type` capture of a feature that has no type, so that two such features compare as equal. */
export const NO_TYPE = "(none)";

/** `public` and `private` say who may import. They are neither features nor blocks. */
export function isVisibilityFolder(folder: string): boolean {
  return /(?:^|\/)(?:public|private)$/.test(folder);
}

/** Parents come before their children. */
export function readFeatures(tree: Tree, layout: FeatureLayout): Feature[] {
  const subfolders = (folder: string): string[] =>
    tree.foldersIn(folder).filter((path) => !/^(?:\.|node_modules$)/.test(basename(path)));
  const withVisibilityFolders = (folders: string[]): string[] => {
    for (const folder of folders) folders.push(...subfolders(folder).filter(isVisibilityFolder));
    return folders;
  };
  const contentsOf = (holders: readonly string[]): string[] =>
    holders.flatMap(subfolders).filter((folder) => !isVisibilityFolder(folder));

  const read = (folder: string, parent: Feature | undefined): Feature => {
    const name = parent ? `${parent.name}/${basename(folder)}` : basename(folder);
    const settings = layout.settingsOf(name, folder) ?? {};
    const matchedTypes = [...layout.namePatterns].flatMap(([type, pattern]) =>
      pattern.test(basename(folder)) ? [type] : [],
    );
    const matched = matchedTypes.length === 1 ? matchedTypes[0] : undefined;
    const blockHolders = settings.childrenOnly ? [] : withVisibilityFolders([folder]);
    const contents = contentsOf(blockHolders);
    const isNest = (path: string): boolean => basename(path) === layout.nestedIn;
    return {
      name,
      folder,
      parent,
      settings,
      type: settings.type ?? matched ?? inheritedType(parent) ?? layout.defaultType,
      matchedTypes,
      blocks: contents.filter((path) => !isNest(path)),
      blockHolders,
      childHolders: withVisibilityFolders(settings.childrenOnly ? [folder] : contents.filter(isNest)),
    };
  };

  const features = subfolders(layout.root).map((folder) => read(folder, undefined));
  for (const feature of features)
    for (const folder of contentsOf(feature.childHolders)) features.push(read(folder, feature));
  return features;
}

function inheritedType(parent: Feature | undefined): string | undefined {
  return parent && (parent.settings.childType ?? inheritedType(parent.parent));
}
