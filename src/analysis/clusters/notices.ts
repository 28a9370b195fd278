// The notice for each type of cluster, with the config that resolves it.
import type { Context } from "../../kind/kind.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { isInTestFolder } from "../../model/project/roles.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { abridged, grouped, listed, plural } from "../../support/text.ts";
import { LEAST_IN_CLUSTER, listText } from "./cluster.ts";
import type { FileCluster } from "./file-clusters.ts";
import type { ImportCluster } from "./import-clusters.ts";

const NAMED_PACKAGES = 5;
const TO_REPORT = "set `clusters: report` on the rule";

export function packageText(folder: string): string {
  return folder === "" ? "the root package" : `\`${folder}\``;
}

/** The start of a sentence, such as "no entry point reaches 12 of the 13 files in `screens`". */
export function describeFiles({ type, folder, files, total }: FileCluster): string {
  const where = packageText(folder);
  if (type === "no-entry")
    return `no entry point was found for the ${plural(files.length, "file")} of ${where}`;
  const share = files.length === total ? "any" : grouped(files.length);
  return `no entry point reaches ${share} of the ${plural(total, "file")} in ${where}`;
}

export function describeImports(cluster: ImportCluster, manifest?: string): string {
  const { type, folder, imports, ignore } = cluster;
  const count = plural(imports.length, "import");
  if (type === "aliases")
    return `${count} such as "${imports[0]!.specifier}" seem to use aliases that espalier does not know`;
  if (type === "fixtures") return `the fixtures in \`${folder}\` have ${count} that cannot be resolved`;
  if (type === "templates")
    return `no entry point imports the files in \`${folder}\`, and ${count} there cannot be resolved`;
  if (type === "family") return `none of the ${count} of "${ignore[0]}" resolves`;
  const names = [...new Set(imports.map(({ packageName }) => packageName!))];
  const lack =
    manifest === undefined
      ? "no manifest declares the packages"
      : `${manifest} is missing nearly every package`;
  return `${lack} that the code imports (${listed(abridged(names, 3), "and")})`;
}

export function manifestOf(project: Project, { folder }: ImportCluster): string | undefined {
  return packagesOf(project).at(folder)?.manifestPath;
}

/** A YAML key can appear only once, so if the config already has the key, say what to add to it. */
function addition(key: string, values: readonly string[], hasKey: boolean, place: string): string {
  const list = listText(values);
  return hasKey ? `add \`${list.slice(1, -1)}\` to \`${key}\`` : `add \`${key}: ${list}\` to ${place}`;
}

export function askAboutFiles(
  context: Context<unknown>,
  clusters: readonly FileCluster[],
  hasEntries: boolean,
): void {
  const hasKey = (context.project.options.declared?.entryPoints ?? []).length > 0;
  const isWanted = ({ type, files }: FileCluster): boolean =>
    files.some((file) => context.selects(file) && !(type === "no-entry" && isInTestFolder(file)));
  const isSmall = ({ files }: FileCluster): boolean => files.length < LEAST_IN_CLUSTER;
  const wanted = clusters.filter(isWanted);
  for (const cluster of wanted.filter((each) => !isSmall(each))) {
    const answer = addition("entry_points", cluster.entryPoints, hasKey, "the config");
    const otherwise = cluster.type === "no-entry" ? "" : ` If they are unused, ${TO_REPORT}.`;
    context.notice(
      `${describeFiles(cluster)}, so they were not checked. If something loads them, ${answer}.${otherwise}`,
      cluster.folder || undefined,
    );
  }
  const small = wanted.filter(isSmall);
  if (small.length === 0) return;
  const names = small.map(({ folder }) => packageText(folder));
  const which = hasEntries
    ? `${listed(abridged(names, NAMED_PACKAGES), "and")} ${names.length > 1 ? "are" : "is"} `
    : "";
  const shown = small.slice(0, NAMED_PACKAGES).flatMap(({ entryPoints }) => entryPoints);
  context.notice(
    `${which}not checked, because no entry point was found. If something loads the files, ${addition("entry_points", shown, hasKey, "the config")}.`,
  );
}

export function answerFor({ type, folder, ignore, aliases = {} }: ImportCluster, hasIgnore = false): string {
  if (type === "templates" || type === "fixtures")
    return `If the files are ${type === "fixtures" ? "only data for tests" : type}, add \`"!${escapeGlob(folder)}/**"\` to the rule's \`paths\``;
  if (type === "aliases") {
    const pairs = Object.entries(aliases).map((pair) => pair.map((each) => JSON.stringify(each)).join(": "));
    return `To check them, add \`aliases: { ${pairs.join(", ")} }\` to the config`;
  }
  const question = type === "family" ? "If a tool provides them" : "If they come from elsewhere";
  return `${question}, ${addition("ignore", ignore, hasIgnore, "the rule")}`;
}

export function askAboutImports(context: Context<unknown>, cluster: ImportCluster, hasIgnore: boolean): void {
  context.notice(
    `${describeImports(cluster, manifestOf(context.project, cluster))}, so these imports were not checked. ` +
      `${answerFor(cluster, hasIgnore)}. If they are broken, ${TO_REPORT}.`,
    cluster.folder || undefined,
  );
}
