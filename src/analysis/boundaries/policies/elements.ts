import * as v from "valibot";
import { mapOf } from "../../../support/documents/map-of.ts";
import type { Place } from "../../../support/documents/place.ts";
import { toList } from "../../../support/collections.ts";
import { oneOrMany } from "../../../kind/options.ts";
import { captureNames, filePattern, type PathPattern } from "../../../support/patterns/path-pattern.ts";
import { globToRegex } from "../../../support/patterns/glob.ts";
import { type CaptureTest, compileConditions } from "./conditions.ts";

const text = v.pipe(v.string(), v.nonEmpty("this cannot be empty"));
const patterns = v.union([text, v.array(text)]);

export const elementSchema = v.union([
  patterns,
  v.strictObject({
    paths: patterns,
    tags: v.optional(oneOrMany(text)),
    where: v.optional(mapOf(oneOrMany(text))),
    set: v.optional(mapOf(v.string())),
    anchored: v.optional(v.boolean()),
    within: v.optional(text),
  }),
]);

export interface Element {
  name: string;
  tags: readonly string[];
  /** The first pattern that matches provides the captures. */
  patterns: readonly PathPattern[];
  excluded: readonly PathPattern[];
  accepts: CaptureTest;
  /** Captures with a fixed value. */
  fixed: Readonly<Record<string, string>>;
  captureNames: ReadonlySet<string>;
  /**
   * With `nested`: its patterns start from the root, and it has priority over patterns that match more than
   * the file's name.
   */
  anchored: boolean;
  /** With `nested`: a pattern that the whole path must also match. */
  within: PathPattern | undefined;
}

/** Names that have a special meaning in a selector. */
const RESERVED = /^(?:\*|self|unclassified)$|^!|^(?:file|pkg|node):/;

export function isReservedName(name: string): boolean {
  return RESERVED.test(name);
}

export function compileElement(
  name: string,
  written: v.InferOutput<typeof elementSchema>,
  place: Place,
  isNested: boolean,
): Element {
  const fields = typeof written === "string" || Array.isArray(written) ? { paths: written } : written;
  const {
    paths,
    tags = [],
    where = {},
    set = {},
    anchored = false,
    within,
  }: Exclude<typeof written, string | string[]> = fields;
  const reserved = [name, ...tags].find(isReservedName);
  if (reserved !== undefined)
    throw place.error(`\`${reserved}\` has a special meaning in a policy`, "Choose another name.");

  if (!isNested && (anchored || within !== undefined))
    throw place.at(anchored ? "anchored" : "within").error("this needs `nested: true` on the rule");

  return place.blame(() => {
    const outer = within === undefined ? undefined : filePattern(within);
    const all = toList(paths);
    const included = all
      .filter((each) => !each.startsWith("!"))
      .map(isNested ? instancePattern : filePattern);
    if (included.length === 0) throw place.error("an element needs a path to include");
    const captured = new Set([...included, ...(outer ? [outer] : [])].flatMap(captureNames));
    const unknown = Object.keys(where).find((capture) => !captured.has(capture));
    if (unknown !== undefined)
      throw place.at("where", unknown).error(`no path here captures \`<${unknown}>\``);
    return {
      name,
      tags,
      patterns: included,
      excluded: all.filter((each) => each.startsWith("!")).map((each) => filePattern(each.slice(1))),
      accepts: compileConditions(where),
      fixed: set,
      anchored,
      within: outer,
      captureNames: new Set([...captured, ...Object.keys(set)]),
    };
  });
}

/** Matches one file or, if it ends in `/**`, one folder with a slash after it. */
function instancePattern(text: string): PathPattern {
  if (text.startsWith("/^")) return filePattern(text);
  const isFolder = text.endsWith("/**");
  const { source, flags } = globToRegex(isFolder ? text.slice(0, -3) : text, { captures: true });
  return { ...filePattern(text), regex: new RegExp(`${source.slice(0, -1)}${isFolder ? "/" : ""}$`, flags) };
}
