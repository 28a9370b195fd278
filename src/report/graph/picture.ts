// Shared by the text formats and the browser page, so nothing here may import from Node.
import { getOrCreate } from "../../support/collections.ts";
import { comparePaths } from "../../support/paths.ts";
import type { Atlas, Link, SourceFile } from "./atlas.ts";

export interface Box {
  name: string;
  layer?: number;
  /** Indexes into the atlas's files. */
  files: number[];
}

export interface Arrow {
  from: Box;
  to: Box;
  links: Link[];
  violations: number;
  label?: string;
}

export interface Picture {
  layers: string[];
  /** By layer, then by name. */
  boxes: Box[];
  arrows: Arrow[];
}

/** With more arrows than this, a drawn picture is hard to read. */
export const CROWDED = 40;

export interface Layering {
  layers: string[];
  layerOf(file: SourceFile): number | undefined;
}

function byModule({ layers, modules }: Atlas): Layering {
  return { layers, layerOf: ({ module }) => modules[module]!.layer };
}

/** Puts each file in the box that `nameOf` gives it, or in none, and merges the imports between boxes. */
export function drawBoxes(
  atlas: Atlas,
  nameOf: (file: number) => string | undefined,
  layering = byModule(atlas),
): Picture {
  const byName = new Map<string, Box>();
  const boxOf = atlas.files.map((source, file) => {
    const name = nameOf(file);
    if (name === undefined) return undefined;
    const layer = layering.layerOf(source);
    const box = getOrCreate(byName, name, (): Box => ({ name, layer, files: [] }));
    if (box.layer !== layer) box.layer = undefined;
    box.files.push(file);
    return box;
  });

  const arrows = new Map<string, Arrow>();
  for (const link of atlas.links) {
    const from = boxOf[link.from];
    const to = boxOf[link.to];
    if (!from || !to || from === to) continue;
    const arrow = getOrCreate(arrows, `${from.name}\0${to.name}`, (): Arrow => ({
      from,
      to,
      links: [],
      violations: 0,
    }));
    const last = arrow.links.at(-1);
    if (
      link.namesFolder &&
      last?.from === link.from &&
      last.line === link.line &&
      last.specifier === link.specifier
    )
      continue;
    arrow.links.push(link);
    if (link.violations) arrow.violations++;
  }
  const rank = ({ layer }: Box): number => layer ?? layering.layers.length;
  const boxes = [...byName.values()].sort((a, b) => rank(a) - rank(b) || comparePaths(a.name, b.name));
  return { layers: layering.layers, boxes, arrows: [...arrows.values()] };
}

export function keepBoxes(picture: Picture, kept: ReadonlySet<Box>): Picture {
  return {
    layers: picture.layers,
    boxes: picture.boxes.filter((box) => kept.has(box)),
    arrows: picture.arrows.filter(({ from, to }) => kept.has(from) && kept.has(to)),
  };
}

/** Keeps the boxes that lead to a focused one, or that it leads to, in at most `depth` steps. */
export function focusOn(picture: Picture, isFocused: (box: Box) => boolean, depth: number): Picture {
  const follow = (near: "from" | "to", far: "from" | "to"): Box[] => {
    const reached = new Set(picture.boxes.filter(isFocused));
    for (let step = 0; step < depth; step++) {
      const next = picture.arrows.filter((arrow) => reached.has(arrow[near]) && !reached.has(arrow[far]));
      if (next.length === 0) break;
      for (const arrow of next) reached.add(arrow[far]);
    }
    return [...reached];
  };
  return keepBoxes(picture, new Set([...follow("from", "to"), ...follow("to", "from")]));
}
