import { Place } from "../../support/documents/place.ts";
import { checkWorkspace } from "../../engine/check.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { ownConfigOf } from "../../fix/own-config.ts";
import { type Plan, planChanges } from "../../fix/plan.ts";
import type { Change } from "../../model/project/change.ts";
import { formatMoves } from "../../report/moves.ts";
import { fractalScope } from "../../compat/destiny/trees.ts";
import { pathsAsList } from "../../config/layer.ts";
import { openTarget } from "../open-targets.ts";
import { buildRule } from "../../config/build-rule.ts";
import type { RuleSpec } from "../../kind/rule.ts";
import { toList } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { escapeGlob, hasWildcard } from "../../support/patterns/glob.ts";
import { childPath, isWithin, joinPath } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";
import {
  carryOut,
  contextFor,
  dryRunFlag,
  openRepository,
  printNotices,
  printParts,
  recoverFirst,
  settingsFlag,
} from "../changing.ts";
import { defineCommand, type Flags, type Invocation } from "../command.ts";
import {
  absoluteArgument,
  globMatches,
  isFolderOnDisk,
  isGlobArgument,
  projectGlob,
  projectPath,
  splitGlob,
} from "../targets.ts";
import type { Rule } from "../../kind/kind.ts";

const flags = {
  write: { type: "boolean", short: "w", help: "Move the files, and update the references to them" },
  ...dryRunFlag,
  ...settingsFlag,
  entries: { type: "string", multiple: true, value: "GLOB", help: "Keep these files where they are" },
  routes: { type: "string", multiple: true, value: "DIR", help: "Move nothing into or out of this folder" },
  "avoid-single-file-folders": { type: "boolean", short: "S", help: "Leave no file alone in a folder" },
} as const satisfies Flags;

export default defineCommand({
  usage: "[DIR | GLOB...]",
  description:
    "Shows how the files would move so that each file is under the file that imports it. --write moves them.\n" +
    "It follows the config's `fractal` rules, if there are any. DIR defaults to their roots, or else to src.\n" +
    "With a glob, only the files that it matches move.",
  arity: [0, Infinity],
  flags,
  formats: ["human", "json"],
  async run(invocation) {
    const { write = false, "dry-run": showsDiff = false } = invocation.flags;
    const dryRun = !write || showsDiff;
    await recoverFirst(invocation, { dryRun });
    const workspace = await openRepository(invocation, await governing(invocation));
    const { project } = workspace;
    const rules = await rulesFor(invocation, workspace);
    const plan = await planMoves({ ...workspace, rules }, !invocation.flags["no-settings"]);
    if (write || showsDiff || invocation.format === "json") {
      await carryOut(invocation, plan, { dryRun });
      return 0;
    }

    const context = contextFor(invocation, project.root, true);
    printNotices(invocation, plan.notices, context);
    const summary =
      plan.moves.length === 0
        ? "No file needs to move."
        : `${plural(plan.moves.length, "file")} would move. Add --write to move them, or --dry-run to see the edits.`;
    printParts(invocation, [
      formatMoves(plan.after.tree, plan.moves, { ...context, ascii: invocation.flags.ascii }),
      context.quiet ? "" : summary,
    ]);
    return 0;
  },
});

/** The workspace whose config covers the arguments. An argument that matches nothing is reported later. */
async function governing(invocation: Invocation<typeof flags>): Promise<Workspace> {
  const { args, host } = invocation;
  const folders = args
    .map((argument) =>
      isGlobArgument(host.cwd, argument)
        ? splitGlob(host.cwd, argument).folder
        : absoluteArgument(host.cwd, argument),
    )
    .filter(isFolderOnDisk);
  return (await openTarget({ ...invocation, args: folders })).workspace;
}

async function planMoves(workspace: Workspace, settings: boolean): Promise<Plan> {
  const { outcomes, notices } = await checkWorkspace(workspace, { baseline: false });
  const moves = new Map<string, Change>();
  for (const finding of outcomes.flatMap(({ findings }) => findings)) {
    const fix = await finding.fix?.();
    for (const change of fix && "changes" in fix ? fix.changes : []) {
      if (change.type === "move" && !moves.has(change.from)) moves.set(change.from, change);
    }
  }
  const plan = await planChanges(workspace.project, [...moves.values()], {
    settings,
    ownConfig: ownConfigOf(workspace),
  });
  return { ...plan, notices: [...notices, ...plan.notices] };
}

/**
 * The config's `fractal` rules, with the command line options applied. If the config has none, a new rule is
 * made.
 */
async function rulesFor(
  invocation: Invocation<typeof flags>,
  { rules, project }: Workspace,
): Promise<Rule[]> {
  const { args, flags: given, host } = invocation;
  const { tree } = project;
  const inProject = (argument: string): string => projectPath(project.root, host.cwd, argument);
  const here = inProject(".");
  const asGlob = (argument: string): string => {
    const path = inProject(argument);
    const isLiteral = tree.hasFile(path) || tree.hasFolder(path) || !hasWildcard(argument);
    return isLiteral ? escapeGlob(path) || "." : joinPath(escapeGlob(here), argument);
  };

  const configured = rules.filter(({ kind }) => kind.arrangesFiles).map(({ spec }) => spec);
  const fallback = tree.hasFolder(childPath(here, "src")) ? "src" : ".";
  const named = args.length > 0 || configured.length > 0 ? args : [fallback];
  const patterns = named.map((argument) => {
    if (isGlobArgument(host.cwd, argument) && globMatches(project, host.cwd, argument).length > 0)
      return projectGlob(project.root, host.cwd, argument);
    if (tree.hasFolder(inProject(argument))) return inProject(argument);
    throw new UserError(`${argument} is not a folder of the project`, {
      help: "Name a folder that exists and is not ignored, such as `src`, or a glob that matches files.",
    });
  });
  const specs = patterns[0] === undefined ? configured : [specFor(patterns[0], configured)];
  const { root, paths } = fractalScope(patterns, tree);

  const built: Rule[] = [];
  for (const spec of specs) {
    const fields = { ...spec.fields };
    if (root) fields.root = root;
    if (paths)
      fields.paths = [...paths, ...pathsAsList(fields.paths).filter((glob) => String(glob).startsWith("!"))];
    if (given.entries) fields.entries = [...toList(fields.entries), ...given.entries.map(asGlob)];
    if (given.routes) fields.routes = [...toList(fields.routes), ...given.routes.map(asGlob)];
    if (given["avoid-single-file-folders"]) fields.avoid_single_file_folders = true;
    built.push((await buildRule({ fields, place: spec.place }))!);
  }
  return built;
}

/** The rule whose root contains the folder, or else the first rule. */
function specFor(folder: string, configured: readonly RuleSpec[]): RuleSpec {
  const holds = ({ fields }: RuleSpec): boolean =>
    toList(fields.root ?? "src").some((root) => typeof root === "string" && isWithin(folder, joinPath(root)));
  return (
    configured.find(holds) ??
    configured[0] ?? { fields: { kind: "fractal" }, place: Place.named("the command line") }
  );
}
