// The imports that enter, leave or stay in the folder, and how each is written once the folder is a package.
import { specifierFor } from "../../model/languages/javascript/edit/specifier.ts";
import { importsOf } from "../../model/languages/javascript/imports.ts";
import { isRelativeSpecifier, withoutQuery } from "../../model/languages/javascript/resolve/specifiers.ts";
import { hasImports, SCRIPT_EXTENSION } from "../../model/languages/javascript/source-files.ts";
import { locate } from "../../model/languages/paths/locate.ts";
import { pathsOf } from "../../model/languages/paths/readers.ts";
import type { ChosenSpecifiers } from "../../model/languages/relocation.ts";
import { isInstalledFile } from "../../model/project/roles.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { compareText, isWithin, relativePath } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";
import { movedPath, type Site } from "./site.ts";

/** An import, or a call that names a module as an import does, such as `vi.mock("./a")`. */
export interface Link {
  from: string;
  to: string;
  specifier: string;
  line: number;
  typeOnly: boolean;
  /** Set if it goes through the name of a workspace package. */
  packageName: string | undefined;
  isVariant?: true;
}

export interface Crossings {
  entering: Link[];
  leaving: Link[];
  inside: Link[];
}

export function crossingsOf(site: Site): Crossings {
  const { project, from: folder } = site;
  const crossings: Crossings = { entering: [], leaving: [], inside: [] };
  for (const file of project.tree.files) {
    if (!hasImports(file) || project.tree.symlinks.has(file)) continue;
    for (const link of linksIn(site, file)) {
      const [starts, ends] = [isWithin(file, folder), isWithin(link.to, folder)];
      if (starts) crossings[ends ? "inside" : "leaving"].push(link);
      else if (ends) crossings.entering.push(link);
    }
  }
  return crossings;
}

function linksIn({ project }: Site, from: string): Link[] {
  const loads = pathsOf(project, from, "loads").references.flatMap((reference) => {
    const { specifier, syntax, tentative, start } = reference;
    if (syntax !== undefined || tentative) return [];
    const { line } = new LineIndex(project.text(from) ?? "").position(start);
    return { ...locate(project, from, reference), from, specifier, line, typeOnly: false };
  });
  return [...importsOf(project, from), ...loads].filter(
    (link): link is typeof link & { to: string } => link.to !== undefined && !isInstalledFile(link.to),
  );
}

/** The key in `exports` of each file that is imported from outside: `.` for the index, `./tax` for tax.ts. */
export function subpathsOf({ from }: Site, entering: readonly Link[]): Map<string, string> {
  const whole = (file: string): string => `./${relativePath(from, file)}`;
  const short = (file: string): string =>
    SCRIPT_EXTENSION.test(file) ? whole(file).replace(/(?:\/index)?(?:\.d)?\.\w+$/, "") : whole(file);
  const bySubpath = groupBy(new Set(entering.map(({ to }) => to)), short);
  return new Map(
    [...bySubpath]
      .sort(([a], [b]) => compareText(a, b))
      .flatMap(([subpath, files]) => files.map((file) => [file, files.length === 1 ? subpath : whole(file)])),
  );
}

/** Outsiders use the package's name. The folder's own files lose the aliases of the app, and use relative paths. */
export function specifiersFor(
  site: Site,
  entering: readonly Link[],
  own: readonly Link[],
  subpaths: ReadonlyMap<string, string>,
): ChosenSpecifiers {
  const chosen = new Map<string, Map<string, string>>();
  const choose = ({ from, specifier }: Link, written: string): void =>
    void getOrCreate(chosen, from, () => new Map()).set(specifier, written);
  for (const link of entering) {
    const query = link.specifier.slice(withoutQuery(link.specifier).length);
    choose(link, site.name + subpaths.get(link.to)!.slice(1) + query);
  }
  const moved = site.project.withChanges([{ type: "move", from: site.from, to: site.sources }]);
  const omitsExtensions = [...entering, ...own].some(
    ({ specifier, to }) =>
      isRelativeSpecifier(specifier) && SCRIPT_EXTENSION.test(to) && !SCRIPT_EXTENSION.test(specifier),
  );
  for (const link of own) {
    if (link.isVariant || (isRelativeSpecifier(link.specifier) && isWithin(link.to, site.from))) continue;
    const [file, target] = [movedPath(site, link.from), movedPath(site, link.to)];
    const like = { specifier: link.specifier, to: link.to };
    // `imports` in package.json can add an extension, which Node needs in a relative path.
    const extension = link.specifier.startsWith("#") && !omitsExtensions ? true : undefined;
    const written = specifierFor(moved, file, target, { like, base: "relative", extension });
    if (written !== undefined) choose(link, written);
  }
  return chosen;
}
