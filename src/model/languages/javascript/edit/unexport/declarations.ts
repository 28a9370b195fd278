// Edits the declarations of a script: removes the dead ones, and drops `export` from those that only the file uses.
import type { Node } from "@oxc-project/types";
import { groupBy } from "../../../../../support/collections.ts";
import type { Place } from "../../syntax/scopes.ts";
import { type Part, type TopLevel, withoutExport } from "../declarations/top-level.ts";
import { listRemoval } from "../removal.ts";
import type { EditDraft } from "./draft.ts";
import { valueOf } from "./part-effects.ts";
import type { Remains } from "./remains.ts";

interface Editing {
  readonly top: TopLevel;
  readonly unexported: ReadonlySet<string>;
  readonly remains: Remains;
  readonly draft: EditDraft;
}

export function editDeclarations(editing: Editing): void {
  const { top, remains, draft } = editing;
  const isDead = ({ names }: Part): boolean => remains.dead.has(top.declared.get(names[0]!)!);
  const declaring = top.parts.filter(({ names }) => names.length > 0);
  for (const parts of groupBy(declaring, ({ statement }) => statement).values()) {
    const running = parts.find((part) => remains.stillRunning.has(part));
    if (running) keepOnlyTheCall(editing, running, parts.length === 1);
    else if (parts.every(isDead)) draft.remove(parts[0]!);
    else {
      const dead = new Set(parts.filter(isDead).map(({ node }) => node));
      draft.edits.push(
        ...listRemoval(
          top.text,
          parts.map(({ node }) => node),
          (node) => dead.has(node),
        ),
      );
      const alive = parts.filter((part) => !isDead(part) && part.role === "declaration");
      const names = alive.flatMap((part) => withoutIdleNames(editing, part));
      const assigned = names.find((name) => remains.isOnlyAssigned(name));
      if (assigned !== undefined) draft.obstacle ??= `\`${assigned}\` would be assigned but never read`;
      if (alive.length > 0) dropExport(editing, parts[0]!, names);
    }
  }
}

const RUNNABLE = /^(?:Call|New|Await)Expression$/;
const STARTS_STATEMENT = /^(?!(?:function|class|async)\b)[\w$]/;

/** `export const job = schedule()` becomes `schedule()`. */
function keepOnlyTheCall({ top, draft }: Editing, part: Part, isAlone: boolean): void {
  const { node, statement, names } = part;
  const call = valueOf(part);
  const end = node.type === "VariableDeclarator" ? node.end : withoutExport(statement).end;
  const inner = withoutExport(statement);
  // A written type gives the call's arguments their types, and a pattern can have calls of its own.
  const isPlain =
    node.type === "VariableDeclarator"
      ? !node.id.typeAnnotation && !/=|\busing\b/.test(top.text.slice(inner.start, node.id.end))
      : call !== undefined && !top.text.slice(statement.start, call.start).includes("(");
  if (
    !isAlone ||
    !isPlain ||
    !call ||
    !RUNNABLE.test(call.type) ||
    !STARTS_STATEMENT.test(top.text.slice(call.start, call.end))
  ) {
    const subject = names[0] === "default" ? "the default export" : `\`${names[0]}\``;
    draft.obstacle ??= `${subject} runs code when the file loads, and removing it could change what the program does`;
    return;
  }
  draft.replace(statement.start, call.start);
  if (end > call.end) draft.replace(call.end, end);
  draft.unlinked.add(statement);
}

/** Removes the unused names from a destructuring pattern, and returns the other names. */
function withoutIdleNames({ top, remains, draft }: Editing, { node, names }: Part): readonly string[] {
  if (node.type !== "VariableDeclarator" || node.id.type === "Identifier") return names;
  const idle = names.filter((name) => remains.isIdle(name));
  const entries = idle.map((name) => entryOf(top.scopes.bindings.get(name)!.declarations[0]!));
  const isIdle = (entry: Node): boolean => entries.some((each) => each.node === entry);
  const staying = new Set(names.filter((name) => !idle.includes(name)));
  for (const [pattern, inside] of groupBy(entries, ({ parent }) => parent!.node)) {
    const items: Node[] =
      pattern.type === "ObjectPattern"
        ? pattern.properties
        : pattern.type === "ArrayPattern"
          ? pattern.elements.filter((each) => each !== null)
          : [];
    const last = items.findLast((item) => !isIdle(item));
    if (!last) draft.obstacle ??= `\`${idle[0]}\` cannot be removed from its destructuring pattern`;
    else if (pattern.type === "ArrayPattern") {
      // The names after a removed one keep their positions.
      for (const { node: item } of inside) if (item.start < last.start) draft.replace(item.start, item.end);
      draft.replace(last.end, items.at(-1)!.end);
    } else if (last.type !== "RestElement") draft.edits.push(...listRemoval(top.text, items, isIdle));
    // A key that is taken out of `{ a, ...rest }` would end up in `rest`.
    else for (const entry of inside) staying.add(idle[entries.indexOf(entry)]!);
  }
  return [...staying];
}

/** The property or the element of a pattern that declares a name. */
function entryOf(name: Place): Place {
  const holder = name.parent!.node;
  return holder.type === "RestElement" || (holder.type === "Property" && !holder.computed)
    ? name.parent!
    : name;
}

/** `names` are those that the statement still declares. */
function dropExport(
  { top, unexported, draft }: Editing,
  { statement, extent }: Part,
  names: readonly string[],
): void {
  const isDefault = statement.type === "ExportDefaultDeclaration";
  if (!isDefault && statement.type !== "ExportNamedDeclaration") return;
  const staying = names.filter((name) => !unexported.has(isDefault ? "default" : name));
  if (staying.length === names.length) return;
  const keywords = /\bexport\s+(?:default\s+)?(?=[^\s:])/g;
  const inner = withoutExport(statement);
  const decorators = inner.type === "ClassDeclaration" ? inner.decorators : [];
  const isDecoratedFirst = decorators.length > 0 && decorators[0]!.start <= statement.start;
  keywords.lastIndex = isDecoratedFirst ? decorators.at(-1)!.end : statement.start;
  const found = keywords.exec(top.text);
  if (!found || found.index >= statement.end) {
    draft.obstacle ??= `the \`export\` of \`${names[0]}\` is written in an unusual way`;
    return;
  }
  draft.replace(found.index, keywords.lastIndex);
  if (staying.length === 0) draft.unlinked.add(statement);
  else
    draft.replace(
      extent.end,
      extent.end,
      `${draft.newline}export { ${staying.join(", ")} }${draft.semicolon}`,
    );
}
