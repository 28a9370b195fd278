// Implements the functions of index.ts, which loads this file on first use.
import { resolve } from "node:path";
import type { ImportQuestion, ImportVerdict } from "../engine/allows-import.ts";
import { checkWorkspace } from "../engine/check.ts";
import { type CheckReport, toReport } from "../engine/report.ts";
import { openWorkspace, type Workspace } from "../engine/workspace.ts";
import type { GraphView, ProjectView } from "../kind/custom/define.ts";
import { UserError } from "../support/errors.ts";
import { joinPath, toSlashes } from "../support/paths.ts";

export interface LoadOptions {
  /** Where the search for a config starts. The current folder by default. */
  cwd?: string;
  /** A config file or a config object, to use instead of searching. */
  config?: string | object;
  /** Set to `false` to neither read nor write the cache. */
  cache?: boolean;
  /** Refuse a config that can run code. */
  untrusted?: boolean;
}

export interface CheckOptions extends LoadOptions {
  /** Report only on these files and folders, relative to the root. */
  paths?: readonly string[];
}

/** What custom rules see: the files, their contents and the import graph. */
export interface LoadedProject extends ProjectView {
  /** Built on first use. */
  readonly graph: GraphView;
}

function open({ cwd = ".", config, cache, untrusted }: LoadOptions): Promise<Workspace> {
  return openWorkspace({ cwd: resolve(cwd), config, cache, untrusted });
}

const fromRoot = (path: string): string => joinPath(toSlashes(path));

export async function check(options: CheckOptions = {}): Promise<CheckReport> {
  const workspace = await open(options);
  const { tree } = workspace.project;
  const paths = options.paths?.map(fromRoot);
  const unknown = paths?.find((path) => !tree.hasFile(path) && !tree.hasFolder(path));
  if (unknown !== undefined) throw new UserError(`${unknown} is not in the project, or is ignored`);
  return toReport(await checkWorkspace(workspace, { paths }));
}

export async function allowsImport(
  from: string,
  to: string,
  options: LoadOptions & ImportQuestion = {},
): Promise<ImportVerdict> {
  return (await import("../engine/allows-import.ts")).allowsImport(await open(options), from, to, options);
}

export async function loadProject(options: LoadOptions = {}): Promise<LoadedProject> {
  const { project } = await open(options);
  const { graphView, projectView } = await import("../kind/custom/views.ts");
  let graph: GraphView | undefined;
  return {
    ...projectView(project),
    get graph() {
      return (graph ??= graphView(project));
    },
  };
}
