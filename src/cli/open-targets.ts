import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ALINT_NAMES } from "../compat/alint/dialect.ts";
import { configFilesOf, isEmpty, searchUpward } from "../config/discover.ts";
import { hasOwnConfig } from "../config/load.ts";
import { isUnderPolicy } from "../config/trust.ts";
import { configuredIds } from "../engine/configured-ids.ts";
import type { ReportScope } from "../engine/scope.ts";
import type { Workspace } from "../engine/workspace.ts";
import { Listings } from "../model/project/disk-entries.ts";
import type { Project } from "../model/project/project.ts";
import { getOrCreate } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import { pathFrom } from "../support/native-paths.ts";
import { isAboveRoot } from "../support/paths.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { listed } from "../support/text.ts";
import type { Flags, FlagValues, Invocation } from "./command.ts";
import { absoluteArgument, isFolderOnDisk, isGlobArgument, projectPaths, splitGlob } from "./targets.ts";

export const changedFlags = {
  changed: {
    type: "boolean",
    help: "Only the findings in modified, staged and untracked files, or caused by those changes",
  },
  base: {
    type: "string",
    value: "REF",
    help: "Like --changed, for all changes since the branch left REF",
  },
} as const satisfies Flags;

export const ruleFlag = {
  rule: {
    type: "string",
    multiple: true,
    value: "ID",
    help: "Only the rules with this id or of this kind; may be repeated",
  },
} as const satisfies Flags;

export const ignoreFlag = {
  ignore: {
    type: "string",
    short: "i",
    multiple: true,
    value: "GLOB",
    help: "Ignore these paths in every rule (relative to the project root); may be repeated",
  },
} as const satisfies Flags;

/** A project, and the path arguments that belong to it. */
export interface Target {
  workspace: Workspace;
  args: string[];
  scope: ReportScope;
}

type TargetInvocation = Pick<
  Invocation<typeof changedFlags & typeof ruleFlag>,
  "args" | "flags" | "host" | "openWorkspace"
>;

/**
 * Reads `[PATH...]`, `--changed`, `--base` and `--rule`. Returns one target for each config that covers a path.
 */
export async function openTargets(invocation: TargetInvocation): Promise<Target[]> {
  const { args, flags, host } = invocation;
  const workspaceAt = workspaceFinder(invocation);
  const groups = new Map<Workspace, string[]>(
    args.length > 0 ? [] : [[await invocation.openWorkspace(), []]],
  );
  for (const argument of args) {
    for (const [workspace, part] of await assign(argument, host.cwd, workspaceAt))
      getOrCreate(groups, workspace, () => []).push(part);
  }
  if (flags.rule) refuseUnknownRules(flags.rule, [...groups.keys()]);
  const targets: Target[] = [];
  for (const [workspace, own] of groups) {
    const { project } = workspace;
    const scope = {
      paths: scopePaths(project, host.cwd, own),
      changed: await changedScope(project.root, flags),
      rules: flags.rule,
    };
    targets.push({ workspace, args: own, scope });
  }
  return targets;
}

function refuseUnknownRules(names: readonly string[], workspaces: readonly Workspace[]): void {
  const known = new Set(
    workspaces.flatMap(({ rules }) => rules.flatMap(({ id, kindName }) => [id, kindName])),
  );
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined) return;
  if (workspaces.some(({ config }) => configuredIds(config).has(unknown)))
    throw new UserError(`the rule \`${unknown}\` is switched off in the config`);
  throw new UserError(`the config has no rule with the id or kind \`${unknown}\``, {
    help: suggestSpelling(unknown, known) ?? "`espalier list` shows the rules.",
  });
}

/** For a command that works on one project at a time. */
export async function openTarget(invocation: TargetInvocation): Promise<Target> {
  const targets = await openTargets(invocation);
  if (targets.length === 1) return targets[0]!;
  const roots = targets.map(({ workspace }) => pathFrom(invocation.host.cwd, workspace.project.root) || ".");
  throw new UserError(`the paths belong to different projects: ${listed(roots, "and")}`, {
    help: "Run the command once for each project.",
  });
}

export function scopePaths(project: Project, cwd: string, args: readonly string[]): string[] | undefined {
  if (args.length === 0) return undefined;
  const disk = new Listings(project.root);
  return args.flatMap((argument) => {
    const paths = projectPaths(project, cwd, argument);
    return paths.length === 1 ? disk.spelling(paths[0]!) : paths;
  });
}

type WorkspaceFinder = (path: string) => Promise<Workspace>;

/** A glob without `**` is expanded, as in a shell, because `packages/*` may match several projects. */
async function assign(
  argument: string,
  cwd: string,
  workspaceAt: WorkspaceFinder,
): Promise<[Workspace, string][]> {
  if (!isGlobArgument(cwd, argument)) {
    const path = absoluteArgument(cwd, argument);
    if (!lstatSync(path, { throwIfNoEntry: false })) throw new UserError(`${argument} does not exist`);
    return [[await workspaceAt(path), argument]];
  }
  const workspace = await workspaceAt(splitGlob(cwd, argument).folder);
  const { project } = workspace;
  const parts: [Workspace, string][] = [];
  for (const match of argument.includes("**") ? [] : projectPaths(project, cwd, argument)) {
    const path = join(project.root, match);
    parts.push([await workspaceAt(path), path]);
  }
  return parts.some(([other]) => other !== workspace) ? parts : [[workspace, argument]];
}

/**
 * Finds the workspace for a path. Usually that is the nearest config in or above the path's folder.
 *
 * The config of the current folder is used instead in two cases: for a file that it covers (a git hook passes
 * files from the whole repository), and for a path whose nearest config is already one of its config files.
 */
function workspaceFinder(invocation: TargetInvocation): WorkspaceFinder {
  const { args, flags, host } = invocation;
  const { cwd } = host;
  const opened = new Map<string, Promise<Workspace>>();
  const open = (folder: string) => getOrCreate(opened, folder, () => invocation.openWorkspace(folder));
  if (flags.config !== undefined) return () => open(startForNamedConfig(invocation));

  const searches = new Map<string, ReturnType<typeof searchUpward>>();
  const search = (folder: string) => getOrCreate(searches, folder, () => searchUpward(folder));
  return async (path) => {
    const [here, isFolder] = [search(cwd), isFolderOnDisk(path)];
    const isCovered = !isEmpty(here) && !liesOutside(path, here.root);
    if (isCovered && !isFolder) return open(cwd);
    const found = search(isFolder ? path : dirname(path));
    if (isEmpty(found)) return open(isFolder && liesOutside(path, cwd) ? path : cwd);
    if (found.root === here.root) return open(cwd);
    const isNamedAlone = args.length === 1 && absoluteArgument(cwd, args[0]!) === found.root;
    const parts = isCovered && !isNamedAlone ? (await open(cwd)).config.files : [];
    return open(configFilesOf(found).some((file) => parts.includes(file)) ? cwd : found.root);
  };
}

/**
 * With --config, a single folder argument becomes the root if it is outside the current folder, if it has its
 * own config, or if the config is an alint config.
 */
function startForNamedConfig({ args, flags, host: { cwd } }: TargetInvocation): string {
  const folder = args.length === 1 ? absoluteArgument(cwd, args[0]!) : cwd;
  if (!isFolderOnDisk(folder)) return cwd;
  // With --untrusted, a checkout must not be able to move the root of a trusted config by adding its own
  // config.
  const config = absoluteArgument(cwd, flags.config!);
  const isPolicyFor = (root: string) => isUnderPolicy({ cwd: root, config, untrusted: flags.untrusted });
  if (liesOutside(folder, cwd) || (!isPolicyFor(cwd) && hasOwnConfig(folder))) return folder;
  if (!ALINT_NAMES.includes(basename(config))) return cwd;
  // The new root must not let an untrusted checkout read outside itself, either through a symlink or by making
  // its own config look like a trusted one.
  const isSafe =
    !flags.untrusted ||
    (!liesOutside(realpathSync(folder), realpathSync(cwd)) && isPolicyFor(folder) === isPolicyFor(cwd));
  if (isSafe) return folder;
  throw new UserError(`with --untrusted, ${args[0]} cannot be the root for this config`, {
    help: "Run the command inside that folder.",
  });
}

function liesOutside(path: string, folder: string): boolean {
  return isAboveRoot(pathFrom(folder, path));
}

export async function changedScope(
  root: string,
  flags: FlagValues<typeof changedFlags>,
): Promise<ReportScope["changed"]> {
  if (!flags.changed && flags.base === undefined) return undefined;
  const { ChangeSet } = await import("../model/project/git-changes.ts");
  return new ChangeSet(root, flags.base);
}
