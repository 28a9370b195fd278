import type { FileSystem } from "../model/project/file-system.ts";
import type { ContentCheck, ContentMaker } from "../analysis/shapes/settings.ts";

/**
 * Each key is a name, in which `*` matches any text, or a `/regex/`. The same schema works for `validateTree` and
 * `generateTree`.
 */
export type TreeSchema = Readonly<Record<string, TreeNode>>;

export type TreeNode =
  | {
      type: "file";
      required?: boolean;
      validate?: ContentCheck;
      /** Any other value is written as JSON. */
      content?: string | Uint8Array | ContentMaker | object;
    }
  | { type: "directory"; required?: boolean; children?: TreeSchema };

export interface TreeEntry {
  type: "file" | "directory";
  name: string;
  /** The given folder, joined with the entry's relative path. */
  path: string;
  children?: Record<string, TreeEntry>;
}

export interface TreeResult {
  cwd: string;
  /** The entries that the schema matched, by name. */
  paths: Record<string, TreeEntry>;
}

export interface ValidateTreeOptions {
  /** Names to skip, at any depth. Skipped entries still count as present. */
  ignore?: readonly string[];
  fs?: FileSystem;
}

export interface GenerateTreeOptions {
  /** Overwrites existing files. */
  overwrite?: boolean;
  /** Also creates the missing parents of `folder`. */
  recursive?: boolean;
  fs?: FileSystem;
}
