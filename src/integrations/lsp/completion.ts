import { posix } from "node:path";
import { type CompletionItem, CompletionItemKind, type Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isMap, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";
import { CONFIG_NAMES } from "../../config/discover.ts";
import { NOT_SUGGESTED, type Schema, schemasAt } from "./config-schema.ts";

/** A placeholder for the word at the cursor, so that its position can be found in the parsed YAML. */
const CURSOR = "espalier-cursor";

interface Suggestion {
  label: string;
  kind: CompletionItemKind;
  description: string | undefined;
  suffix?: string;
}

/** The keys and values that are valid at a position in a YAML config. Other documents have none. */
export function completions(document: TextDocument, position: Position): CompletionItem[] {
  const name = posix.basename(document.uri);
  if (!CONFIG_NAMES.includes(name) || !/\.ya?ml$/.test(name)) return [];

  const text = document.getText();
  const offset = document.offsetAt(position);
  const line = text.slice(offset - position.character, offset);
  const typed = /(?:[\w$][\w$:/-]*)?$/.exec(line)![0];
  const start = offset - typed.length;
  const end = offset + /^[\w/-]*/.exec(text.slice(offset))![0].length;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const mayBeKey = /(?:^|[{,]|- )\s*$/.test(line.slice(0, line.length - typed.length));
  const hasColon = /^:(?:\s|$)/.test(after);

  const suffix = hasColon ? "" : ": ";
  const suggestions = [
    ...(mayBeKey ? keysAt(before + CURSOR + suffix + after).map((key) => ({ ...key, suffix })) : []),
    ...valuesAt(before + CURSOR + after),
  ];
  const range = { start: document.positionAt(start), end: document.positionAt(end) };
  return merged(suggestions).map(({ label, kind, description, suffix = "" }, index) => ({
    label,
    kind,
    documentation: description === undefined ? undefined : { kind: "markdown", value: description },
    // The schema lists what is used most first.
    sortText: String(index).padStart(4, "0"),
    textEdit: { range, newText: label + suffix },
  }));
}

function keysAt(text: string): Suggestion[] {
  const place = findCursor(text);
  if (!place?.siblings) return [];
  const { siblings } = place;
  return schemasAt(place.config, place.path)
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .filter(([key, { $comment }]) => !siblings.includes(key) && $comment !== NOT_SUGGESTED)
    .map(([label, { description }]) => ({ label, kind: CompletionItemKind.Property, description }));
}

function valuesAt(text: string): Suggestion[] {
  const place = findCursor(text);
  if (!place || place.siblings) return [];
  const { config, path } = place;
  // The examples of a list are whole lists.
  const around = typeof path.at(-1) === "number" ? schemasAt(config, path.slice(0, -1)) : [];
  return [...schemasAt(config, path), ...around.map(({ examples }) => ({ examples }))].flatMap(valuesOf);
}

function valuesOf(schema: Schema): Suggestion[] {
  const values = [
    ...(schema.$comment === NOT_SUGGESTED ? [] : (schema.enum ?? [])),
    schema.const,
    ...(schema.type === "boolean" ? [true, false] : []),
    ...(schema.examples ?? []).flat(),
  ];
  return values.flatMap((value, index) =>
    typeof value === "string" || typeof value === "number" || typeof value === "boolean"
      ? [
          {
            label: String(value),
            kind: CompletionItemKind.Value,
            description: schema.enumDescriptions?.[index],
          },
        ]
      : [],
  );
}

interface Place {
  config: unknown;
  /** The path to the value at the cursor or, for a key, to its map. */
  path: (string | number)[];
  /** For a key, the keys that its map already has. */
  siblings?: string[];
}

function findCursor(text: string): Place | undefined {
  const document = parseDocument(text);
  let place: Omit<Place, "config"> | undefined;
  visit(document, {
    Scalar(role, node, ancestors) {
      if (node.value !== CURSOR) return;
      const path = ancestors.flatMap((ancestor, depth): Place["path"] => {
        if (isSeq(ancestor)) return [ancestor.items.indexOf(ancestors[depth + 1] ?? node)];
        return isPair(ancestor) ? [keyText(ancestor.key)] : [];
      });
      const map = ancestors.at(-2);
      if (role !== "key") place = { path };
      // `[a: b]` is a list of one map, but nobody who opens a list means that.
      else if (isMap(map) && (!map.flow || text[map.range?.[0] ?? 0] === "{")) {
        place = { path: path.slice(0, -1), siblings: map.items.map(({ key }) => keyText(key)) };
      }
    },
    // A half-typed alias has no anchor, and would stop the rest of the document from being read.
    Alias: (_, alias) => (alias.resolve(document) ? undefined : document.createNode(null)),
  });
  return place && { ...place, config: document.toJS() };
}

function keyText(key: unknown): string {
  return isScalar(key) ? String(key.value) : "";
}

/** Removes duplicates: a kind repeats the keys that all rules have, sometimes with its own description. */
function merged(suggestions: readonly Suggestion[]): Suggestion[] {
  const byLabel = new Map<string, Suggestion>();
  for (const suggestion of suggestions) {
    if (!byLabel.has(suggestion.label) || suggestion.description) byLabel.set(suggestion.label, suggestion);
  }
  return [...byLabel.values()];
}
