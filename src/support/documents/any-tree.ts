import { jsonTree } from "./json.ts";
import { tomlTree } from "./toml.ts";
import type { DataNode } from "./tree.ts";
import { yamlTrees } from "./yaml.ts";

/** The file name decides the syntax. A file such as `.babelrc` is JSON if it looks like JSON, and otherwise YAML. */
export function dataSyntaxOf(file: string, text: string): "json" | "yaml" | "toml" {
  if (file.endsWith(".toml")) return "toml";
  if (/\.ya?ml$/.test(file)) return "yaml";
  return /\.jsonc?$/.test(file) || /^\s*(?:[{[]|\/[/*])/.test(text) ? "json" : "yaml";
}

/** One tree for each document in a file, and none for an empty file. Throws a `SyntaxFault`. */
export function dataTrees(file: string, text: string): DataNode[] {
  const syntax = dataSyntaxOf(file, text);
  if (syntax === "yaml") return yamlTrees(text);
  const tree = syntax === "json" ? jsonTree(text) : tomlTree(text);
  return tree ? [tree] : [];
}
