// A package that is missing from a manifest is one finding with one fix, no matter how many files import it.
import { type Provided, providedIn, rangeToDeclare } from "../../analysis/dependencies/providers.ts";
import { atImport } from "../../kind/edges.ts";
import type { Finding, Fix } from "../../kind/finding.ts";
import type { Context } from "../../kind/kind.ts";
import type { Import } from "../../model/languages/import.ts";
import { languageOf } from "../../model/languages/languages.ts";
import { isNpmManifest, NPM_FIELDS, packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { manifestEditor } from "../../model/packages/manifest-edits.ts";
import type { Package } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { isConfigName, isTestFile, roleOf } from "../../model/project/roles.ts";
import { groupBy } from "../../support/collections.ts";
import { basename, relativePath } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";
import { namesMissingPackage } from "./unresolved-causes.ts";

export interface UndeclaredPackage {
  readonly owner: Package | undefined;
  readonly name: string;
  readonly imports: readonly Import[];
  readonly provided: Provided | undefined;
}

/** Groups the broken imports that name a package. Other broken imports are left out. */
export function undeclaredPackages(project: Project, broken: readonly Import[]): UndeclaredPackage[] {
  const packages = packagesOf(project);
  const groups = groupBy(
    broken.filter((edge) => namesMissingPackage(project, edge)),
    ({ from, packageName }) => `${packages.folderOf(from)}\0${packageName}`,
  );
  return [...groups.values()].flatMap((imports) => {
    const { from, packageName } = imports[0]!;
    const owner = packages.holding(from);
    const provided = providedIn(project, owner?.folder ?? "", packageName!);
    // `components/button` and `components/card` are probably two files behind a missing alias, not a package.
    const isAlias = (edge: Import): boolean =>
      edge.specifier !== packageName && languageOf(from)!.looksLikeAlias(project, edge);
    return !provided && imports.some(isAlias) ? [] : { owner, name: packageName!, imports, provided };
  });
}

export function undeclaredFinding(
  { project, rule }: Context<unknown>,
  undeclared: UndeclaredPackage,
  isLenient: boolean,
): Finding {
  const { owner, name, imports, provided } = undeclared;
  const [first, ...others] = imports;
  const manifest = owner?.manifestPath ?? "package.json";
  const more = others.length > 0 ? ` (${plural(others.length, "more import")})` : "";
  const isUnder = (path: string): boolean => packagesOf(project).holding(path)?.folder === owner?.folder;
  return {
    ...atImport(first!),
    message: provided
      ? `the package ${name} is not declared in ${manifest}${more}`
      : `cannot resolve "${first!.specifier}": the package ${name} is neither declared nor installed${more}`,
    help: provided
      ? `It is installed only because another package depends on it, so an upgrade can remove it. Add ${provided.name} to ${manifest}.`
      : `Add it to ${manifest}. If a bundler provides it, list it under \`ignore\`.`,
    level: provided && isLenient && rule.level === "error" ? "warning" : undefined,
    context: { specifier: first!.specifier },
    otherPlaces: others.map(atImport),
    identity: {
      path: manifest,
      subject: `pkg:${name}`,
      replaces: ({ path, subject }) => packageNameOf(subject) === name && isUnder(path),
    },
    fix: provided && owner && isNpmManifest(manifest) ? () => declaration(project, undeclared) : undefined,
  };
}

function declaration(project: Project, { owner, name, imports, provided }: UndeclaredPackage): Fix {
  const path = owner!.manifestPath;
  const editor = manifestEditor(project, path);
  if (typeof editor === "string") return { declined: editor };
  const range = rangeToDeclare(project, owner!, provided!);
  if (range === undefined)
    return { declined: `it is not certain which version of ${provided!.name} is in use` };
  const isOnlyTypes = provided!.name !== name;
  if (isOnlyTypes && !imports.every(({ typeOnly }) => typeOnly))
    return { declined: `only the types of ${name} are installed, not the package itself` };
  const isForDevelopment = ({ from }: Import): boolean => {
    const inPackage = relativePath(owner!.folder, from);
    return (
      isTestFile(inPackage) ||
      roleOf(inPackage) === "script" ||
      (inPackage === basename(from) && isConfigName(inPackage))
    );
  };
  const field = NPM_FIELDS[isOnlyTypes || imports.every(isForDevelopment) ? "dev" : "production"];
  return {
    description: `Add "${provided!.name}": "${range}" to \`${field}\` in ${path}`,
    changes: [{ type: "edit", path, edits: editor.set([field, provided!.name], range) }],
  };
}
