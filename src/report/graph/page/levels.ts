// The pictures that the stage can show: all modules, the inside of a box, or the members of a cycle.
import { getOrCreate, groupBy } from "../../../support/collections.ts";
import { commonFolder, relativePath } from "../../../support/paths.ts";
import type { Link, PageAtlas, SourceFile } from "../atlas.ts";
import { type Box, drawBoxes, type Picture } from "../picture.ts";

export interface Level {
  /** The names of the boxes that were opened to get here. */
  opened: string[];
  picture: Picture;
  /** The index of the stack whose layers it shows, or -1. */
  stack: number;
  /** Set if it shows the members of this cycle. */
  cycle?: number;
}

const OTHER_FILES = "(other files)";
/** A rule that would split a folder into this many more boxes belongs to a deeper level. */
const MOST_SPLIT_BOXES = 60;
const NO_LAYERS = { layers: [], layerOf: () => undefined };

export class Levels {
  readonly top: Level;
  readonly #atlas: PageAtlas;
  readonly #inside = new Map<Box, Level>();
  readonly #cycles = new Map<number, Level>();

  constructor(atlas: PageAtlas) {
    this.#atlas = atlas;
    const picture = drawBoxes(atlas, (file) => atlas.modules[atlas.files[file]!.module]!.name);
    this.top = { opened: [], picture, stack: atlas.mainStack };
  }

  isFile({ name, files }: Box): boolean {
    return files.length === 1 && `/${this.#pathOf(files[0]!)}`.endsWith(`/${name}`);
  }

  /** The deepest level that the names lead to. It stops at a name that no longer exists, as in an old URL. */
  at(opened: readonly string[]): Level {
    let level = this.top;
    for (const name of opened) {
      const box = level.picture.boxes.find((each) => each.name === name);
      if (!box || this.isFile(box)) break;
      level = this.#open(level, box);
    }
    return level;
  }

  /** The highest level at which two files are in different boxes. For one file, the level at which it is a box. */
  showing(file: number, other = file): Level {
    for (let level = this.top; ;) {
      const box = boxWith(level, file)!;
      if (box !== boxWith(level, other) || this.isFile(box)) return level;
      level = this.#open(level, box);
    }
  }

  ofCycle(cycle: number): Level {
    return getOrCreate(this.#cycles, cycle, () => {
      const { members } = this.#atlas.cycles[cycle]!;
      const folder = commonFolder(members);
      const names = new Map<number, string>();
      const links = this.#atlas.links.filter((link) => stepIn(link, cycle));
      for (const link of links) {
        for (const end of ["from", "to"] as const)
          names.set(link[end], relativePath(folder, members[stepIn(link, cycle)![end]]!));
      }
      const picture = drawBoxes({ ...this.#atlas, links }, (file) => names.get(file), NO_LAYERS);
      return { opened: [], picture, stack: -1, cycle };
    });
  }

  #pathOf(file: number): string {
    return this.#atlas.files[file]!.path;
  }

  #open(above: Level, box: Box): Level {
    return getOrCreate(this.#inside, box, () => {
      const folder = commonFolder(box.files.map((file) => this.#pathOf(file)));
      // Use the layers of the rule that divides the folder's files into the most layers.
      const [layered] = this.#atlas.stacks
        .map((_, stack) => ({ stack, picture: this.#divide(box.files, folder, stack) }))
        .filter(({ picture }) => layersIn(picture) > 1)
        .sort((a, b) => layersIn(b.picture) - layersIn(a.picture));
      const { stack, picture } = layered ?? { stack: -1, picture: this.#divide(box.files, folder, -1) };
      return { opened: [...above.opened, box.name], picture, stack };
    });
  }

  /**
   * One box for each entry of the folder. A subfolder that contains several layers is replaced by its entries.
   */
  #divide(files: readonly number[], folder: string, stack: number): Picture {
    const atlas = this.#atlas;
    const { layers = [], parts = [] } = atlas.stacks[stack] ?? {};
    const layerOf = (file: SourceFile): number | undefined => parts[file.parts![stack]!]?.layer;
    const layerAt = (file: number): number | undefined => layerOf(atlas.files[file]!);
    const entries = (held: readonly number[], prefix: string, splits: boolean): [string, number[]][] =>
      [
        ...groupBy(held, (file) =>
          relativePath(folder, this.#pathOf(file)).slice(prefix.length).replace(/\/.*/s, "/"),
        ),
      ].flatMap(([name, own]) =>
        splits && own.some((file) => layerAt(file) !== layerAt(own[0]!))
          ? entries(own, prefix + name, true)
          : [[prefix + name, own]],
      );
    const [split, whole] = [entries(files, "", true), entries(files, "", false)];
    const chosen = split.length - whole.length > MOST_SPLIT_BOXES ? whole : split;
    const names = new Map(chosen.flatMap(([name, own]) => own.map((file) => [file, name])));
    const draw = (): Picture => drawBoxes(atlas, (file) => names.get(file), { layers, layerOf });
    const picture = draw();

    const linked = new Set(picture.arrows.flatMap(({ from, to }) => [from, to]));
    const loose = picture.boxes.filter(
      (box) => this.isFile(box) && box.layer === undefined && !linked.has(box),
    );
    if (loose.length < 2 || picture.boxes.every((box) => this.isFile(box))) return picture;
    for (const box of loose) names.set(box.files[0]!, OTHER_FILES);
    return draw();
  }
}

function layersIn({ boxes }: Picture): number {
  return new Set(boxes.flatMap(({ layer }) => layer ?? [])).size;
}

export const boxWith = ({ picture }: Level, file: number): Box | undefined =>
  picture.boxes.find(({ files }) => files.includes(file));

export const stepIn = ({ cycles }: Link, cycle: number) => cycles?.find((step) => step.cycle === cycle);
