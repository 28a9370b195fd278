import { load } from "js-yaml";
import { isRecord } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { childPath } from "../../support/paths.ts";
import type { Project } from "../project/project.ts";
import { readJsonObject } from "./json.ts";
import { DENO_CONFIGS, settingsFiles } from "./settings-files.ts";

type Manifest = Record<string, unknown>;

/** The file that makes a folder of the tree a package: npm's manifest, pnpm's YAML one, or a deno.json with a name. */
export function manifestPath(project: Project, folder: string): string | undefined {
  const present = settingsFiles(project).get(folder) ?? [];
  const find = (names: readonly string[]): string | undefined =>
    names.map((name) => childPath(folder, name)).find((path) => present.includes(path));
  const path = find(["package.json", "package.yaml"]);
  if (path !== undefined) return path;
  const deno = find(DENO_CONFIGS);
  return deno !== undefined && "name" in readJsonObject(project, deno) ? deno : undefined;
}

export function readManifest(project: Project, path: string): Manifest {
  return path.endsWith(".yaml")
    ? readYamlObject(project, path, "the file could not be read")
    : readJsonObject(project, path);
}

/** A broken file gives a notice that starts with `problem`. */
export function readYamlObject(project: Project, path: string, problem: string): Manifest {
  const text = project.text(path) ?? "";
  try {
    const value = /^\s*[^\s#]/m.test(text) ? load(text) : undefined;
    return isRecord(value) ? value : {};
  } catch (error) {
    project.notice({ path, message: `${problem}: ${describeError(error).split("\n")[0]}` });
    return {};
  }
}
