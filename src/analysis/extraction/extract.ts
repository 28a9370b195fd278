// Works out the changes that make a folder a package of the workspace. The ordinary move then rewrites the imports.
import { importedNames, importsOf } from "../../model/languages/javascript/imports.ts";
import { type ChosenSpecifiers, someOf } from "../../model/languages/relocation.ts";
import { dependencyNames, type Package } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import { reachable } from "../../model/graph/queries.ts";
import type { Change } from "../../model/project/change.ts";
import type { Project } from "../../model/project/project.ts";
import { isTestOrSample } from "../../model/project/roles.ts";
import { groupBy } from "../../support/collections.ts";
import { relativePath } from "../../support/paths.ts";
import { abridged, plural } from "../../support/text.ts";
import { crossingsOf, type Link, specifiersFor, subpathsOf } from "./crossings.ts";
import { type Needs, needsOf } from "./dependencies.ts";
import { movedPath, type PackageRequest, refuse, type Site, siteOf } from "./site.ts";
import { tsconfigFor, tsconfigLike } from "./tsconfig.ts";
import { declareIn, workspaceEntry } from "./workspace.ts";

export interface Extraction {
  site: Site;
  /** The first step: the workspace lists the package, and its importers depend on it. */
  declaring: Change[];
  /** The second step: the move, and the package's own files. */
  moving: Change[];
  chosenSpecifiers: ChosenSpecifiers;
  /** The packages that import the new one, with their imports. */
  users: ReadonlyMap<Package, readonly Link[]>;
  /** The imports that lead back into the app, and are allowed: those of types, and those in tests. */
  leadingBack: readonly Link[];
  needs: Needs;
}

const MOST_LISTED = 30;

/** Throws a `UserError` if the folder cannot become a package. */
export function extractPackage(project: Project, request: PackageRequest): Extraction {
  const site = siteOf(project, request);
  const { from, to, sources, name, owner, files } = site;
  const { entering, leaving, inside } = crossingsOf(site);
  const users = usersOf(site, entering);
  const dependents = dependentsOf(site, users.keys());
  const leadingBack = leaving.filter(
    ({ packageName }) => packageName === undefined || dependents.has(packageName),
  );
  refuseValues(site, leadingBack);

  const subpaths = subpathsOf(site, entering);
  const model = tsconfigFor(project, files);
  const tsconfig =
    model && !files.includes(`${from}/tsconfig.json`) ? tsconfigLike(project, model, to, sources) : undefined;
  const needs = needsOf(site, tsconfig, dependents);
  const exported = [...subpaths].map(([file, subpath]) => [
    subpath,
    `./${relativePath(to, movedPath(site, file))}`,
  ]);
  const manifest = {
    name,
    version: "0.0.0",
    private: true,
    type: owner.manifest.type,
    exports: Object.fromEntries(exported) as unknown,
    ...needs.tables,
  };
  const create = (file: string, data: unknown): Change => ({
    type: "create",
    path: `${to}/${file}`,
    content: formattedLike(project.text(owner.manifestPath) ?? "", data),
  });
  return {
    site,
    declaring: declarations(site, users),
    moving: [
      { type: "move", from, to: sources },
      create("package.json", manifest),
      ...(tsconfig ? [create("tsconfig.json", tsconfig)] : []),
    ],
    chosenSpecifiers: specifiersFor(site, entering, [...inside, ...leadingBack], subpaths),
    users,
    leadingBack,
    needs,
  };
}

function usersOf({ project, root, members, name }: Site, entering: readonly Link[]): Map<Package, Link[]> {
  const variant = entering.find(({ isVariant }) => isVariant);
  if (variant) {
    refuse(
      `${variant.from}:${variant.line} imports a module that has a file for each platform, such as ${variant.to}`,
      "`exports` can name only one of those files. Import the module through another file of the folder.",
    );
  }
  return groupBy(entering, ({ from, line, specifier }) => {
    const user = packagesOf(project).holding(from);
    if (user && (user === root || members.includes(user))) return user;
    return refuse(
      `${from}:${line} imports \`${specifier}\`, but it could not import \`${name}\`, because it is not in the workspace of ${root.manifestPath}`,
    );
  });
}

/** The names of the packages that will depend on the new one, directly or not. It cannot depend on them in turn. */
function dependentsOf({ root, members, owner }: Site, users: Iterable<Package>): Set<string> {
  const dependents = reachable([owner, ...users], ({ name }) =>
    [root, ...members].filter((each) => dependencyNames(each, ["production"]).includes(name)),
  );
  return new Set([...dependents].map(({ name }) => name));
}

function refuseValues({ project, from: folder }: Site, leadingBack: readonly Link[]): void {
  const values = leadingBack.filter(({ from, typeOnly }) => !typeOnly && !isTestOrSample(from));
  if (values.length === 0) return;
  const namesOf = ({ from, line, specifier }: Link): string[] =>
    importsOf(project, from)
      .filter((edge) => edge.line === line && edge.specifier === specifier)
      .flatMap((edge) => importedNames(project, edge))
      .flatMap(({ imported }) => (imported === "*" || imported === "default" ? [] : `\`${imported}\``));
  const lines = Array.from(
    groupBy(values, ({ to }) => to),
    ([to, links]) => {
      const names = [...new Set(links.flatMap(namesOf))];
      const taken = names.length > 0 ? ` (${abridged(names, 4).join(", ")})` : "";
      return `${to}${taken}, imported by ${someOf(links.map(({ from, line }) => `${from}:${line}`))}`;
    },
  );
  const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  const count = `${plural(values.length, "import")} would lead from the package back into the code that uses it`;
  refuse(
    [`${folder} cannot become a package, because ${count}:`, ...lines.slice(0, MOST_LISTED), ...more].join(
      "\n",
    ),
    `First move those files or declarations into ${folder} with \`espalier mv\`, or make them a package of their own. For a type, \`import type\` is enough.`,
  );
}

/** The top package may get two edits. They are made in turn, since both may add a key at the same place. */
function declarations(site: Site, users: Extraction["users"]): Change[] {
  const entry = workspaceEntry(site);
  const listing = entry ? site.project.withChanges([entry]) : site.project;
  const changes = [...users].map(([user, links]) =>
    declareIn(site, listing, user, links.every(({ from }) => isTestOrSample(from)) ? "dev" : "production"),
  );
  const declared = listing.withChanges(changes);
  const paths = [entry ?? [], changes].flat().flatMap((change) => ("path" in change ? change.path : []));
  return [...new Set(paths)].map((path) => ({ type: "write", path, content: declared.bytes(path)! }));
}

/** JSON with the indent and the line endings of another file. */
function formattedLike(model: string, data: unknown): string {
  const text = `${JSON.stringify(data, null, /^[ \t]+(?=")/m.exec(model)?.[0] ?? 2)}\n`;
  return model.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}
