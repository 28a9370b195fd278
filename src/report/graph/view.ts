import { UserError } from "../../support/errors.ts";
import { dirname, isWithin } from "../../support/paths.ts";
import type { Atlas } from "./atlas.ts";
import { type Box, CROWDED, drawBoxes, focusOn, type Picture } from "./picture.ts";

export interface View {
  by: "file" | "folder" | "module";
  /** Folders are cut to this many segments. */
  collapse: number | undefined;
  focus: string[];
  depth: number;
}

export function pictureFor(atlas: Atlas, { by, collapse, focus, depth }: View): Picture {
  const picture = drawBoxes(atlas, (file) => {
    const { path, module } = atlas.files[file]!;
    if (by === "module") return atlas.modules[module]!.name;
    return by === "file" ? path : dirname(path).split("/").slice(0, collapse).join("/") || ".";
  });
  const missing = focus.find((scope) => !atlas.files.some(({ path }) => isWithin(path, scope)));
  if (missing !== undefined)
    throw new UserError(`there is no source file at ${missing || "the root"} to focus on`);
  return focus.length > 0 ? focusOn(picture, (box) => isFocused(atlas, box, focus), depth) : picture;
}

function isFocused(atlas: Atlas, { files }: Box, focus: readonly string[]): boolean {
  return files.some((file) => focus.some((scope) => isWithin(atlas.files[file]!.path, scope)));
}

/** In a crowded picture of a focus and its neighbours, leaves out the allowed imports from one neighbour to another. */
export function uncrowded(atlas: Atlas, picture: Picture, { focus, depth }: View): Picture {
  if (focus.length === 0 || depth > 1 || picture.arrows.length <= CROWDED) return picture;
  const focused = new Set(picture.boxes.filter((box) => isFocused(atlas, box, focus)));
  const arrows = picture.arrows.filter(
    ({ from, to, violations }) => violations > 0 || focused.has(from) || focused.has(to),
  );
  return { ...picture, arrows };
}

/** The atlas with only the files that a picture shows. */
export function narrowTo<Whole extends Atlas>(atlas: Whole, { boxes }: Picture): Whole {
  const kept = boxes.flatMap(({ files }) => files).sort((a, b) => a - b);
  const renumbered = new Map(kept.map((file, index) => [file, index]));
  return {
    ...atlas,
    files: kept.map((file) => atlas.files[file]!),
    links: atlas.links.flatMap((link) => {
      const [from, to] = [renumbered.get(link.from), renumbered.get(link.to)];
      return from === undefined || to === undefined ? [] : { ...link, from, to };
    }),
  };
}
