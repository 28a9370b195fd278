// Schemas that many kinds' options share.
import * as v from "valibot";
import { toList } from "../support/collections.ts";
import { mapOf } from "../support/documents/map-of.ts";
import { UserError } from "../support/errors.ts";
import { joinPath, leavesRoot, toSlashes } from "../support/paths.ts";
import { globToRegex } from "../support/patterns/glob.ts";
import type { PatternType } from "../support/patterns/pattern-type.ts";
import { compileRegex } from "../support/patterns/regex/regex.ts";

/** Documents an option, for the rule reference, `explain` and the JSON Schema. */
export function described<Schema extends v.GenericSchema>(text: string, schema: Schema) {
  return v.pipe(schema, v.description<v.InferOutput<Schema>, string>(text));
}

/** Marks an option that exists only to run another tool's configs. `explain` shows it only with `--all`. */
export function madeFor<Schema extends v.GenericSchema>(tool: string, schema: Schema) {
  return v.pipe(schema, v.metadata<v.InferOutput<Schema>, { madeFor: string }>({ madeFor: tool }));
}

/** Says how the text in an option is matched, for the reference and for notices about common pattern mistakes. */
export function matchedAs<Schema extends v.GenericSchema>(patternType: PatternType, schema: Schema) {
  return v.pipe(schema, v.metadata<v.InferOutput<Schema>, { patternType: PatternType }>({ patternType }));
}

/** A pipe step that compiles a value, and reports the compiler's `UserError` at the option's key. */
export function compiled<Input, Output>(compile: (input: Input) => Output) {
  return v.rawTransform<Input, Output>(({ dataset, addIssue, NEVER }) => {
    try {
      return compile(dataset.value);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      addIssue({ message: error.problem });
      return NEVER;
    }
  });
}

/** One value or a list of them, read as a list. */
export function oneOrMany<Schema extends v.GenericSchema>(item: Schema) {
  return v.pipe(
    v.union([item, v.array(item)]),
    v.transform((value) => toList(value) as v.InferOutput<Schema>[]),
  );
}

export const wholeNumber = (minimum = 0) => v.pipe(v.number(), v.integer(), v.minValue(minimum));

const checkedGlob = v.pipe(
  v.string(),
  v.nonEmpty("a glob cannot be empty"),
  compiled((text: string) => (globToRegex(text), text)),
);

/** Globs are checked and left as text, for `matchGlobs`. */
export const glob = matchedAs("file glob", checkedGlob);
export const globs = oneOrMany(glob);
export const folderGlob = matchedAs("folder glob", checkedGlob);
export const folderGlobs = oneOrMany(folderGlob);

const tidyPath = v.transform((path: string) => joinPath(toSlashes(path)));

/** A file path that is relative to the root, and stays inside the root. */
export const projectPath = v.pipe(
  v.string(),
  v.check(
    (path) => !leavesRoot(path) && joinPath(toSlashes(path)) !== "",
    "the path must be relative, and name a file inside the project",
  ),
  tidyPath,
);

/** The same for a folder. The root is "". */
export const projectFolder = v.pipe(
  v.string(),
  v.check((path) => !leavesRoot(path), "the path must be relative, and name a folder inside the project"),
  tidyPath,
);

/** A regex, in the form that `compile` gives it. */
export function regexAs<Output>(compile: (text: string) => Output) {
  return matchedAs("regex", v.pipe(v.string(), compiled(compile)));
}

export const regex = regexAs((pattern) => compileRegex(pattern));

/** `expects` is the list of values that an error message offers. */
const ignoreOrCount = v.pipe(
  { ...v.picklist(["ignore", "count", "allow", "deny"]), expects: '("ignore" | "count")' },
  v.metadata({ otherWords: { allow: "ignore", deny: "count" } }),
  v.transform((word) => (word === "ignore" || word === "allow" ? "allow" : "deny")),
);

/** For options such as `type_imports`. A config says `ignore` or `count`, and the kind gets `allow` or `deny`. */
export const allowOrDeny = (fallback: "allow" | "deny") =>
  v.optional(ignoreOrCount, fallback === "allow" ? "ignore" : "count");

export const placeholdersOption = described(
  "Your own placeholders: a map from each name to a regular expression. A placeholder may replace a built-in case.",
  v.optional(
    mapOf(
      matchedAs("regex", v.string()),
      v.pipe(v.string(), v.regex(/^[A-Za-z][\w-]*$/, "this is not a valid name for a placeholder")),
    ),
    {},
  ),
);
