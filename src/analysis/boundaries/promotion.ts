import type { Tree } from "../../model/project/tree.ts";
import { basename, childPath, isWithin, relativePath, stem } from "../../support/paths.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { shellQuoted } from "../../support/shell.ts";

/** The usual names of the layer that every feature may use. */
export const SHARED_NAME = /^(?:shared|common)$/;

/** Advice for a file of one feature that a sibling feature uses: move it down to where both may reach it. */
export function promotionHelp(tree: Tree, file: string, feature: string, shared: string): string {
  if (isIndexFile(file) || !isWithin(file, feature))
    return `Move what both need to \`${shared}\`, or combine the two from a layer above.`;
  const inner = file === feature ? basename(file) : relativePath(feature, file);
  const plain = childPath(shared, inner);
  const target = tree.hasFile(plain) ? childPath(shared, `${stem(feature)}/${inner}`) : plain;
  return `If both need it, promote it: \`espalier mv ${shellQuoted(file)} ${shellQuoted(target)}\`.`;
}
