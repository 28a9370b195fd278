// The lists of the side panel, and their rows.
import { grouped } from "../../../support/text.ts";
import type { Link, PageAtlas, Violation } from "../atlas.ts";
import type { Actions } from "./actions.ts";
import { button, html, withCode } from "./dom.ts";

const PAGE = 100;

export type Row = (Node | string | false | undefined)[];

/** A violation, on a link or else in a file. */
export interface Offence extends Violation {
  file: number;
  line?: number;
  link?: Link;
}

export function offencesOf({ files, links }: PageAtlas): Offence[] {
  const onLinks = links.flatMap(
    (link) => link.violations?.map((each) => ({ ...each, file: link.from, line: link.line, link })) ?? [],
  );
  // An import of a folder is several links, and still one violation.
  const once = new Map(
    onLinks.map((each) => [`${each.file}:${each.line}:${each.link.specifier}:${each.cause}`, each]),
  );
  return [
    ...once.values(),
    ...files.flatMap(({ violations }, file) => violations?.map((each) => ({ ...each, file })) ?? []),
  ];
}

/** Shows the `first` items, and a button for more. */
export function list<Item>(
  title: string,
  items: readonly Item[],
  row: (item: Item) => Row,
  first = PAGE,
): Node[] {
  if (items.length === 0) return [];
  const rows = html("ul");
  const more = button("", () => extend(PAGE), { class: "more" });
  function extend(count: number): void {
    const shown = rows.childElementCount;
    rows.append(...items.slice(shown, shown + count).map((item) => html("li", {}, ...row(item))));
    more.textContent = `Show ${Math.min(PAGE, items.length - rows.childElementCount)} more`;
    more.hidden = rows.childElementCount === items.length;
    if (shown > 0) rows.children[shown]?.querySelector("button")?.focus();
  }
  extend(first);
  return [html("h3", {}, `${title} (${grouped(items.length)})`), rows, more];
}

export const note = (text: string, tone?: string): HTMLElement =>
  html("small", { class: tone }, ...withCode(text));

export function rowsFor(atlas: PageAtlas, actions: Actions) {
  const pathOf = (file: number): string => atlas.files[file]!.path;
  const fileButton = (file: number, line?: number): HTMLElement =>
    button(line === undefined ? pathOf(file) : `${pathOf(file)}:${line}`, () => actions.showFile(file));
  const problem = ({ message, cause }: Violation): HTMLElement =>
    note(`${atlas.causes[cause!]!.rule}: ${message}`, "bad");
  const remarks = ({ violations = [], exemption, cycles = [] }: Link): Row => [
    ...violations.map(problem),
    exemption !== undefined && note(exemption, "exempt"),
    ...cycles
      .filter(({ cut }) => cut !== undefined)
      .map(({ cycle }) =>
        button("Remove this import to break a cycle", () => actions.showCycle(cycle), {
          class: "link remark cut",
        }),
      ),
  ];
  const verb = ({ typeOnly }: Link): string => (typeOnly ? "imports types from " : "imports ");
  return {
    fileButton,
    problem,
    /** Both ends of an import. */
    link: (link: Link): Row => [
      fileButton(link.from, link.line),
      html(
        "small",
        {},
        verb(link),
        button(link.specifier, () => actions.showFile(link.to)),
      ),
      ...remarks(link),
    ],
    /** An import, in the details of the file that has it. */
    target: (link: Link): Row => [
      fileButton(link.to),
      note(`line ${link.line} ${verb(link)}${link.specifier}`),
      ...remarks(link),
    ],
    /** An import, in the details of the file that it leads to. */
    importer: (link: Link): Row => [
      fileButton(link.from, link.line),
      link.typeOnly && note("types only"),
      ...remarks(link),
    ],
    /** An import that leads to its arrow. */
    arrowed: (link: Link): Row => [
      button(`${pathOf(link.from)}:${link.line}`, () => actions.showLink(link)),
      note(`${verb(link)}${link.specifier}`),
    ],
  };
}
