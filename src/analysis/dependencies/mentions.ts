// The last look before a dependency is removed. It reads more files than a check may.
import { holdsReferences, passingText } from "../../model/languages/paths/readers.ts";
import type { Package } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { LineIndex } from "../../support/positions.ts";

const TEMPLATE = /\.(?:ejs|erb|hbs|njk|pug|twig|liquid|php|cshtml|py|rb)$/;
const QUOTED_NAME = /(?:["'`]|node_modules\/)((?:@[\w.-]+\/)?[\w.-]+)(?=["'`/])/g;

/** By package: for each name in a string, a file and an offset where it is written. */
const mentions: Derivation<Map<Package, Map<string, [path: string, offset: number]>>> = {
  compute: () => new Map(),
};

/** Where a string in the package's own code starts with the name, as `path:line`. */
export function mentionOf(project: Project, owner: Package, name: string): string | undefined {
  const found = getOrCreate(project.derive(mentions), owner, () => {
    const packages = packagesOf(project);
    const places = new Map<string, [string, number]>();
    for (const path of project.tree.files) {
      const isCode = TEMPLATE.test(path) || (holdsReferences(project, path) && /\.(?!md$)\w+$/.test(path));
      if (!isCode || packages.holding(path)?.folder !== owner.folder) continue;
      for (const { 1: written, index } of passingText(project, path).matchAll(QUOTED_NAME))
        if (!places.has(written!)) places.set(written!, [path, index]);
    }
    return places;
  }).get(name);
  return found && `${found[0]}:${new LineIndex(passingText(project, found[0])).position(found[1]).line}`;
}
