import * as v from "valibot";
import { describeIssue, NO_MESSAGE } from "./issues.ts";
import type { Place } from "./place.ts";

/**
 * Returns the schema's output, or throws an error that points at the first bad key under `place`.
 * A message given to a schema or an action is shown as it is.
 */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  place: Place,
  printedNames?: ReadonlyMap<string, string>,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true, message: NO_MESSAGE });
  if (result.success) return result.output;
  const { key, problem, help } = describeIssue(result.issues[0], schema, value, printedNames);
  throw place.at(...key).error(problem, help);
}
