// What is left for the user after a folder has become a package. Most of it is what the app's build did for the folder.
import { importsOf } from "../../model/languages/javascript/imports.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import {
  hasImports,
  isDeclarationFile,
  TYPESCRIPT_EXTENSION,
} from "../../model/languages/javascript/source-files.ts";
import { someOf } from "../../model/languages/relocation.ts";
import { rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Notice } from "../../model/project/notice.ts";
import type { Project } from "../../model/project/project.ts";
import { isTestFile, isTestOrSample } from "../../model/project/roles.ts";
import { basename, isWithin } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { importedByPackage } from "../dependencies/imported.ts";
import type { Extraction } from "./extract.ts";
import { movedPath, type Site } from "./site.ts";
import { ignoresExports, tsconfigFor } from "./tsconfig.ts";
import { usesClassicYarn } from "./workspace.ts";

const quoted = (names: readonly string[]): string =>
  listed(
    names.map((name) => `\`${name}\``),
    "and",
  );

export function remarksAfter(extraction: Extraction, after: Project): Notice[] {
  const { site, leadingBack } = extraction;
  const imports = leadingBack.map(({ from, line, to, typeOnly }) => ({
    path: movedPath(site, from),
    line,
    message: `this ${typeOnly ? "import of types" : "test"} still leads out of the package, to \`${to}\``,
  }));
  return [...imports, ...aboutManifests(extraction, after), ...aboutTheBuild(extraction)];
}

function aboutManifests({ site, needs, users }: Extraction, after: Project): Notice[] {
  const { name, to, owner, root } = site;
  const notices: Notice[] = [];
  if (needs.undeclared.length > 0) {
    const message = `add ${quoted(needs.undeclared)} to the dependencies: no package.json had a range to copy`;
    notices.push({ path: `${to}/package.json`, message });
  }
  const stillImported = importedByPackage(after).get(packagesOf(after).at(owner.folder))?.packages;
  const unused = needs.imported.filter(
    (each) => rangeOf(owner, each) !== undefined && !stillImported?.has(each),
  );
  if (unused.length > 0) {
    const message = `only the new package imports ${quoted(unused)} now. Remove what no script or config needs`;
    notices.push({ path: owner.manifestPath, message });
  }
  if (root.manifest.private !== true && usesClassicYarn(site))
    notices.push({
      path: root.manifestPath,
      message: 'set `"private": true`, which Yarn 1 needs for a workspace',
    });
  for (const [{ manifest, manifestPath }, links] of users) {
    const isPublished =
      manifest.private !== true && ["files", "exports", "publishConfig"].some((key) => key in manifest);
    if (!isPublished || links.every(({ from }) => isTestOrSample(from))) continue;
    const message = `this package can be published, but \`${name}\` is private. Bundle it, or publish it too`;
    notices.push({ path: manifestPath, message });
  }
  return notices;
}

function aboutTheBuild({ site, users }: Extraction): Notice[] {
  const { project, name, from, to, files } = site;
  const path = `${to}/package.json`;
  const notices: Notice[] = [];
  const model = tsconfigFor(project, files);
  if (files.some((file) => TYPESCRIPT_EXTENSION.test(file) && !isDeclarationFile(file))) {
    const hasNext = [...users.keys()].some((user) => rangeOf(user, "next") !== undefined);
    const remedy = hasNext
      ? `For Next.js, add \`${name}\` to \`transpilePackages\``
      : "A bundler such as Vite does that. If the app runs the output of `tsc`, give the package a build";
    notices.push({
      path,
      message: `the package exports TypeScript, which its importers must compile. ${remedy}`,
    });
  }
  const configs = [...users.values()].flat().map((link) => resolverOf(project).tsconfigOf(link.from));
  for (const config of new Set(configs)) {
    if (!config || !ignoresExports(project, config) || site.sources === to) continue;
    notices.push({
      path: config.path,
      message: `its \`moduleResolution\` does not read the \`exports\` of \`${name}\``,
    });
  }
  const ambient = project.tree.files.filter(
    (file) =>
      isDeclarationFile(file) &&
      !isWithin(file, from) &&
      model?.includes(file) &&
      (/\bdeclare\s+(?:global|module)\b/.test(project.text(file) ?? "") || isScript(project, file)),
  );
  if (ambient.length > 0) {
    const message = `it does not include the app's global types in ${someOf(ambient)}. Add those that the package needs`;
    notices.push({ path: `${to}/tsconfig.json`, message });
  }
  const tests = files.filter(isTestFile).map((file) => movedPath(site, file));
  if (tests.length > 0)
    notices.push({ path, message: `check that a test command still runs ${someOf(tests)}` });
  if (mayEscapeTailwind(site))
    notices.push({
      path,
      message: `add ${site.sources} to Tailwind's \`@source\`, or its classes are not generated`,
    });
  return notices;
}

/** Without a config, Tailwind searches only the app's folder. The move itself checks the `content` of a config. */
function mayEscapeTailwind({ project, owner, to, files }: Site): boolean {
  if (isWithin(to, owner.folder) || !resolverOf(project).packages.declared("tailwindcss", owner.folder))
    return false;
  if (project.tree.filesIn(owner.folder).some((file) => basename(file).startsWith("tailwind.config.")))
    return false;
  return files.filter(hasImports).some((file) => /\bclass(?:Name)?=|\bcva\(/.test(project.text(file) ?? ""));
}

/** A file without imports and exports declares globals. */
function isScript(project: Project, file: string): boolean {
  return importsOf(project, file).length === 0 && !/^export\b/m.test(project.text(file) ?? "");
}
