// A picture in the languages of Graphviz and Mermaid. Names only ever appear as escaped labels.
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { printable } from "../style.ts";
import { type Arrow, type Box, CROWDED, type Picture } from "./picture.ts";

const RED = "#d1242f";

function labelOf({ label, links, violations }: Arrow): string | undefined {
  if (violations > 0) return plural(violations, "violation");
  return label ?? (links.length > 1 ? String(links.length) : undefined);
}

/** A layer of one box needs no frame around it. */
function framed({ boxes, layers }: Picture): { frame: string | undefined; members: Box[] }[] {
  return [...groupBy(boxes, ({ layer }) => layer)].map(([layer, members]) => ({
    frame: layer === undefined || members.length === 1 ? undefined : layers[layer],
    members,
  }));
}

function idsOf({ boxes }: Picture): (box: Box) => string {
  const ids = new Map(boxes.map((box, index) => [box, `n${index}`]));
  return (box) => ids.get(box)!;
}

/**
 * `forSvg` gives a better layout, but may reverse some arrows and omit counts, so the text is only good for
 * drawing.
 */
export function toDot(picture: Picture, forSvg = false): string {
  const counts = !forSvg || picture.arrows.length <= CROWDED;
  const id = idsOf(picture);
  const quoted = (text: string): string =>
    `"${printable(text).replaceAll("&", "&amp;").replace(/["\\]/g, "\\$&")}"`;
  const groups = framed(picture).flatMap(({ frame, members }, index) => {
    const nodes = members.map((box) => `${id(box)} [label=${quoted(box.name)}];`);
    if (frame === undefined) return nodes;
    const settings = `label=${quoted(frame)}; style="rounded,dashed"; color="#8c959f";`;
    return [`subgraph cluster_${index} {`, ...[settings, ...nodes].map((line) => `  ${line}`), "}"];
  });
  const edges = picture.arrows.map((arrow) => {
    const label = counts || arrow.violations > 0 ? labelOf(arrow) : arrow.label;
    const isForbidden = arrow.violations > 0 && arrow.violations === arrow.links.length;
    // Graphviz routes an arrow with `constraint=false` on long detours, so the arrow is reversed instead where
    // possible.
    const isTurned = forSvg && isForbidden && (arrow.from.layer ?? -1) > (arrow.to.layer ?? Infinity);
    const [tail, head] = isTurned ? [arrow.to, arrow.from] : [arrow.from, arrow.to];
    const settings = [
      ...(label === undefined ? [] : [`label=${quoted(label)}`]),
      ...(arrow.violations > 0 ? [`color="${RED}", fontcolor="${RED}"`] : []),
      // A forbidden import must not pull the layers out of order.
      ...(isForbidden ? [isTurned ? "dir=back" : "constraint=false"] : []),
    ];
    return `${id(tail)} -> ${id(head)}${settings.length > 0 ? ` [${settings.join(", ")}]` : ""};`;
  });
  const defaults = [
    'graph [fontname="Helvetica", fontsize=10];',
    'node [shape=box, style="rounded,filled", fillcolor="#f6f8fa", color="#8c959f", fontname="Helvetica", fontsize=11];',
    'edge [color="#6e7781", fontname="Helvetica", fontsize=9];',
  ];
  return ["digraph imports {", ...[...defaults, ...groups, ...edges].map((line) => `  ${line}`), "}"].join(
    "\n",
  );
}

export function mermaidLabel(text: string): string {
  return `"${printable(text).replace(/[^\p{L}\p{N} /.,@-]/gu, (char) => `#${char.codePointAt(0)};`)}"`;
}

export function toMermaid(picture: Picture): string {
  const id = idsOf(picture);
  const groups = framed(picture).flatMap(({ frame, members }, index) => {
    const nodes = members.map((box) => `${id(box)}[${mermaidLabel(box.name)}]`);
    return frame === undefined
      ? nodes
      : [`subgraph layer${index}[${mermaidLabel(frame)}]`, ...nodes.map((line) => `  ${line}`), "end"];
  });
  const edges = picture.arrows.map((arrow) => {
    const label = labelOf(arrow);
    return `${id(arrow.from)} -->${label === undefined ? "" : `|${mermaidLabel(label)}|`} ${id(arrow.to)}`;
  });
  const red = picture.arrows.flatMap(({ violations }, index) => (violations > 0 ? index : []));
  const styles = red.length > 0 ? [`linkStyle ${red.join(",")} stroke:${RED},color:${RED}`] : [];
  return ["flowchart TD", ...[...groups, ...edges, ...styles].map((line) => `  ${line}`)].join("\n");
}
