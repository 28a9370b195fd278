// A last search before a dependency is removed. It reads too many files to run in every check.
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { holdsReferences, passingText } from "../../model/languages/paths/readers.ts";
import type { Package } from "../../model/packages/package.ts";
import { perFile } from "../../model/project/derivation.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";

const TEMPLATE = /\.(?:ejs|erb|hbs|njk|pug|twig|liquid|php|cshtml)$/;
const QUOTED_NAME = /(?:["'`]|node_modules\/)((?:@[\w.-]+\/)?[\w.-]+)(?=["'`/])/g;

/** Maps each name at the start of a string to its position. */
const namesInFiles = perFile<Map<string, number>>();

/**
 * Where a string starts with the name, as `path:line`. Other packages that do not declare the name are
 * searched too, because they may get it from this package's install.
 */
export function mentionOf(project: Project, owner: Package, name: string): string | undefined {
  const { packages } = resolverOf(project);
  const known = project.derive(namesInFiles);
  for (const path of project.tree.files) {
    const offset = getOrCreate(known, path, () => namesIn(project, path)).get(name);
    if (offset === undefined || (packages.declared(name, dirname(path))?.by ?? owner.folder) !== owner.folder)
      continue;
    return `${path}:${new LineIndex(passingText(project, path)).position(offset).line}`;
  }
  return undefined;
}

function namesIn(project: Project, path: string): Map<string, number> {
  const isCode = TEMPLATE.test(path) || (holdsReferences(project, path) && /\.(?!md$)\w+$/.test(path));
  const matches = isCode ? [...passingText(project, path).matchAll(QUOTED_NAME)] : [];
  return new Map(matches.reverse().map(({ 1: name, index }) => [name!, index]));
}
