// Translates a library schema into the `entries` of a `tree`.
import * as v from "valibot";
import { Place } from "../support/documents/place.ts";
import { validate } from "../support/documents/validate.ts";
import { escapeName, isRegexPattern, parseEntryPattern } from "../support/patterns/name-pattern.ts";
import { escapePlaceholders } from "../support/patterns/name-parts.ts";
import { withAsciiClasses } from "../compat/ascii-regex.ts";
import { compileShapes, type ShapeSet } from "../analysis/shapes/shape.ts";
import type { ContentCheck } from "../analysis/shapes/settings.ts";
import { getOrCreate, isRecord } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import { InvalidSchema, RegexNotSupported } from "./errors.ts";
import type { TreeSchema } from "./types.ts";

type Purpose = "validate" | "generate";

const required = v.optional(v.boolean(), true);

const nodeSchema = v.variant("type", [
  v.strictObject({
    type: v.literal("file"),
    required,
    validate: v.optional(v.function()),
    content: v.nullish(v.unknown(), ""),
  }),
  v.strictObject({ type: v.literal("directory"), required, children: v.optional(v.unknown(), {}) }),
]);

/**
 * `storedAt` returns the content of a file that the backend stores as an object. `validate` then gets that
 * object.
 */
export function layoutOf(
  schema: TreeSchema,
  purpose: Purpose,
  storedAt?: (path: string) => unknown,
): ShapeSet {
  const root = Place.named("schema");
  // Each set of children becomes a shape, so a schema may contain itself.
  const known = new Map<unknown, { name: string; place: Place }>([[schema, { name: "0", place: root }]]);
  const shapeFor = (children: unknown, place: Place): string =>
    getOrCreate(known, children, () => ({ name: String(known.size), place })).name;
  try {
    const shapes: Record<string, unknown> = {};
    for (const [children, { name, place }] of known)
      shapes[name] = entriesOf(children, place, purpose, { shapeFor, storedAt });
    return compileShapes({ entries: "$0", shapes, open: true }, root);
  } catch (error) {
    throw error instanceof UserError ? new InvalidSchema(error.message) : error;
  }
}

function entriesOf(
  schema: unknown,
  place: Place,
  purpose: Purpose,
  {
    shapeFor,
    storedAt,
  }: { shapeFor: (children: unknown, place: Place) => string; storedAt?: (path: string) => unknown },
): Record<string, unknown> {
  if (!isRecord(schema)) throw place.error("expected a map from names to nodes");
  const entries = new Map<string, unknown>();
  const last = new Map<string, unknown>();
  for (const name of Object.keys(schema).sort((a, b) => rank(a) - rank(b))) {
    const at = place.at(name);
    const node = validate(nodeSchema, schema[name], at);
    if (purpose === "generate" && rank(name) > 0) {
      if (!node.required) continue;
      throw new RegexNotSupported(at.error("a file or folder cannot be created from a pattern").message);
    }
    const pattern = at.blame(() => patternOf(name));
    const $required = node.required || purpose === "generate";
    if (node.type === "directory") {
      entries.set(`${pattern}/`, { $required, $include: shapeFor(node.children, at.at("children")) });
    } else {
      const { validate: accepts, content } = node;
      const $validate: ContentCheck | undefined =
        accepts && ((text, file) => accepts(storedAt?.(file.path) ?? text, file));
      const $template = typeof content === "function" ? content : () => content;
      entries.set(pattern, {
        $required,
        $template,
        ...($validate && purpose === "validate" && { $validate }),
      });
    }
    // A matching name with the wrong type (file or folder) is a failure. For catch-all patterns, that check goes
    // last, so that a folder can have one catch-all for files and one for subfolders.
    const wrongType = { $max: 0, $message: `this must be a ${node.type === "file" ? "file" : "folder"}` };
    const twin = node.type === "file" ? `${pattern}/` : pattern;
    (/^(?:\*+|\/\^?\.[*+]\$?\/)$/.test(name) ? last : entries).set(twin, wrongType);
  }
  for (const [key, value] of last) if (!entries.has(key)) entries.set(key, value);
  return Object.fromEntries(entries);
}

/** Plain names are tried first, and patterns with a `*` last. */
function rank(name: string): number {
  return name.includes("*") ? 2 : isRegexPattern(name) ? 1 : 0;
}

function patternOf(name: string): string {
  if (!isRegexPattern(name) && /\/|^\.{0,2}$/.test(name)) {
    throw new UserError("a key must be the name of one file or folder; use `children` for nested entries");
  }
  const pattern = isRegexPattern(name)
    ? `/${withAsciiClasses(escapePlaceholders(name.slice(1, -1)))}/`
    : name.split(/\*+/).map(escapeName).join("*");
  return parseEntryPattern(pattern).pattern.text;
}
