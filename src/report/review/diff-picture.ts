import type { ArchitectureDiff } from "../../review/diff/types.ts";
import { mermaidLabel } from "../graph/notation.ts";
import { heaviestFirst } from "./diff.ts";

/** More arrows than this are hard to read in a comment. */
const MOST_ARROWS = 16;
const COLORS = { added: "#1a7f37", removed: "#d1242f" };

/** A Mermaid block with only the dependencies that changed. Undefined if none did. */
export function diffPicture({ dependencies, packages }: ArchitectureDiff): string | undefined {
  const all = [dependencies, packages].flatMap((changes) =>
    (["added", "removed"] as const).flatMap((change) =>
      heaviestFirst(changes)[change].map((each) => ({ ...each, change, isPackage: changes === packages })),
    ),
  );
  if (all.length === 0) return undefined;
  const arrows = all.slice(0, MOST_ARROWS);
  const nodes = new Map<string, string>();
  const idOf = (name: string, isPackage = false): string => {
    const shape = isPackage ? `([${mermaidLabel(name)}])` : `[${mermaidLabel(name)}]`;
    if (!nodes.has(shape)) nodes.set(shape, `n${nodes.size}`);
    return nodes.get(shape)!;
  };
  const edges = arrows.map(({ from, to, change, isPackage }) => {
    return `${idOf(from)} ${change === "added" ? "-->" : "-.->"}|${change}| ${idOf(to, isPackage)}`;
  });
  const styles = Object.entries(COLORS).flatMap(([change, color]) => {
    const positions = arrows.flatMap((arrow, at) => (arrow.change === change ? at : []));
    return positions.length > 0 ? `linkStyle ${positions.join(",")} stroke:${color}` : [];
  });
  const lines = [...[...nodes].map(([shape, id]) => id + shape), ...edges, ...styles];
  const note =
    all.length > arrows.length ? ["", `The diagram shows ${arrows.length} of ${all.length} changes.`] : [];
  return ["```mermaid", "flowchart LR", ...lines.map((line) => `  ${line}`), "```", ...note].join("\n");
}
