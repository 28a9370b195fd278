import { groupBy } from "../../../support/collections.ts";
import { commonFolder, relativePath } from "../../../support/paths.ts";
import { grouped, plural } from "../../../support/text.ts";
import type { Link, PageAtlas } from "../atlas.ts";
import type { Arrow, Box } from "../picture.ts";
import type { Actions } from "./actions.ts";
import { button, html, withCode } from "./dom.ts";
import type { Level } from "./levels.ts";
import { list, note, type Offence, type Row, rowsFor } from "./rows.ts";
import { searchFiles } from "./search.ts";
import { countsText, toneOf } from "./tones.ts";

/** How many causes and cycles show at first, so that both lists are on one screen. */
const FIRST_FEW = 4;

const heading = (text: string): HTMLElement => html("h2", { tabindex: -1 }, text);
const paragraph = (text: string): HTMLElement => html("p", {}, ...withCode(text));
const gravityOf = ({ violations, exemption, cycles }: Link): number =>
  violations ? 3 : cycles?.some(({ cut }) => cut !== undefined) ? 2 : Number(exemption !== undefined);
const markedFirst = (links: readonly Link[]): Link[] => links.toSorted((a, b) => gravityOf(b) - gravityOf(a));

/** The contents of the side panel, for each thing that can be chosen. */
export function panelsFor(atlas: PageAtlas, offences: readonly Offence[], actions: Actions) {
  const rows = rowsFor(atlas, actions);
  const steps = groupBy(
    atlas.links.flatMap((link) => link.cycles?.map((step) => ({ ...step, link })) ?? []),
    ({ cycle }) => cycle,
  );
  const cutsOf = (cycle: number): Link[] => {
    // An import of a folder is several links, and still one cut.
    const cuts = new Map(
      steps.get(cycle)?.flatMap(({ cut, link }) => (cut === undefined ? [] : [[cut, link] as const])),
    );
    return [...cuts].sort(([a], [b]) => a - b).map(([, link]) => link);
  };

  function causesIn(files: ReadonlySet<number>): Node[] {
    const own = offences.filter(({ file }) => files.has(file));
    const causes = [...groupBy(own, ({ cause }) => cause!)].sort(([, a], [, b]) => b.length - a.length);
    const row = ([cause, { length }]: [number, Offence[]]): Row => {
      const { rule, title } = atlas.causes[cause]!;
      const opener = button("", () => actions.showCause(cause), { class: "link cause" });
      opener.append(html("b", { class: "bad" }, grouped(length)), " ", ...withCode(title));
      return [opener, note(rule)];
    };
    return list(`${plural(own.length, "violation")}, by cause`, causes, row, FIRST_FEW);
  }

  function cyclesIn(files: ReadonlySet<number>): Node[] {
    const own = atlas.cycles.flatMap((_, cycle) =>
      steps.get(cycle)?.some(({ link }) => files.has(link.from)) ? cycle : [],
    );
    const row = (cycle: number): Row => {
      const { members, unit } = atlas.cycles[cycle]!;
      const opener = button("", () => actions.showCycle(cycle), { class: "link cycle" });
      opener.append(
        html("b", { class: "cut" }, plural(members.length, unit)),
        ` in ${commonFolder(members) || "the project"}`,
      );
      return [opener, note(`${plural(cutsOf(cycle).length, "import")} to remove`)];
    };
    return list("Cycles, by size", own, row, FIRST_FEW);
  }

  /** For each rule that puts all the files in one layer: that layer. */
  function layersOf(files: readonly number[]): Node[] {
    return atlas.stacks.flatMap(({ rule, parts }, stack) => {
      const held = new Set(files.map((file) => atlas.files[file]!.parts![stack]!));
      const part = held.size === 1 ? parts[[...held][0]!] : undefined;
      if (!part) return [];
      const allowed = part.mayImport.map((name) => html("li", {}, html("code", {}, name)));
      return html(
        "div",
        { class: "layer" },
        paragraph(`In layer ${part.layer + 1} of the rule \`${rule}\`: \`${part.name}\``),
        paragraph(allowed.length > 0 ? "It may import:" : "It may import no other layer."),
        html("ul", {}, ...allowed),
      );
    });
  }

  const arrowRow =
    (end: "from" | "to", { cycle }: Level) =>
    (arrow: Arrow): Row => [
      button(arrow[end].name, () => actions.choose(arrow)),
      note(countsText(arrow, cycle), toneOf(arrow, cycle)),
    ];

  return {
    overview({ opened, picture: { boxes } }: Level): Node[] {
      const files = new Set(boxes.flatMap((box) => box.files));
      const own = atlas.links.filter(({ from }) => files.has(from));
      const count = new Set(own.map(({ from, line, specifier }) => `${from}:${line}:${specifier}`)).size;
      const problems = [...causesIn(files), ...cyclesIn(files)];
      return [
        heading(opened.at(-1) ?? atlas.title),
        paragraph(`${plural(files.size, "file")} with ${plural(count, "import")}`),
        ...(problems.length > 0 ? problems : [paragraph("No violations and no cycles.")]),
        ...list(
          "Imports that could not be resolved",
          unplacedIn(atlas, boxes),
          ({ file, line, specifier }) => [rows.fileButton(file, line), note(`imports ${specifier}`)],
          FIRST_FEW,
        ),
        ...list("Contents", boxes, (box) => [button(box.name, () => actions.choose(box))]),
      ];
    },

    box(box: Box, level: Level): Node[] {
      const heaviest = level.picture.arrows.toSorted((a, b) => b.links.length - a.links.length);
      const files = new Set(box.files);
      return [
        heading(box.name),
        ...(level.cycle === undefined
          ? [button(`Open ${plural(files.size, "file")}`, () => actions.open(box), {})]
          : []),
        ...layersOf(box.files),
        ...causesIn(files),
        ...cyclesIn(files),
        ...list(
          "Imports",
          heaviest.filter(({ from }) => from === box),
          arrowRow("to", level),
        ),
        ...list(
          "Imported by",
          heaviest.filter(({ to }) => to === box),
          arrowRow("from", level),
        ),
      ];
    },

    file(file: number): Node[] {
      const { path, unplaced = [], outside = [], violations = [] } = atlas.files[file]!;
      const written = ({ line, specifier }: (typeof outside)[number]): Row => [
        specifier,
        note(`line ${line}`),
      ];
      return [
        heading(path),
        ...layersOf([file]),
        ...list("Violations", violations, (each) => [
          each.line !== undefined && `line ${each.line}`,
          rows.problem(each),
        ]),
        ...cyclesIn(new Set([file])),
        ...list("Imports that could not be resolved", unplaced, written),
        ...list("Imports", markedFirst(atlas.links.filter(({ from }) => from === file)), rows.target),
        ...list("Imports of packages and assets", outside, written, FIRST_FEW),
        ...list("Imported by", markedFirst(atlas.links.filter(({ to }) => to === file)), rows.importer),
      ];
    },

    arrow(arrow: Arrow, { cycle }: Level, picked: Link | undefined): Node[] {
      const others = markedFirst(arrow.links.filter((link) => link !== picked));
      return [
        heading(`${arrow.from.name} → ${arrow.to.name}`),
        paragraph(countsText(arrow, cycle)),
        ...(picked ? [html("div", { class: "picked" }, ...rows.link(picked))] : []),
        ...list(picked ? "Other imports" : "Imports", others, rows.link),
      ];
    },

    cause(cause: number): Node[] {
      const { rule, title } = atlas.causes[cause]!;
      const own = offences.filter((each) => each.cause === cause);
      const row = ({ link, file, line }: Offence): Row =>
        link ? rows.arrowed(link) : [rows.fileButton(file, line)];
      return [
        html("h2", { tabindex: -1 }, ...withCode(title)),
        paragraph(`${plural(own.length, "violation")} of the rule \`${rule}\``),
        ...[...groupBy(own, ({ message }) => message)]
          .sort(([, a], [, b]) => b.length - a.length)
          .flatMap(([message, alike]) => [
            html("p", { class: "message bad" }, ...withCode(message)),
            ...list("Places", alike, row).slice(1),
          ]),
      ];
    },

    cycle({ cycle, picture }: Level): Node[] {
      const { rule, members, unit } = atlas.cycles[cycle!]!;
      const folder = commonFolder(members);
      const boxes = new Map(picture.boxes.map((box) => [box.name, box]));
      const memberRow = (member: string): Row => {
        const name = relativePath(folder, member);
        return [boxes.has(name) ? button(name, () => actions.choose(boxes.get(name)!)) : name];
      };
      return [
        heading(`A cycle of ${plural(members.length, unit)}${folder && ` in ${folder}`}`),
        paragraph(rule === undefined ? "No rule reports this cycle." : `It breaks the rule \`${rule}\`.`),
        ...list("Imports to remove, cheapest first", cutsOf(cycle!), rows.arrowed, 2 * FIRST_FEW),
        ...list("Members", members, memberRow),
      ];
    },

    search(query: string): Node[] {
      const hits = searchFiles(atlas, query);
      return hits.length > 0
        ? list("Files", hits, (file) => [rows.fileButton(file)])
        : [heading("No file matches")];
    },
  };
}

/** The imports that have no arrow, because their target is unknown. */
export function unplacedIn({ files }: PageAtlas, boxes: readonly Box[]) {
  return boxes
    .flatMap((box) => box.files)
    .flatMap((file) => files[file]!.unplaced?.map((lost) => ({ file, ...lost })) ?? []);
}
