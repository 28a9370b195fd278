import * as v from "valibot";
import type { Place } from "./place.ts";

/** Returns the schema's output, or throws an error that points at the first bad key under `place`. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  place: Place,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw place.at(...(issue.path ?? []).map((step) => step.key as string | number)).error(issue.message);
}
