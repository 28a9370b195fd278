// Makes the new package a member of the workspace, and a dependency of the packages that import it.
import { NPM_FIELDS } from "../../model/packages/ecosystems/javascript.ts";
import { readIfThere, strings } from "../../model/packages/json.ts";
import { manifestEditor } from "../../model/packages/manifest-edits.ts";
import { type Package, rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import { managerOf } from "../../model/packages/tools.ts";
import type { Change } from "../../model/project/change.ts";
import type { Project } from "../../model/project/project.ts";
import { stringsIn } from "../../model/references/settings/strings.ts";
import { addAfter } from "../../model/references/settings/string-edits.ts";
import { childPath, dirname, relativePath } from "../../support/paths.ts";
import { refuse, type Site } from "./site.ts";

/** Yarn 1 has no `workspace:` ranges, and needs a private root. */
export function usesClassicYarn({ project, root }: Site): boolean {
  if (managerOf(project, root.folder) !== "yarn") return false;
  const [declared = ""] = strings(root.manifest.packageManager);
  if (declared.startsWith("yarn@")) return declared.startsWith("yarn@1.");
  const textOf = (name: string): string | undefined => {
    const path = childPath(root.folder, name);
    return project.tree.hasFile(path) ? project.text(path) : undefined;
  };
  return textOf(".yarnrc.yml") === undefined && !textOf("yarn.lock")?.includes("\n__metadata:");
}

/** The range by which one package of the workspace asks for another. */
export function workspaceRange(site: Site): string {
  const { project, root, members } = site;
  if (managerOf(project, root.folder) === "npm" || usesClassicYarn(site)) return "*";
  const ranges = [root, ...members].flatMap((each) => members.map(({ name }) => rangeOf(each, name)));
  return ranges.find((range) => /^workspace:[*^~]$/.test(range ?? "")) ?? "workspace:*";
}

function setInManifest(project: Project, path: string, keys: [string, ...string[]], value: unknown): Change {
  const editor = manifestEditor(project, path);
  if (typeof editor === "string") refuse(editor);
  return { type: "edit", path, edits: editor.set(keys, value) };
}

export function declareIn(
  site: Site,
  project: Project,
  user: Package,
  section: "production" | "dev",
): Change {
  return setInManifest(project, user.manifestPath, [NPM_FIELDS[section], site.name], workspaceRange(site));
}

/** Undefined if a pattern of the workspace covers the package already. */
export function workspaceEntry(site: Site): Change | undefined {
  const { project, root, to } = site;
  const manifest: Change = { type: "create", path: `${to}/package.json`, content: "{}" };
  const isMember = (changes: Change[]): boolean =>
    packagesOf(project.withChanges([...changes, manifest])).at(to)?.workspace === root.folder;
  if (isMember([])) return undefined;
  // A pattern for a folder that exists could take in other packages too.
  const pattern = relativePath(root.folder, project.tree.hasFolder(dirname(to)) ? to : `${dirname(to)}/*`);
  const change = withPattern(site, pattern);
  if (change && isMember([change])) return change;
  return refuse(
    `${to} could not be added to the workspace of ${root.manifestPath}`,
    `Change the workspace's list of packages so that it includes \`${pattern}\`, and run the command again.`,
  );
}

function withPattern({ project, root }: Site, pattern: string): Change | undefined {
  const isPnpm = managerOf(project, root.folder) === "pnpm";
  const [path, key] = isPnpm
    ? [childPath(root.folder, "pnpm-workspace.yaml"), "packages"]
    : [root.manifestPath, "workspaces"];
  const text = project.tree.hasFile(path) ? (project.text(path) ?? "") : undefined;
  const last = (text === undefined ? [] : stringsIn(project, path)).findLast(
    ({ key: way, isKey, value }) =>
      way[0] === key && !way.includes("nohoist") && !isKey && !value.startsWith("!"),
  );
  if (last) return { type: "edit", path, edits: [addAfter(text!, last, pattern)] };
  // A new list would hide the one that Lerna has.
  if (readIfThere(project, childPath(root.folder, "lerna.json")).packages !== undefined) return undefined;
  if (!isPnpm) {
    const hasTable = root.manifest.workspaces !== undefined && !Array.isArray(root.manifest.workspaces);
    return setInManifest(project, path, hasTable ? [key, "packages"] : [key], [pattern]);
  }
  const list = `packages:\n  - ${JSON.stringify(pattern)}\n`;
  if (text === undefined) return { type: "create", path, content: list };
  const empty = /^packages:[ \t]*(?:\[\s*\])?[ \t]*(?:\r?\n|$(?![^]))/m.exec(text);
  const start = empty?.index ?? text.length;
  const added = (empty || /(?:^|\n)$/.test(text) ? "" : "\n") + list;
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  const edit = { start, end: start + (empty?.[0].length ?? 0), text: added.replaceAll("\n", lineBreak) };
  return { type: "edit", path, edits: [edit] };
}
