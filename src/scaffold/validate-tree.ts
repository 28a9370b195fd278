import { toBackend } from "../model/project/file-system.ts";
import { findProblems } from "../analysis/shapes/problems.ts";
import { visitFolders } from "../analysis/shapes/visit.ts";
import { childPath } from "../support/paths.ts";
import { BackendSource, resultOf, throwFailures } from "./backend-source.ts";
import { InvalidContent, InvalidStructure } from "./errors.ts";
import { layoutOf } from "./schema.ts";
import type { TreeResult, TreeSchema, ValidateTreeOptions } from "./types.ts";

export default async function validateTree(
  folder: string,
  schema: TreeSchema,
  { ignore, fs }: ValidateTreeOptions,
): Promise<TreeResult> {
  const layout = layoutOf(schema, "validate", (path) => source.objects.get(path));
  const backend = toBackend(fs);
  if (!backend.exists(folder)) throwFailures([new InvalidStructure("", `${folder} does not exist`)]);
  const source: BackendSource = new BackendSource(folder, backend, ignore);
  const visits = [...visitFolders("", layout.top, layout, source)];

  // An entry that exists with the wrong type, or is ignored, must not also be reported as missing.
  const present = new Set(
    visits.flatMap(({ path, matches }) =>
      matches.flatMap(({ slot }) =>
        slot?.shape.settings.max === 0 ? [childPath(path, slot.pattern.text)] : [],
      ),
    ),
  );
  const failures = (await findProblems(visits, source))
    .filter(({ type, path, slot }) => type !== "missing" || !present.has(childPath(path, slot!.pattern.text)))
    .map(
      ({ type, path, message }) =>
        new (type === "content" ? InvalidContent : InvalidStructure)(path, message),
    );
  throwFailures([...source.failures, ...failures]);
  return resultOf(folder, visits);
}
