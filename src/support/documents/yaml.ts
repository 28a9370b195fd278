import {
  CORE_SCHEMA,
  type Event,
  EVENT_ID,
  getScalarValue,
  loadAll,
  mergeTag,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { describeError, UserError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { LineIndex } from "../positions.ts";
import type { Document } from "./place.ts";
import { type DataNode, locator, mapOf, SyntaxFault } from "./tree.ts";

/** YAML 1.2, so `on` and `off` are strings. `<<` merges are supported. An empty file gives null. */
export function parseYaml(file: string, text: string): Document {
  let documents: unknown[];
  try {
    documents = loadAll(text, {
      schema: text.includes("<<") ? CORE_SCHEMA.withTags(mergeTag) : CORE_SCHEMA,
      maxAliases: LIMITS.yamlAliases,
      maxDepth: LIMITS.configDepth,
    }).filter((document) => document !== null);
  } catch (cause) {
    throw syntaxError(file, text, cause);
  }
  if (documents.length > 1) {
    throw new UserError("the file contains several YAML documents, but only one is allowed", {
      location: { file },
    });
  }
  const data = documents[0] ?? null;
  if (/&\S/.test(text)) refuseRunawayAliases(file, data, text.length + LIMITS.configBytes / 16);
  // Positions are rarely needed, so the tree comes from a second parse.
  return { file, data, locate: locator(text, () => yamlTrees(text)[0]) };
}

function syntaxError(file: string, text: string, cause: unknown): UserError {
  const { reason, mark } = cause instanceof YAMLException ? cause : { reason: describeError(cause) };
  const lines = new LineIndex(text);
  // The parser reads an unquoted `{{vars.x}}` as a map that is used as a key, and its error has no position.
  const placeholder = reason.includes("complex keys") ? text.search(/(?<=^[^#\n]*[\s[,])\{\{/m) : -1;
  const position = placeholder >= 0 ? lines.position(placeholder) : mark && lines.position(mark.position);
  const line = position ? lines.lineText(position.line) : "";
  const help = adviceOn(line, text);
  return new UserError(`this is not valid YAML: ${reason}`, { location: { file, ...position }, help, cause });
}

function adviceOn(line: string, text: string): string | undefined {
  if (/(?:^|[:-])\u00a0/m.test(text))
    return "The file contains no-break spaces (U+00A0). Replace them with ordinary spaces.";
  if (/^```/m.test(text))
    return "Remove the lines of backticks. They were probably copied from a Markdown page.";
  if (/(?:^\s*|[:,[-]\s+|\[)[*!@{]\S/.test(line))
    return "Put quotes around a value that starts with `*`, `!`, `@` or `{`.";
  return undefined;
}

/** A few aliases can make a value contain itself, or expand to billions of values. */
function refuseRunawayAliases(file: string, data: unknown, budget: number): void {
  const visit = (value: unknown, depth: number): void => {
    if (--budget < 0 || depth > LIMITS.configDepth) {
      throw new UserError("its YAML aliases expand to too much data", { location: { file } });
    }
    if (typeof value !== "object" || value === null) return;
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(data, 0);
}

/** One tree for each document. */
export function yamlTrees(text: string): DataNode[] {
  const events = eventsOf(text);
  const anchors = new Map<string, DataNode>();
  let position = 0;

  /** The nodes up to the end of the collection or document that has just begun. */
  function children(): DataNode[] {
    const nodes: DataNode[] = [];
    for (let event = events[position++]; event && event.type !== EVENT_ID.POP; event = events[position++]) {
      if (event.type === EVENT_ID.DOCUMENT) {
        nodes.push(...children());
        continue;
      }
      const anchor = event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : "";
      if (event.type === EVENT_ID.ALIAS) nodes.push({ type: "alias", target: anchors.get(anchor) });
      else if (event.type === EVENT_ID.SCALAR) nodes.push(scalarOf(event, text));
      else if (event.type === EVENT_ID.MAPPING) nodes.push(mapOf(children(), event.start));
      else nodes.push({ type: "list", offset: event.start, items: children() });
      if (anchor !== "" && event.type !== EVENT_ID.ALIAS) anchors.set(anchor, nodes.at(-1)!);
    }
    return nodes;
  }
  return children();
}

function eventsOf(text: string): Event[] {
  try {
    return parseEvents(text, { maxDepth: LIMITS.configDepth });
  } catch (error) {
    throw error instanceof YAMLException ? new SyntaxFault(error.reason, error.mark?.position ?? 0) : error;
  }
}

function scalarOf(event: ScalarEvent, text: string): DataNode {
  const { style, valueStart: start, valueEnd: end } = event;
  const value = getScalarValue(text, event);
  if (start < 0) return { type: "scalar", value };
  const offset = start - (/["']/.test(text.charAt(start - 1)) ? 1 : 0);
  const isBlock = style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK;
  return { type: "scalar", offset, value, span: isBlock ? undefined : { start, end } };
}
