// What the report says about a group of files: what was done, and what still ties them together.
import { abridged, listed, plural } from "../../../support/text.ts";
import { groupBy } from "../../../support/collections.ts";
import { isMove, type Move } from "./layout.ts";
import type { Shortcut } from "./shortcuts.ts";
import type { Node } from "./sources.ts";
import type { Tangle } from "./tangle.ts";

export function whatWasDone(tangle: Tangle, left: number, pathOf: (move: Move) => string) {
  const { repairs, members } = tangle;
  const shortcuts = repairs.filter((each): each is Shortcut => !isMove(each));
  const inFiles = (some: readonly Shortcut[]): string =>
    listed(abridged([...new Set(some.map(({ link }) => link.edge.from))], 2), "and");
  const typed = shortcuts.filter(({ direct }) => direct.size === 0);
  const bypasses = groupBy(
    shortcuts.filter(({ direct }) => direct.size > 0),
    ({ link }) => link.edge.to,
  );
  const steps = [
    ...(typed.length > 0 ? [`Write \`import type\` in ${inFiles(typed)}`] : []),
    ...Array.from(bypasses, ([barrel, own]) => `Bypass the barrel ${barrel} in ${inFiles(own)}`),
    ...shortcuts.flatMap(({ kept, link }) =>
      kept.map((file) => `Import ${file} in ${link.edge.from}, to keep its side effects in order`),
    ),
    ...repairs
      .filter(isMove)
      .map((move) => `Move ${namesOf(move.nodes)} from ${move.from} to ${pathOf(move)}`),
  ];
  const all = plural(members.length, "file");
  const description =
    left === 0
      ? `Remove the cycles among ${all}`
      : `Take ${members.length - left} of ${all} out of their cycles`;
  return { description, steps };
}

export function whatIsLeft(tangle: Tangle): string {
  const tied = tangle.trueCycles().map((nodes) => {
    const byFile = [...groupBy(nodes, ({ file }) => file)].sort(([a], [b]) => (a < b ? -1 : 1));
    const parts = byFile.map(([file, own]) => `${namesOf(own)} in ${file}`);
    const more = parts.length > 4 ? [`declarations in ${plural(parts.length - 4, "more file")}`] : [];
    return `these declarations use each other, so no move can part them: ${[...parts.slice(0, 4), ...more].join("; ")}`;
  });
  const obstacles = [...tangle.obstacles]
    .slice(0, 2)
    .map((reason) => `a repair was left out, because ${reason}`);
  const reasons = [...tied.slice(0, 2), ...obstacles];
  if (reasons.length === 0)
    return "the cycle runs through statements or re-exports, or through files whose declarations cannot move";
  return reasons
    .map((reason, at) => (at === 0 ? reason : reason.replace(/^./, (first) => first.toUpperCase())))
    .join(". ");
}

function namesOf(nodes: readonly Node[]): string {
  const inOrder = nodes.toSorted((a, b) => Number(a.isPrivate) - Number(b.isPrivate) || b.size - a.size);
  return listed(
    abridged(
      inOrder.flatMap(({ unit }) => unit!.names.map((name) => `\`${name}\``)),
      3,
    ),
    "and",
  );
}
