// Edits the imports and export lists of one file. A new name is added to an existing import of its module.
import type { TextEdit } from "../../../../project/change.ts";
import type { Project } from "../../../../project/project.ts";
import type { Span } from "../../../reference.ts";
import { importsOf } from "../../imports.ts";
import { isComponentFile, isMdxFile } from "../../source-files.ts";
import { treeOfText } from "../../syntax/syntax.ts";
import { areInSameScript } from "../statement.ts";
import { type Entry, type Link, type LinkStyle, readLinks, writeLink, type WrittenLink } from "./link.ts";
import { topLevelOf } from "./top-level.ts";

export type Module = Pick<Link, "keyword" | "specifier" | "to" | "attributes">;

interface AddedLink extends Link {
  /** The link that it was split from or copied from. That one may be in another file. */
  readonly model: WrittenLink | undefined;
}

export interface LinkChanges {
  readonly edits: TextEdit[];
  readonly removed: Span[];
  /** The new statements, if the file has no import to put them after. An empty string separates groups. */
  readonly atTop: string[];
  /** The new lists of the file's own exports, which belong at its end. */
  readonly lists: string[];
}

const LINE_DIRECTIVE =
  /(?:\/\/|\/\*).*(?:@ts-(?:ignore|expect-error)|-next-line|prettier-ignore).*\r?\n[ \t]*$/;

export class Links {
  readonly path: string;
  readonly text: string;
  readonly written: readonly WrittenLink[];
  readonly #added: AddedLink[] = [];

  /** The file need not exist. */
  constructor(project: Project, path: string) {
    const exists = project.tree.hasFile(path);
    this.path = path;
    this.text = (exists && project.text(path)) || "";
    this.written = exists
      ? readLinks(
          this.text,
          topLevelOf(project, path)?.tree ?? treeOfText(project, path, this.text),
          importsOf(project, path),
        )
      : [];
  }

  /** All links, including the changes so far. */
  get all(): Link[] {
    return [...this.written, ...this.#added];
  }

  /** The import that gave the file a name before any change. */
  importOf(local: string): [WrittenLink, Entry] | undefined {
    for (const link of this.written) {
      const entry = link.keyword === "import" && link.written.find((each) => each.local === local);
      if (entry) return [link, entry];
    }
    return undefined;
  }

  /** False if it was dropped already. */
  drop(link: Link, entry: Entry): boolean {
    const { length } = link.entries;
    link.entries = link.entries.filter((each) => each !== entry);
    return link.entries.length < length;
  }

  /** Without an entry, the module is only loaded. */
  add(module: Module, entry: Entry | undefined, style: LinkStyle, model?: WrittenLink): void {
    const same = this.all.filter((link) => isSameModule(link, module) && this.#sharesBlock(link, model));
    if (!entry && same.some((link) => isBare(link) || link.entries.some(({ typeOnly }) => !typeOnly))) return;
    const host =
      entry &&
      same
        .filter((link) => canTake(link, entry, style))
        .sort((a, b) => Number(b.isTypeStatement) - Number(a.isTypeStatement))[0];
    if (host) host.entries = "written" in host ? withEntry(host.entries, entry) : [...host.entries, entry];
    else
      this.#added.push({
        ...module,
        isTypeStatement: entry?.typeOnly === true,
        entries: entry ? [entry] : [],
        model,
      });
  }

  /**
   * `mustLoad` is called for each statement that no longer imports a value. If it returns true, the statement
   * becomes `import "./a"`.
   */
  changes(style: LinkStyle, mustLoad: (link: WrittenLink) => boolean): LinkChanges {
    const filled = this.#added.filter((link) => link.entries.length > 0 || !link.isTypeStatement);
    const lists = filled
      .filter(({ specifier }) => specifier === undefined)
      .map((link) => writeLink(link, style));
    const result: LinkChanges = { edits: [], removed: [], atTop: [], lists };
    const added = filled
      .filter(({ specifier }) => specifier !== undefined)
      .sort((a, b) => (a.model?.start ?? Infinity) - (b.model?.start ?? Infinity) || 0);
    const anchors = new Map(added.map((link) => [link, this.#anchorOf(link)]));
    for (const link of this.written) {
      const followers = added
        .filter((each) => anchors.get(each) === link)
        .map((each) => writeLink(each, style));
      const { start, end, written, entries } = link;
      const isSame = written.length === entries.length && written.every((each, at) => each === entries[at]);
      if (isSame && followers.length === 0) continue;
      const indentation = /(?<=\n)[ \t]*$/.exec(this.text.slice(Math.max(0, start - 40), start))?.[0] ?? "";
      const newline = style.newline + indentation;
      const own = isSame ? [] : this.#rewritten(link, { ...style, newline }, mustLoad);
      const lineEnd =
        end + /^(?:[ \t]*(?:\/\/.*|\/\*.*\*\/[ \t]*$))?/m.exec(this.text.slice(end, end + 400))![0].length;
      if (!isSame && own.length === 0 && followers.length === 0) {
        const above = LINE_DIRECTIVE.exec(this.text.slice(Math.max(0, start - 200), start))?.[0] ?? "";
        result.removed.push({ start: start - above.length, end: lineEnd });
        continue;
      }
      const [first, ...others] = isSame ? [undefined, ...followers] : [...own, ...followers];
      if (first !== undefined) result.edits.push({ start, end, text: first });
      if (others.length > 0)
        result.edits.push({
          start: lineEnd,
          end: lineEnd,
          text: others.map((each) => newline + each).join(""),
        });
    }
    let group: number | undefined;
    for (const link of added.filter((each) => !anchors.get(each))) {
      if (group !== undefined && (link.model?.group ?? group) !== group) result.atTop.push("");
      group = link.model?.group ?? group;
      result.atTop.push(writeLink(link, style));
    }
    return result;
  }

  #rewritten(link: WrittenLink, style: LinkStyle, mustLoad: (link: WrittenLink) => boolean): string[] {
    const takesValue = (entries: readonly Entry[]): boolean => entries.some(({ typeOnly }) => !typeOnly);
    const isStillLoaded = this.all.some(
      (other) => other.to === link.to && (isBare(other) || takesValue(other.entries)),
    );
    const staysBare = link.to !== undefined && takesValue(link.written) && !isStillLoaded && mustLoad(link);
    return [...(staysBare ? [{ ...link, entries: [] }] : []), ...(link.entries.length > 0 ? [link] : [])].map(
      (each) => writeLink(each, style),
    );
  }

  /**
   * The statement to put a new statement after: the one that it was split from, or else the last similar one.
   */
  #anchorOf({ model, keyword, specifier = "", isTypeStatement }: AddedLink): WrittenLink | undefined {
    if (model && this.written.includes(model)) return model;
    // Use only the first block of imports. A later import would load its file after moved code that may need
    // it.
    const isTogether = (link: WrittenLink, at: number): boolean =>
      at === 0 || !/^[a-z]/m.test(this.text.slice(this.written[at - 1]!.end, link.start));
    const end = this.written.findIndex((link, at) => !isTogether(link, at));
    const block = this.written
      .slice(0, end === -1 ? undefined : end)
      .filter((link) => link.specifier !== undefined);
    const sort = block.filter((link) => link.keyword === keyword);
    const alike = sort.filter((link) => link.specifier!.startsWith(".") === specifier.startsWith("."));
    const fitting = alike.findLast((link) => link.isTypeStatement === isTypeStatement && !isBare(link));
    // What is imported only for its effects must load first, as it did for the moved code.
    const lastBare = sort.findLast((link) => isBare(link) && /\.[cm]?[jt]sx?$/.test(link.to ?? ".js"));
    const anchor =
      fitting ?? alike.at(-1) ?? sort.at(-1) ?? (keyword === "export" ? block.at(-1) : undefined);
    return lastBare && anchor && lastBare.start > anchor.start ? lastBare : anchor;
  }

  #sharesBlock(link: Link, model: WrittenLink | undefined): boolean {
    if (!model || !(isComponentFile(this.path) || isMdxFile(this.path))) return true;
    const other = "start" in link ? (link as WrittenLink) : (link as AddedLink).model;
    return areInSameScript(this.text, model.start, other?.start ?? model.start);
  }
}

export function isBare(link: Link): boolean {
  const entries = "written" in link ? (link as WrittenLink).written : link.entries;
  return link.keyword === "import" && entries.length === 0 && !link.isTypeStatement;
}

export function isSameModule(a: Module, b: Module): boolean {
  const queryOf = ({ specifier = "" }: Module): string => /[?!].*/s.exec(specifier)?.[0] ?? "";
  const isSameFile =
    a.to === undefined ? a.specifier === b.specifier : a.to === b.to && queryOf(a) === queryOf(b);
  return isSameFile && a.keyword === b.keyword && a.attributes === b.attributes;
}

function canTake(link: Link, entry: Entry, { marksTypesInline }: LinkStyle): boolean {
  const hasNoBraces = "written" in link && (link as WrittenLink).written.length === 0;
  if (hasNoBraces || isBare(link) || [entry, ...link.entries].some(({ imported }) => imported === "*"))
    return false;
  if (!entry.typeOnly) return !link.isTypeStatement;
  if ([entry, ...(link.isTypeStatement ? link.entries : [])].some(({ imported }) => imported === "default"))
    return false;
  return link.isTypeStatement || marksTypesInline;
}

/** A list that is in alphabetical order stays so. */
function withEntry(entries: readonly Entry[], entry: Entry): Entry[] {
  const compare = (a: Entry, b: Entry): number => a.imported.localeCompare(b.imported, "en");
  const isSorted =
    entries.length > 2 && entries.every((each, at) => at === 0 || compare(entries[at - 1]!, each) <= 0);
  return isSorted ? [...entries, entry].sort(compare) : [...entries, entry];
}
