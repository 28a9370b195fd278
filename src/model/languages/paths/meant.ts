import type { Tree } from "../../project/tree.ts";
import { JAVASCRIPT_EXTENSION } from "../javascript/source-files.ts";

const IMPLIED_ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".vue", ".d.ts", ".json"];

/** The file that a path means. The path may leave out a script's extension, or use `.js` for a `.ts` file. */
export function fileMeantBy(tree: Tree, path: string): string | undefined {
  if (tree.hasFile(path)) return path;
  const compiled = JAVASCRIPT_EXTENSION.test(path) ? [path.replace(/js(x?)$/, "ts$1")] : [];
  return [...compiled, ...IMPLIED_ENDINGS.map((ending) => path + ending)].find((each) => tree.hasFile(each));
}
