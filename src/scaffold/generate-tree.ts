import { dirname, join } from "node:path";
import { toBackend } from "../model/project/file-system.ts";
import { findProblems } from "../analysis/shapes/problems.ts";
import { visitFolders } from "../analysis/shapes/visit.ts";
import { UserError } from "../support/errors.ts";
import { BackendSource, resultOf, throwFailures } from "./backend-source.ts";
import { contentOf } from "./content.ts";
import { Draft } from "./draft.ts";
import { InvalidSchema, InvalidStructure } from "./errors.ts";
import { grow, type Site } from "./grow.ts";
import { layoutOf } from "./schema.ts";
import type { GenerateTreeOptions, TreeResult, TreeSchema } from "./types.ts";

export default async function generateTree(
  folder: string,
  schema: TreeSchema,
  { overwrite = false, recursive = false, fs }: GenerateTreeOptions,
): Promise<TreeResult> {
  const layout = layoutOf(schema, "generate");
  const backend = toBackend(fs);
  const isNew = !backend.exists(folder);
  if (isNew && !recursive && dirname(folder) !== "." && !backend.exists(dirname(folder))) {
    throwFailures([
      new InvalidStructure("", `${dirname(folder)} does not exist; set \`recursive\` to create it`),
    ]);
  }
  const source = new BackendSource(folder, backend);
  const draft = await draftFor({ root: "", shape: layout.top, layout, source }, source);

  const written = [...draft.files].filter(([path]) => overwrite || draft.added.has(path));
  const links = written.filter(([path]) => source.symlinks.has(path));
  throwFailures(
    links.map(
      ([path]) =>
        new InvalidStructure(path, "this is a symlink, and files are never written through a symlink"),
    ),
  );
  const contents = new Map<string, string | Uint8Array>();
  for (const [path, file] of written) contents.set(path, (await contentOf(file, source)) ?? "");

  if (isNew) backend.makeDirectory(folder, recursive);
  for (const { path, isFolder } of draft.added.values())
    if (isFolder) backend.makeDirectory(join(folder, path), false);
  for (const [path, content] of contents) backend.writeFile(join(folder, path), content);
  return resultOf(folder, [...visitFolders("", layout.top, layout, draft.over(source))]);
}

async function draftFor(site: Site, source: BackendSource): Promise<Draft> {
  const problems = await findProblems(visitFolders("", site.shape, site.layout, source), source);
  const obstacles = problems.filter(({ type }) => type === "unexpected");
  throwFailures([
    ...source.failures,
    ...obstacles.map(({ path, message }) => new InvalidStructure(path, message)),
  ]);
  const draft = new Draft(source);
  try {
    grow(site, draft);
  } catch (error) {
    throw error instanceof UserError
      ? new InvalidSchema("the schema contains itself, so the tree would be infinite")
      : error;
  }
  return draft;
}
