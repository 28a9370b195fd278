// Rewrites `from a import b, c`. If its names end up in different packages, the statement is split.
import { groupBy } from "../../../../support/collections.ts";
import { basename } from "../../../../support/paths.ts";
import { escapeRegex } from "../../../../support/text.ts";
import type { DottedName, ImportItem, ImportStatement } from "../read/statement.ts";
import { findIn, type Module } from "../resolve/modules.ts";
import { followName } from "./follow-name.ts";
import type { Outcome } from "./outcome.ts";
import { locationOf, spellingObstacle } from "./renaming.ts";

interface Placed {
  readonly item: ImportItem;
  /** The module after `from`. Empty for a top-level module, which needs a plain `import`. */
  readonly source: string;
  /** The item as it must be written. It keeps its local name. */
  readonly text: string;
}

const TOOL_COMMENT = /#\s*(?:noqa|type: ?ignore|pyright:|pylint:).*/;

export function followFromImport(outcome: Outcome, statement: ImportStatement, source: DottedName): void {
  const { names } = outcome;
  const found = names.before.find(names.path, source.name);
  const module = found.is === "local" && found.missing.length === 0 ? found.module : undefined;
  let followed: string | undefined;
  const ownSource = (): string => (followed ??= followName(outcome, source));
  const placed = statement.items.map((item): Placed => {
    const submodule = module && submoduleOf(outcome, module, item.name);
    const kept = { item, text: outcome.text.slice(item.start, item.itemEnd) };
    if (module && !submodule) checkNotHidden(outcome, module, item);
    const moved = submodule && placeSubmodule(outcome, source, item, submodule);
    return moved ? { ...kept, ...moved } : { ...kept, source: ownSource() };
  });

  const groups = [...groupBy(placed, ({ source: from }) => from).values()];
  const staying =
    groups.find(([first]) => first!.source === source.name) ?? groups.find(([first]) => first!.source !== "");
  if (!staying) {
    if (placed.length > 0) outcome.replace(statement, statementFor(placed));
    return;
  }
  outcome.replace(source, staying[0]!.source, module && locationOf(module));
  const leaving = groups.filter((group) => group !== staying);
  const written = outcome.text.slice(statement.start, statement.end);
  const comments = new Map<Placed, string>();
  if (leaving.length > 0 && !(written.includes("(") && written.includes("\n"))) {
    const span = { start: placed[0]!.item.start, end: placed.at(-1)!.item.itemEnd };
    outcome.replace(span, staying.map(({ text }) => text).join(", "));
  } else {
    for (const each of placed) {
      if (staying.includes(each))
        outcome.replace({ start: each.item.start, end: each.item.itemEnd }, each.text);
      else comments.set(each, removeFromBrackets(outcome, each.item));
    }
  }
  if (leaving.length > 0) addStatements(outcome, statement, leaving, comments);
}

/** Undefined also if the package's `__init__.py` gives the name another meaning, as `from .tax import tax` does. */
function submoduleOf({ names }: Outcome, module: Module, name: string): Module | undefined {
  const submodule = findIn(names.before.tree, module.folders, name);
  if (!submodule || module.file === undefined) return submodule;
  if (
    submodule.file === undefined &&
    !names.before.tree.filesIn(submodule.folders[0]!).some((file) => file.endsWith(".py"))
  )
    return undefined;
  if (module.file === names.path) return submodule;
  const word = escapeRegex(name);
  const redefines = String.raw`^(?:(?:def|class)\s+${word}\b|${word}\s*[:=]|from\s+[\w.]*\.${word}\s+import\s+(?:\([^)]*|.*)\b${word}\b(?!\s+as))`;
  return new RegExp(redefines, "m").test(names.move.before.text(module.file) ?? "") ? undefined : submodule;
}

/** Importing a submodule sets the attribute of that name on its package. */
function checkNotHidden(outcome: Outcome, module: Module, { name, start }: ImportItem): void {
  const { before, after } = outcome.names;
  const moved = outcome.names.moved(locationOf(module));
  if (!moved || module.folders.length === 0 || findIn(before.tree, module.folders, name)) return;
  const rival = findIn(after.tree, [moved.path], name)?.file;
  if (rival !== undefined && module.file !== undefined)
    outcome.refuse(start, undefined, {
      problem: `${rival} would hide the name \`${name}\` of ${moved.file}`,
      rival,
    });
}

function placeSubmodule(
  outcome: Outcome,
  source: DottedName,
  item: ImportItem,
  submodule: Module,
): Partial<Placed> & Pick<Placed, "source"> {
  const { names } = outcome;
  const old = locationOf(submodule);
  const target = names.moved(old);
  const written = source.name + (source.name.endsWith(".") ? "" : ".") + item.name;
  const name = target ? names.nameOf(target, written, old.path) : written;
  const obstacle = typeof name === "string" ? spellingObstacle(name) : name;
  if (obstacle) outcome.refuse(source.start, old, obstacle);
  if (obstacle || typeof name !== "string" || name === written) return { source: source.name };

  const own = basename(target!.path);
  const local = item.alias ?? item.name;
  const parent = name.slice(0, -own.length).replace(/(?<=[^.])\.$/, "");
  if (own === item.name) return { source: parent };
  return { source: parent, text: own === local ? own : `${own} as ${local}` };
}

function statementFor(group: readonly Placed[]): string {
  const { source } = group[0]!;
  return `${source && `from ${source} `}import ${group.map(({ text }) => text).join(", ")}`;
}

/** Removes an item with its comma, and its line if nothing else is there. Returns the comment of that line. */
function removeFromBrackets(outcome: Outcome, { start, itemEnd }: ImportItem): string {
  const { text } = outcome;
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const [rest = "", comment = ""] =
    /^[ \t]*,[ \t]*(#.*)?\r?\n|^[ \t]*(?:#.*)?\r?\n(?=\s*\))/.exec(text.slice(itemEnd)) ?? [];
  if (rest !== "" && text.slice(lineStart, start).trim() === "") {
    outcome.replace({ start: lineStart, end: itemEnd + rest.length }, "");
    return comment || (/#.*/.exec(rest)?.[0] ?? "");
  }
  outcome.replace({ start, end: itemEnd + (/^\s*,[ \t]*/.exec(text.slice(itemEnd))?.[0].length ?? 0) }, "");
  return "";
}

/** Adds each statement on its own line, unless the original statement shares its line with other code. */
function addStatements(
  outcome: Outcome,
  { start, end }: ImportStatement,
  groups: readonly Placed[][],
  comments: ReadonlyMap<Placed, string>,
): void {
  const { text } = outcome;
  const lead = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const tail = /.*/.exec(text.slice(end))![0];
  if (!/^\s*(?:lazy\s+)?$/.test(lead) || !/^\s*(?:#|$)/.test(tail)) {
    const lazy = /\blazy\s+$/.test(lead) ? "lazy " : "";
    outcome.replace({ start: end, end }, groups.map((group) => `; ${lazy}${statementFor(group)}`).join(""));
    return;
  }
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  const forTools = TOOL_COMMENT.exec(/.*/.exec(text.slice(start))![0])?.[0];
  const lines = groups.map((group) => {
    const notes = [forTools, ...group.map((each) => comments.get(each))].filter(Boolean);
    return lineBreak + lead + [statementFor(group), ...notes].join("  ");
  });
  outcome.replace({ start: end + tail.length, end: end + tail.length }, lines.join(""));
}
