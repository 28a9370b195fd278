import { existsSync } from "node:fs";
import { join } from "node:path";
import { isModule } from "../../support/documents/read.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { workspacePackages } from "../../model/packages/workspaces.ts";
import type { Project } from "../../model/project/project.ts";
import { settingsSchema } from "../../analysis/domainlint-settings.ts";
import { groupBy } from "../../support/collections.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { pathsBelow } from "../../support/sorted-paths.ts";
import { childPath, dirname } from "../../support/paths.ts";
import { toGlob } from "../micromatch.ts";
import type { NativeConfig, Translation, Translator } from "../translator.ts";
import { unwrapped } from "../unwrapped.ts";
import { DomainProject } from "./project.ts";
import { readSettings } from "./settings.ts";

const PER_PACKAGE = new Set(Object.keys(settingsSchema.entries));

export default {
  async translate({ file, project }) {
    const top = new DomainProject(
      "",
      await readSettings(isModule(file) ? undefined : file, file),
      project.tree,
    );
    const packages = workspacePackages(project)
      .filter(({ workspace, manifest }) => workspace === "" && typeof manifest.name === "string")
      .map(({ folder }) => folder);
    if (packages.length > 0) return translateWorkspace(top, packages, project);

    const { place, values, leftOut } = top.settings;
    for (const [key, folder] of [
      ["srcDir", top.source],
      ["featuresDir", top.features],
    ] as const) {
      if (!project.tree.hasFolder(folder))
        throw place.at(key).error(`the folder \`${values[key]}\` does not exist`);
    }
    checkNames(top, project);
    if (values.packageRules.length > 0)
      leftOut.push("packageRules: there is no workspace, so these have no effect");
    return {
      config: { ...tsconfigsOf([top], project), rules: top.rules() },
      leftOut,
      notes: top.settings.notes,
    };
  },
} satisfies Translator;

async function translateWorkspace(
  top: DomainProject,
  folders: string[],
  project: Project,
): Promise<Translation> {
  const { tree, root } = project;
  const files: string[] = [];
  const packages: DomainProject[] = [];
  for (const folder of folders) {
    const own = ["domainlint.json", ".domainlint.json"].find((name) => tree.hasFile(childPath(folder, name)));
    const file = own && join(root, folder, own);
    if (file) files.push(file);
    packages.push(new DomainProject(folder, await readSettings(file, join(root, folder)), tree));
  }
  const hasFeatures = ({ source, features }: DomainProject): boolean =>
    tree.hasFolder(source) && tree.hasFolder(features);
  const linted = packages.filter(hasFeatures);
  for (const each of linted) checkNames(each, project);
  for (const each of packages) {
    if (Object.keys(each.settings.written).length > 0 && !hasFeatures(each))
      each.settings.leftOut.push(
        "its source or features folder does not exist, so its features are not checked",
      );
  }

  const { place, values, written } = top.settings;
  for (const key of Object.keys(written).filter((each) => PER_PACKAGE.has(each)))
    top.settings.leftOut.push(
      `${key}: packages inherit nothing from the workspace's root, so this has no effect`,
    );
  const edges = {
    paths: ["**/package.json", ...sourceGlobs(packages)],
    ...(!packages.some(({ settings }) => settings.values.includeDynamicImports) && {
      dynamic_imports: "allow",
    }),
  };
  const glob = (foreign: string, i: number): string => {
    const native = toGlob(foreign);
    if (native === undefined)
      throw place
        .at("packageRules", i)
        .error(`\`${foreign}\` has no equivalent glob`, "List the folders instead.");
    return native;
  };
  const module = existingModule(top, "packageRulesFile", project);
  const { packageRules } = values;
  const workspace = { packages: folders.map(escapeGlob), ...(packageRules.length > 0 && { packageRules }) };
  const rules = [
    ...linted.flatMap((each) => each.rules()),
    ...packageRules.map(({ from, deny }, i) => ({
      id: "package-imports",
      kind: "forbidden_dependencies",
      from: glob(from, i),
      to: unwrapped(deny.map((each) => glob(each, i))),
      ...edges,
    })),
    { id: "package-cycles", kind: "no_package_cycles", ...edges },
    ...(module === undefined ? [] : [{ id: "workspace-rules", kind: "domainlint_rules", module, workspace }]),
  ];
  const leftOut = packages.flatMap(({ folder, settings }) =>
    settings.leftOut.map((each) => `${folder}: ${each}`),
  );
  return {
    config: { ...tsconfigsOf(linted, project), rules },
    leftOut: [...top.settings.leftOut, ...leftOut],
    notes: linted.flatMap(({ settings }) => settings.notes),
    files,
  };
}

/** Sibling packages with the same source globs are written once, as `packages/*`. */
function sourceGlobs(packages: readonly DomainProject[]): string[] {
  return [...groupBy(packages, ({ folder }) => dirname(folder))].flatMap(([parent, siblings]) => {
    const own = siblings.map(({ included, excluded }) => [included, ...excluded]);
    const general = siblings.map(({ folder }, i) =>
      own[i]!.map((glob) =>
        glob.replace(`${escapeGlob(folder)}/`, () => childPath(escapeGlob(parent), "*/")),
      ),
    );
    return new Set(general.map(String)).size === 1 ? general[0]! : own.flat();
  });
}

function existingModule(each: DomainProject, key: "rulesFile" | "packageRulesFile", { root }: Project) {
  const module = each.rulesModule(key);
  if (module !== undefined && !existsSync(join(root, module)))
    throw each.settings.place.at(key).error(`the file \`${module}\` does not exist`);
  return module;
}

function checkNames(each: DomainProject, project: Project): void {
  existingModule(each, "rulesFile", project);
  each.settings.leftOut.push(...each.unknownFeatures());
}

/** Needed only if `tsconfigPath` is not the tsconfig that the sources would use anyway. */
function tsconfigsOf(projects: readonly DomainProject[], project: Project): Pick<NativeConfig, "tsconfigs"> {
  const entries = projects.flatMap((each) => {
    const { values, place } = each.settings;
    if (values.tsconfigPath === undefined) return [];
    const named = each.locate(values.tsconfigPath);
    if (!existsSync(join(project.root, named)))
      throw place.at("tsconfigPath").error(`the file \`${named}\` does not exist`);
    const sources = pathsBelow(project.tree.files, each.source).filter(
      matchGlobs([each.included, ...each.excluded]),
    );
    const isUsed = sources.every((file) => resolverOf(project).tsconfigOf(file)?.path === named);
    return isUsed || named === each.locate("tsconfig.json") ? [] : [[each.source || ".", named] as const];
  });
  return entries.length > 0 ? { tsconfigs: Object.fromEntries(entries) } : {};
}
