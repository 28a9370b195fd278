// All edits of package.json go through this editor. It changes only the given entry, so the layout, the order and the
// line endings are kept. A change of type `edit` also keeps the file's encoding. To make several edits, apply each edit
// before you plan the next.
import { type Node, parseTree } from "jsonc-parser";
import { getOrCreate } from "../../support/collections.ts";
import { jsonTree } from "../../support/documents/json.ts";
import { SyntaxFault, TOO_DEEP } from "../../support/documents/tree.ts";
import { LineIndex, type Position } from "../../support/positions.ts";
import type { TextEdit } from "../project/change.ts";
import type { Project } from "../project/project.ts";
import { NPM_FIELDS } from "./ecosystems/javascript.ts";

const SECTION_ORDER: readonly string[] = Object.values(NPM_FIELDS);

/** The keys that lead to an entry, such as `["dependencies", "react"]`. */
type Keys = readonly [string, ...string[]];

export class ManifestEditor {
  readonly #text: string;
  readonly #root: Node;

  private constructor(text: string, root: Node) {
    this.#text = text;
    this.#root = root;
  }

  /** The editor, or why the text cannot be edited. */
  static of(text: string): ManifestEditor | string {
    try {
      // Unlike the parser below, this parser has a depth limit.
      jsonTree(text);
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      return error.message === TOO_DEEP ? TOO_DEEP : `it is not valid JSON (${error.message})`;
    }
    const root = parseTree(text, [], { allowTrailingComma: true });
    return root?.type === "object" ? new ManifestEditor(text, root) : "it does not contain a JSON object";
  }

  /** Where the key of an entry is written, with its quotes. */
  keyAt(keys: Keys): { start: number; end: number } | undefined {
    const key = this.#property(keys)?.children![0];
    return key && { start: key.offset, end: endOf(key) };
  }

  /** Replaces a value, or adds the entry together with any missing parent objects. A sorted object stays sorted. */
  set(keys: Keys, value: unknown): TextEdit[] {
    let node = this.#root;
    for (const [depth, key] of keys.entries()) {
      const nested = (from: number): unknown =>
        keys.slice(from).reduceRight((inner, name) => ({ [name]: inner }), value);
      if (node.type !== "object") return [this.#replace(node, nested(depth))];
      const property = propertyOf(node, key);
      if (!property) return [this.#insert(node, key, nested(depth + 1))];
      node = property.children![1]!;
    }
    return [this.#replace(node, value)];
  }

  remove(keys: Keys): TextEdit[] {
    const property = this.#property(keys);
    if (!property) return [];
    const table = property.parent!;
    const at = table.children!.indexOf(property);
    const [previous, next] = [table.children![at - 1], table.children![at + 1]];
    if (next) return [{ start: property.offset, end: this.#afterComma(property), text: "" }];
    if (previous) return [{ start: endOf(previous), end: endOf(property), text: "" }];
    return [{ start: table.offset, end: endOf(table), text: "{}" }];
  }

  #property(keys: Keys): Node | undefined {
    let [table, property]: (Node | undefined)[] = [this.#root];
    for (const key of keys) {
      property = table && propertyOf(table, key);
      table = property?.children![1];
    }
    return property;
  }

  /**
   * The edit also rewrites one character next to the new entry. Two insertions at the same position then overlap, so
   * the fixer applies them one after the other.
   */
  #insert(table: Node, key: string, value: unknown): TextEdit {
    const properties = table.children!;
    if (properties.length === 0) return this.#replace(table, { [key]: value });
    const at = placeOf(key, properties.map(nameOf), table === this.#root);
    const neighbour = properties[at] ?? properties.at(-1)!;
    const [name, written] = neighbour.children!;
    const colon = /^\s*:\s*$/.exec(this.#text.slice(endOf(name!), written!.offset))?.[0] ?? ": ";
    const entry = JSON.stringify(key) + colon + this.#format(value, neighbour);
    const lead = this.#leadOf(neighbour) ?? (colon.endsWith(" ") ? " " : "");
    if (at < properties.length)
      return { start: neighbour.offset, end: neighbour.offset + 1, text: `${entry},${lead}"` };
    const end = endOf(neighbour);
    return { start: end - 1, end, text: `${this.#text[end - 1]},${lead}${entry}` };
  }

  #replace(node: Node, value: unknown): TextEdit {
    return { start: node.offset, end: endOf(node), text: this.#format(value, node.parent) };
  }

  /** A value is spread over several lines if its entry starts a line. */
  #format(value: unknown, entry: Node | undefined): string {
    const [first] = this.#root.children!;
    const indent = first ? this.#leadOf(first)?.replace(/^\r?\n/, "") : "  ";
    const lead = entry ? this.#leadOf(entry) : (/\r?\n/.exec(this.#text)?.[0] ?? "\n");
    return lead === undefined
      ? JSON.stringify(value)
      : JSON.stringify(value, null, indent).replaceAll("\n", lead);
  }

  /** The line break and the indent before an entry. Undefined if it does not start a line. */
  #leadOf({ offset }: Node): string | undefined {
    const lineStart = Math.max(this.#text.lastIndexOf("\n", offset) - 1, 0);
    return /\r?\n[ \t]*$/.exec(this.#text.slice(lineStart, offset))?.[0];
  }

  #afterComma(property: Node): number {
    const comma = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*,\s*/y;
    comma.lastIndex = endOf(property);
    comma.test(this.#text);
    return comma.lastIndex;
  }
}

const editors = { compute: () => new Map<string, ManifestEditor | string>() };

/** The editor of a manifest in a snapshot, or why it cannot be edited. */
export function manifestEditor(project: Project, path: string): ManifestEditor | string {
  return getOrCreate(project.derive(editors), path, () => {
    const editor = path.endsWith(".json") ? ManifestEditor.of(project.text(path) ?? "") : "it is not JSON";
    return typeof editor === "string" ? `${path} cannot be edited, because ${editor}` : editor;
  });
}

/**
 * The location of an entry, for a finding. If the manifest is not valid JSON, this is the first occurrence of the name.
 */
export function atDependency(
  project: Project,
  path: string,
  field: string,
  name: string,
): { path: string; end?: Position } & Partial<Position> {
  const [editor, text] = [manifestEditor(project, path), project.text(path) ?? ""];
  const start = text.indexOf(name, text.indexOf(field));
  const key =
    typeof editor === "string"
      ? start >= 0 && { start, end: start + name.length }
      : editor.keyAt([field, name]);
  if (!key) return { path };
  const lines = new LineIndex(text);
  return { path, ...lines.position(key.start), end: lines.position(key.end) };
}

/**
 * Where to insert a new key: a dependency section next to the other sections, and a package where npm would sort it.
 */
function placeOf(key: string, names: readonly string[], isRoot: boolean): number {
  if (isRoot) {
    const rank = SECTION_ORDER.indexOf(key);
    const later = names.findIndex((name) => rank >= 0 && SECTION_ORDER.indexOf(name) > rank);
    const earlier = names.findLastIndex((name) => rank >= 0 && SECTION_ORDER.includes(name));
    return later >= 0 ? later : earlier >= 0 ? earlier + 1 : names.length;
  }
  const orders = [(a: string, b: string) => a.localeCompare(b, "en") <= 0, (a: string, b: string) => a <= b];
  const inOrder = orders.find((test) => names.every((name, at) => at === 0 || test(names[at - 1]!, name)));
  const next = inOrder ? names.findIndex((name) => inOrder(key, name)) : -1;
  return next === -1 ? names.length : next;
}

/** If two entries have the same key, JSON uses the last. */
function propertyOf(table: Node, key: string): Node | undefined {
  return table.type === "object" ? table.children!.findLast((each) => nameOf(each) === key) : undefined;
}

function nameOf(property: Node): string {
  return property.children![0]!.value as string;
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}
