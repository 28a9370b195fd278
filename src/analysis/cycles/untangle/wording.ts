// What the report says about a group of files: what was done, and why a cycle remains.
import type { Fix } from "../../../kind/finding.ts";
import { compareText } from "../../../support/paths.ts";
import { abridged, listed, plural } from "../../../support/text.ts";
import { groupBy } from "../../../support/collections.ts";
import { isMove, type Move } from "./layout.ts";
import type { Shortcut } from "./shortcuts.ts";
import type { Node } from "./sources.ts";
import type { Tangle } from "./tangle.ts";

const SHOWN_FILES = 4;
const SHOWN_REASONS = 3;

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
  const details = [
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
  return { description, details };
}

export function whatIsLeft(tangle: Tangle): Fix {
  const tied = tangle.trueCycles().map((nodes) => {
    const byFile = [...groupBy(nodes, ({ file }) => file)].sort(([a], [b]) => compareText(a, b));
    const parts = byFile.slice(0, SHOWN_FILES).map(([file, own]) => `${namesOf(own)} in ${file}`);
    if (byFile.length > parts.length)
      parts.push(`and declarations in ${plural(byFile.length - parts.length, "more file")}`);
    return `These declarations use each other: ${parts.join("; ")}`;
  });
  const obstacles = [...tangle.obstacles].map((reason) => `A step was skipped: ${reason}`);
  const details = [...tied.slice(0, SHOWN_REASONS), ...obstacles.slice(0, SHOWN_REASONS)];
  if (details.length === 0)
    return {
      declined:
        "the cycle runs through statements, re-exports or `import *`, or through files whose declarations cannot move",
    };
  return {
    declined: tied.length > 0 ? "no move can break a cycle between declarations" : "no safe step is left",
    details,
  };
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
