import type { Link } from "../atlas.ts";
import type { Arrow, Box } from "../picture.ts";

/** What a click or a key can do. Each action is one step in the browser's history. */
export interface Actions {
  choose(this: void, subject: Box | Arrow): void;
  open(this: void, box: Box): void;
  showFile(this: void, file: number): void;
  /** Selects the arrow that contains the import, at a level where both its ends are visible. */
  showLink(this: void, link: Link): void;
  showCause(this: void, cause: number): void;
  showCycle(this: void, cycle: number): void;
}

/** A drawn picture, as a diagram or as a matrix. */
export interface Drawing {
  element: Element;
  /** Marks the selection, and returns how many arrows are drawn. */
  select(this: void, chosen: ReadonlySet<Box | Arrow>): number;
}
