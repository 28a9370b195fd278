// Queries on the types of an element or the categories of a file. Both are lists of names.
import picomatch from "picomatch";
import * as v from "valibot";
import { oneOrMany, wholeNumber } from "../../../kind/options.ts";
import { isRecord } from "../../../support/collections.ts";
import type { Place } from "../../../support/documents/place.ts";
import { validate } from "../../../support/documents/validate.ts";
import { escapeRegex } from "../../../support/text.ts";
import { Unsupported } from "../../unsupported.ts";

const globs = oneOrMany(v.string());

const known = {
  anyOf: v.optional(globs),
  allOf: v.optional(globs, []),
  noneOf: v.optional(globs, []),
  equalsTo: v.optional(globs),
  atIndex: v.optional(v.strictObject({ index: v.pipe(v.number(), v.integer()), matches: globs })),
  hasLength: v.optional(wholeNumber()),
};

const querySchema = v.looseObject(known);

export type SetQuery = v.InferOutput<typeof querySchema>;

/** Our name and the plugin's name for each element or label. */
export type Names = readonly { name: string; theirs: string | undefined }[];

export function readSetQuery(written: unknown, place: Place): SetQuery {
  const query = validate(querySchema, isRecord(written) ? written : { anyOf: written }, place);
  const other = Object.keys(query).find((key) => !Object.hasOwn(known, key));
  if (other !== undefined) throw new Unsupported(`a selector's \`${other}\` has no equivalent`);
  return query;
}

export function matchesGlob(value: string | undefined, patterns: readonly string[]): boolean {
  return value !== undefined && patterns.some((glob) => glob !== "" && picomatch.isMatch(value, glob));
}

export function asksForOrder({ equalsTo, atIndex, hasLength }: SetQuery): boolean {
  return [equalsTo, atIndex, hasLength].some((each) => each !== undefined);
}

/** A pattern for `where` that tests a comma-separated list of names. */
export function toListPattern(query: SetQuery, names: Names): string {
  const { anyOf, allOf, noneOf, equalsTo, atIndex, hasLength } = query;
  const oneOf = (patterns: readonly string[]): string => {
    const matching = names.filter(({ theirs }) => matchesGlob(theirs, patterns));
    return `(?:${matching.map(({ name }) => escapeRegex(name)).join("|") || "(?!)"})`;
  };
  const having = (patterns: readonly string[]): string => `(?:.*,)?${oneOf(patterns)}(?:,|$)`;
  const at = ({ index, matches }: NonNullable<typeof atIndex>): string =>
    index < 0
      ? `(?:.*,)?${oneOf(matches)}${",[^,]+".repeat(-1 - index)}$`
      : `${"[^,]+,".repeat(index)}${oneOf(matches)}(?:,|$)`;
  const demands = [
    ...(anyOf ? [having(anyOf)] : []),
    ...allOf.map((glob) => having([glob])),
    ...(equalsTo ? [`${equalsTo.map((glob) => oneOf([glob])).join()}$`] : []),
    ...(atIndex ? [at(atIndex)] : []),
    ...(hasLength === undefined ? [] : [`${Array.from({ length: hasLength }, () => "[^,]+").join()}$`]),
  ];
  return `/^${demands.map((each) => `(?=${each})`).join("")}${noneOf.length > 0 ? `(?!${having(noneOf)})` : ""}./`;
}
