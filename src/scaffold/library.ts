// The public functions. They load their implementation on first use, so that importing the package is fast.
import type { GenerateTreeOptions, TreeResult, TreeSchema, ValidateTreeOptions } from "./types.ts";

export type { FileSystem } from "../model/project/file-system.ts";
export * from "./directory-lint.ts";
export { InvalidContent, InvalidSchema, InvalidStructure, InvalidTree, RegexNotSupported } from "./errors.ts";
export type {
  GenerateTreeOptions,
  TreeEntry,
  TreeNode,
  TreeResult,
  TreeSchema,
  ValidateTreeOptions,
} from "./types.ts";

/** Checks a folder against a schema. Rejects with an `InvalidTree` that contains every failure. */
export async function validateTree(
  folder: string,
  schema: TreeSchema,
  options: ValidateTreeOptions = {},
): Promise<TreeResult> {
  return (await import("./validate-tree.ts")).default(folder, schema, options);
}

/**
 * Creates the entries of a schema that are missing from the folder. On an `InvalidTree` or `InvalidSchema`,
 * nothing is written.
 */
export async function generateTree(
  folder: string,
  schema: TreeSchema,
  options: GenerateTreeOptions = {},
): Promise<TreeResult> {
  return (await import("./generate-tree.ts")).default(folder, schema, options);
}
