// The picture in the middle of the page, with the rule above it and the status below it.
import { groupBy } from "../../../support/collections.ts";
import { grouped, plural } from "../../../support/text.ts";
import type { Link, PageAtlas } from "../atlas.ts";
import type { Arrow, Box, Picture } from "../picture.ts";
import type { Actions, Drawing } from "./actions.ts";
import { drawDiagram } from "./diagram.ts";
import { byId, html, svg, withCode } from "./dom.ts";
import type { Level } from "./levels.ts";
import { drawMatrix } from "./matrix.ts";
import { unplacedIn } from "./panel.ts";
import { busiest, DIAGRAM_BOXES, MATRIX_BOXES } from "./readable.ts";
import type { Offence } from "./rows.ts";
import { type Tone, toneOf, TONES } from "./tones.ts";

const KEYS = {
  diagram: "Click or Space: select. Double-click or Enter: open. Arrow keys: move.",
  matrix: "Click or Enter: select. Double-click a name: open.",
  both: "D: details. Escape: back.",
};
const ZOOM = { step: 1.25, least: 0.4, most: 3 };

export class Stage {
  readonly #element = byId("stage");
  readonly #atlas: PageAtlas;
  readonly #offences: Map<number, Offence[]>;
  readonly #importers: Map<number, Link[]>;
  readonly #actions: Actions;
  #drawn: { level: Level; asMatrix: boolean; part: Picture; drawing: Drawing } | undefined;
  #zoom = 1;

  constructor(atlas: PageAtlas, offences: readonly Offence[], actions: Actions) {
    this.#atlas = atlas;
    this.#offences = groupBy(offences, ({ file }) => file);
    this.#importers = groupBy(atlas.links, ({ to }) => to);
    this.#actions = actions;
  }

  /** The boxes stay where they are while only the selection changes. */
  show(level: Level, asMatrix: boolean, chosen: ReadonlySet<Box | Arrow>): void {
    const wanted = [...chosen].flatMap((each) => ("from" in each ? [each.from, each.to] : each));
    let drawn = this.#drawn;
    if (
      drawn?.level !== level ||
      drawn.asMatrix !== asMatrix ||
      !wanted.every((box) => drawn!.part.boxes.includes(box))
    ) {
      const part = busiest(level, asMatrix ? MATRIX_BOXES : DIAGRAM_BOXES, wanted);
      byId("rule").replaceChildren(html("p", {}, ...withCode(this.#ruleOf(level))), legendOf(level));
      byId("keys").textContent = `${asMatrix ? KEYS.matrix : KEYS.diagram} ${KEYS.both}`;
      byId("zoom").hidden = asMatrix;
      drawn = this.#drawn = { level, asMatrix, part, drawing: this.#draw(level, part, asMatrix) };
      this.#element.replaceChildren(drawn.drawing.element);
      this.#element.scrollTo(0, 0);
      this.#setZoom(1);
    }
    const arrows = drawn.drawing.select(chosen);
    byId("status").textContent = this.#statusOf(level.picture, { boxes: drawn.part.boxes.length, arrows });
  }

  /** The next `show` lays the boxes out again. */
  forget(): void {
    this.#drawn = undefined;
  }

  zoomBy(steps: number): void {
    this.#setZoom(Math.min(ZOOM.most, Math.max(ZOOM.least, this.#zoom * ZOOM.step ** steps)));
  }

  /** Shows the whole picture, however small that makes it. */
  fit(): void {
    const { width, height } = this.#element.firstElementChild!.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = this.#element;
    this.#setZoom(Math.min(1, this.#zoom * Math.min(offsetWidth / width, (offsetHeight - 2) / height)));
  }

  #setZoom(zoom: number): void {
    this.#element.style.setProperty("--zoom", String((this.#zoom = zoom)));
  }

  #draw({ cycle }: Level, part: Picture, asMatrix: boolean): Drawing {
    if (asMatrix) return drawMatrix(part, cycle, this.#actions);
    // Some room is left for a scroll bar.
    const window = { width: this.#element.offsetWidth - 16, height: this.#element.offsetHeight - 2 };
    const captionOf = ({ name, files }: Box) => {
      const count = files.reduce((sum, file) => sum + (this.#offences.get(file)?.length ?? 0), 0);
      const isFile = files.length === 1 && this.#atlas.files[files[0]!]!.path.endsWith(name);
      const size = isFile
        ? `imported by ${grouped(this.#importers.get(files[0]!)?.length ?? 0)}`
        : plural(files.length, "file");
      const text = size + (count > 0 ? `, ${plural(count, "violation")}` : "");
      return { text, isBad: count > 0 };
    };
    return drawDiagram(part, { window, cycle, captionOf }, this.#actions);
  }

  #ruleOf({ stack, cycle, opened }: Level): string {
    if (cycle !== undefined)
      return "Each box imports every other box, directly or indirectly. Remove the orange imports to break the cycle.";
    const { rule, demand } = this.#atlas.stacks[stack] ?? {};
    if (rule !== undefined) return `Rule \`${rule}\`: ${demand}`;
    return `No rule divides this ${opened.length > 0 ? "folder" : "project"} into layers.`;
  }

  #statusOf(whole: Picture, shown: Record<"boxes" | "arrows", number>): string {
    const unplaced = unplacedIn(this.#atlas, whole.boxes).length;
    const parts = (["boxes", "arrows"] as const)
      .filter((part) => shown[part] < whole[part].length)
      .map((part) => `${shown[part]} of ${grouped(whole[part].length)} ${part}`);
    return [
      parts.length > 0 && `Showing the main ${parts.join(" and ")}. Select a box to see more.`,
      unplaced > 0 && `${plural(unplaced, "import")} could not be resolved.`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}

function legendOf({ picture, cycle }: Level): HTMLElement {
  const used = new Set<Tone>(["plain", ...picture.arrows.map((arrow) => toneOf(arrow, cycle))]);
  if (cycle === undefined) used.add("bad");
  const entries = Object.entries(TONES)
    .filter(([tone]) => used.has(tone as Tone))
    .map(([tone, meaning]) =>
      html(
        "li",
        { class: tone },
        svg("svg", { width: 26, height: 8 }, svg("path", { class: "line", d: "M0,4 H26" })),
        meaning,
      ),
    );
  return html("ul", { id: "legend", "aria-label": "Legend" }, ...entries);
}
