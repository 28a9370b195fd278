import * as v from "valibot";

/**
 * A map whose keys are names from a repository. `v.record` drops `prototype` and `constructor`, which a folder
 * may well be called; this keeps them. Their values come through unchecked.
 */
export function pathMap<Schema extends v.GenericSchema>(
  value: Schema,
): v.GenericSchema<Record<string, v.InferInput<Schema>>, Record<string, v.InferOutput<Schema>>> {
  return v.lazy((input) =>
    v.pipe(
      v.record(v.string(), value),
      v.transform((checked) => ({ ...(input as object), ...checked })),
    ),
  );
}
