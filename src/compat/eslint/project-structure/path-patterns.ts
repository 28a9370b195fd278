import * as v from "valibot";

/** Skips the holes in a list, as in `["a", , "b"]`. */
export const listOf = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.array(v.optional(item)),
    v.transform((items) => items.filter((each) => each !== undefined) as v.InferOutput<Item>[]),
  );

const glob = v.pipe(v.string(), v.nonEmpty("a pattern cannot be empty"));

/** Globs, and lists of globs that must all match. */
export const patternItems = listOf(v.union([glob, listOf(glob)]));

/** Matches if any item matches. An item is a list of globs that must all match. */
export const pathPatterns = v.pipe(
  v.union([glob, patternItems]),
  v.transform((written): string[][] =>
    typeof written === "string" ? [[written]] : written.map((item) => [item].flat()),
  ),
);

export const isNegated = (pattern: string): boolean => /^!(?!\()/.test(pattern);
