import type { Tree } from "../model/project/tree.ts";
import { ancestors, isWithin } from "../support/paths.ts";
import type { FixContext } from "./fixes.ts";
import { printable } from "./style.ts";

const LINES = {
  unicode: { branch: "├── ", last: "└── ", trunk: "│   ", from: "←" },
  ascii: { branch: "|-- ", last: "`-- ", trunk: "|   ", from: "<-" },
};

/** Draws the part of the planned tree that the moves affect. A folder that receives no file is not expanded. */
export function formatMoves(
  tree: Tree,
  moves: readonly { from: string; to: string }[],
  { style, displayPath, ascii }: FixContext & { ascii?: boolean },
): string {
  const [first] = moves;
  if (!first) return "";
  const lines = ascii ? LINES.ascii : LINES.unicode;
  const origins = new Map(moves.map(({ from, to }) => [to, from]));
  const opened = new Set(moves.flatMap(({ to }) => ancestors(to)));
  const holdsAll = (folder: string): boolean =>
    moves.every(({ from, to }) => isWithin(from, folder) && isWithin(to, folder));
  const top = ancestors(first.to).find(holdsAll) ?? "";

  const output = [style.bold(printable(`${displayPath(top)}/`))];
  const entriesOf = (folder: string, indent: string) =>
    tree
      .children(folder)
      .reverse()
      .map((entry, i) => ({ ...entry, indent, isLast: i === 0 }));
  const pending = entriesOf(top, "");
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { name, path, isFolder, indent, isLast } = entry;
    const origin = origins.get(path);
    const label =
      origin === undefined
        ? printable(isFolder ? `${name}/` : name)
        : `${style.green(printable(name))}  ${style.dim(`${lines.from} ${printable(displayPath(origin))}`)}`;
    output.push(style.dim(indent + (isLast ? lines.last : lines.branch)) + label);
    if (!opened.has(path)) continue;
    for (const child of entriesOf(path, indent + (isLast ? "    " : lines.trunk))) pending.push(child);
  }
  return output.join("\n");
}
