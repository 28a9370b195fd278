import type { BaselineEntry } from "../../engine/baseline/file.ts";
import type {
  ArchitectureDiff,
  ChangedFinding,
  Changes,
  CycleChange,
  Dependency,
  EntryChange,
  ImportSite,
} from "../../review/diff/types.ts";
import { formatLocation } from "../../support/errors.ts";
import { commonFolder } from "../../support/paths.ts";
import { listed, plural } from "../../support/text.ts";
import { entryInWords } from "./growth.ts";
import {
  code,
  codeList,
  firstOf,
  type Item,
  messageAsText,
  type Outline,
  type Section,
  type Text,
} from "./outline.ts";

/** How many items a section shows, and how many imports or names an item shows. */
export interface Limits {
  items: number;
  imports: number;
  names: number;
}

export const COMMENT: Limits = { items: 15, imports: 3, names: 8 };
export const EVERYTHING: Limits = { items: Infinity, imports: Infinity, names: Infinity };

const SCREEN_LINES = 45;

/** Shortens the lists until they fit one screen. */
export function screenOutline(diff: ArchitectureDiff): Outline {
  const linesOf = ({ items = [], note }: Section): number =>
    items.reduce((sum, { details = [] }) => sum + 1 + details.length, note ? 3 : 2);
  const outlines = [10, 5, 3, 2].map((items) => diffOutline(diff, { items, imports: 1, names: 3 }));
  const fits = ({ sections }: Outline): boolean =>
    sections.reduce((sum, each) => sum + linesOf(each), 1) <= SCREEN_LINES;
  return outlines.find(fits) ?? outlines.at(-1)!;
}

export function diffOutline(diff: ArchitectureDiff, limits: Limits): Outline {
  const section = (title: string, items: Item[]): Section[] => {
    const { shown, note } = firstOf(items, limits.items);
    return items.length > 0 ? [{ title, items: shown, note }] : [];
  };
  const signed = <T>(
    title: string,
    { added, removed }: Changes<T>,
    itemOf: (each: T, isAdded: boolean) => Item,
  ): Section[] =>
    section(`${title} (${added.length} added, ${removed.length} removed)`, [
      ...added.map((each): Item => ({ ...itemOf(each, true), sign: "+" })),
      ...removed.map((each): Item => ({ ...itemOf(each, false), sign: "-" })),
    ]);
  const dependency = (each: Dependency, isAdded: boolean): Item => dependencyItem(each, isAdded, limits);
  const sections = [
    ...signed(`Dependencies between ${diff.by}s`, heaviestFirst(diff.dependencies), dependency),
    ...signed("Dependencies on packages", heaviestFirst(diff.packages), dependency),
    ...section(
      "Cycles",
      diff.cycles.map((cycle) => cycleItem(cycle, limits)),
    ),
    ...section(
      "Names that modules export",
      diff.entries.map((entry) => entryItem(entry, limits)),
    ),
    ...signed("Findings", diff.findings, findingItem),
    ...signed("Baseline entries", diff.baseline, baselineItem),
  ];
  return { headline: headlineOf(diff, sections.length > 0), sections };
}

function headlineOf({ base, by, summary, moved }: ArchitectureDiff, hasChanges: boolean): Text {
  const commit = base.commit && !base.commit.startsWith(base.ref) ? ` (${base.commit.slice(0, 10)})` : "";
  const moves = moved.length > 0 ? `, and ${moved.length} of them moved` : "";
  const betweenFolders = by === "module" ? summary.added_folder_dependencies : 0;
  return [
    `${plural(summary.changed_files, "file")} changed since `,
    code(base.ref),
    `${commit}${moves}.${hasChanges ? "" : " The architecture is the same."}`,
    ...(betweenFolders > 0
      ? [
          " ",
          code("--by folder"),
          ` shows ${plural(betweenFolders, "new dependency", "new dependencies")} between folders.`,
        ]
      : []),
  ];
}

/** A package that the whole project gains or loses comes first, and then the dependencies with the most imports. */
export function heaviestFirst({ added, removed }: Changes<Dependency>): Changes<Dependency> {
  const sorted = (all: Dependency[]) =>
    all.toSorted(
      (a, b) =>
        Number(b.project_wide ?? false) - Number(a.project_wide ?? false) ||
        b.imports.length - a.imports.length,
    );
  return { added: sorted(added), removed: sorted(removed) };
}

function dependencyItem(
  { from, to, imports, project_wide: isProjectWide }: Dependency,
  isAdded: boolean,
  limits: Limits,
): Item {
  const news = isAdded ? ", new to the project" : ", no longer used in the project";
  const types = imports.every((site) => site.type_only) ? ", types only" : "";
  return {
    text: [
      code(from),
      " -> ",
      code(to),
      ` (${plural(imports.length, "import")}${types}${isProjectWide ? news : ""})`,
    ],
    details: imports.slice(0, limits.imports).map(siteText),
  };
}

function siteText({ path, line, specifier }: ImportSite): Text {
  return [code(formatLocation({ file: path, line })), " imports ", code(specifier)];
}

function cycleItem(
  { change, unit, members, sizes_before: sizes, joined, left, imports }: CycleChange,
  limits: Limits,
): Item {
  const folder = commonFolder(members);
  const place = folder === "" ? [] : [" in ", code(folder)];
  const named = (label: string, paths: string[]): Text[] => {
    const short = paths.map((path) =>
      folder !== "" && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path,
    );
    return paths.length > 0 ? [[`${label}: `, ...codeList(short, limits.names)]] : [];
  };
  const causes = imports.slice(0, limits.imports).map((site) => ["new: ", ...siteText(site)]);
  const size = plural(members.length, unit);
  if (change === "appeared")
    return {
      sign: "+",
      text: [`a new cycle of ${size}`, ...place],
      details: [...named(`${unit}s`, members), ...causes],
    };
  if (change === "went")
    return {
      sign: "-",
      text: [`a cycle of ${size}`, ...place, " is gone"],
      details: named(`${unit}s`, members),
    };
  const text =
    sizes.length > 1
      ? [`cycles of ${listed(sizes.map(String), "and")} ${unit}s`, ...place, ` merged into one of ${size}`]
      : ["a cycle", ...place, ` ${change} from ${sizes[0]} to ${size}`];
  const details = [...named("joined", joined), ...named("left", left), ...(change === "grew" ? causes : [])];
  return { sign: change === "grew" ? "+" : "-", text, details };
}

function entryItem({ path, added, removed }: EntryChange, limits: Limits): Item {
  const part = (verb: string, names: string[]): Text =>
    names.length > 0 ? [verb, ...codeList(names, limits.names)] : [];
  return {
    sign: removed.length === 0 ? "+" : added.length === 0 ? "-" : "~",
    text: [
      code(path),
      ...part(" no longer exports ", removed),
      ...part(removed.length > 0 ? "; now exports " : " now exports ", added),
    ],
  };
}

function findingItem({ rule, level, path, line, message, baselined }: ChangedFinding): Item {
  const place = path === undefined ? [] : [" at ", code(formatLocation({ file: path, line }))];
  return {
    text: [code(rule), ...place, ` (${level}${baselined ? ", in the baseline" : ""})`],
    details: [messageAsText(message)],
  };
}

function baselineItem(entry: BaselineEntry): Item {
  return { text: [code(entry.rule), ": ", code(entryInWords(entry))] };
}
