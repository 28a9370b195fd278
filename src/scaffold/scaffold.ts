import { checkWorkspace } from "../engine/check.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Change } from "../model/project/change.ts";
import { Listings } from "../model/project/disk-entries.ts";
import type { Notice } from "../model/project/notice.ts";
import { matchFolders, plainFolder } from "../support/patterns/folder-glob.ts";
import { rootsIn } from "../analysis/shapes/roots.ts";
import type { RuleOutcome } from "../engine/run-rules.ts";
import { selectionOf } from "../kind/selection.ts";
import { projectSource } from "../analysis/shapes/project-source.ts";
import type { TreeSource } from "../analysis/shapes/visit.ts";
import { UserError } from "../support/errors.ts";
import { ancestors, dirname, extname } from "../support/paths.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { contentOf } from "./content.ts";
import { Draft } from "./draft.ts";
import { ensureSiblings, grow, MOST_ROUNDS } from "./grow.ts";
import { reviewScaffold, type Scaffold } from "./review.ts";
import type { Rule } from "../kind/kind.ts";
import type { TreeOptions } from "../analysis/shapes/shape.ts";

export interface ScaffoldRequest {
  /** Create one instance of a named shape, instead of everything that the config requires. */
  instance?: { shape: string; path: string };
  /** Overwrites existing files with the content of their templates. */
  overwrite?: boolean;
}

interface TreeRule extends TreeOptions {
  source: TreeSource;
}

type Content = string | Uint8Array;

/** Works out what to create. Nothing is written. */
export async function planScaffold(workspace: Workspace, request: ScaffoldRequest = {}): Promise<Scaffold> {
  const { project } = workspace;
  const candidates = workspace.rules.filter(({ kind }) => kind.scaffolds !== undefined);
  const { outcomes } = await checkWorkspace({ ...workspace, rules: candidates }, { baseline: false });
  if (outcomes.length === 0) {
    throw new UserError("no rule in this config describes folders or files to create", {
      help: "Add a `tree` rule, or name a preset with --preset.",
    });
  }
  const trees: TreeRule[] = [];
  for (const { rule } of outcomes)
    if (rule.kind.scaffolds === "shapes") trees.push(await treeRule(rule, workspace));

  const whole = projectSource(project, { globs: [], selects: () => true, ignoreEmptyFolders: false });
  const draft = new Draft(whole);
  const supplied = new Map<string, Content>();
  let remarks: Notice[];
  if (request.instance) remarks = startInstance(request.instance, trees, whole, draft);
  else {
    for (const { root } of trees) {
      const path = plainFolder(root);
      if (path !== undefined) draft.ensure(path, true);
    }
    remarks = await addDemands(outcomes, draft, supplied);
  }
  growAll(trees, workspace, draft, request.instance !== undefined);

  const { changes, notices } = await toChanges(draft, supplied, whole, workspace, request);
  return reviewScaffold(workspace, changes, [...remarks, ...notices]);
}

async function treeRule(rule: Rule, { project }: Workspace): Promise<TreeRule> {
  const selection = {
    globs: rule.globs,
    selects: await selectionOf(rule, project),
    ignoreEmptyFolders: false,
  };
  return { ...(rule.options as TreeOptions), source: projectSource(project, selection) };
}

/** Adds one instance of a shape to the draft. Returns a notice if no rule checks that shape at that path. */
function startInstance(
  { shape: name, path }: { shape: string; path: string },
  trees: TreeRule[],
  source: TreeSource,
  draft: Draft,
): Notice[] {
  const owners = trees.filter(({ layout }) => layout.shapes.has(name));
  const nearby = owners.find(({ root }) => [path, ...ancestors(path)].some(matchFolders(root)));
  const owner = nearby ?? owners[0];
  if (!owner) {
    const known = new Set(trees.flatMap(({ layout }) => [...layout.shapes.keys()]));
    throw new UserError(`unknown shape \`${name}\``, {
      help: suggestSpelling(name, known) ?? "Shapes are defined under `shapes` in a `tree` rule.",
    });
  }
  const shape = owner.layout.shapes.get(name)!;
  const isFile = shape.slots.length === 0 && (shape.settings.template !== undefined || extname(path) !== "");
  const entry = draft.ensure(path, !isFile);
  ensureSiblings(entry, shape, source, draft);
  if (isFile) draft.files.set(entry.path, { entry, shape });
  else grow({ root: entry.path, shape, layout: owner.layout, source }, draft);
  return nearby
    ? []
    : [{ path, message: `this is outside \`${owner.root}\`, where the shape \`${name}\` is checked` }];
}

/** What to create for a failed rule: the folder of a `dir_exists`, or the file from the fix of a `file_exists`. */
async function demandOf({
  rule,
  findings,
}: RuleOutcome): Promise<{ path: string; content?: Content } | undefined> {
  if (rule.kind.scaffolds === "folder") {
    const path = rule.globs
      .filter((glob) => !glob.startsWith("!"))
      .map(plainFolder)
      .find(Boolean);
    return path === undefined ? undefined : { path };
  }
  const fix = await findings[0]?.fix?.();
  return fix && "changes" in fix ? fix.changes.find((change) => change.type === "create") : undefined;
}

/**
 * Adds what `dir_exists` and `file_exists` rules require. Returns a notice for each rule that does not say what
 * to create.
 */
async function addDemands(
  outcomes: RuleOutcome[],
  draft: Draft,
  supplied: Map<string, Content>,
): Promise<Notice[]> {
  const notices: Notice[] = [];
  for (const outcome of outcomes) {
    if (outcome.findings.length === 0 || outcome.rule.kind.scaffolds === "shapes") continue;
    const demand = await demandOf(outcome);
    if (!demand)
      notices.push({
        message: `${outcome.rule.id}: something is missing, but the rule does not say what to create`,
      });
    else if (demand.content === undefined) draft.ensure(demand.path, true);
    else supplied.set(draft.ensure(demand.path, false).path, demand.content);
  }
  return notices;
}

/** A folder that one rule adds may be the root of another rule, so repeat until no rule adds anything. */
function growAll(trees: TreeRule[], { project }: Workspace, draft: Draft, onlyNew: boolean): void {
  for (let round = 0, before = -1; draft.added.size > before; round++) {
    if (round > MOST_ROUNDS)
      throw new UserError(
        "the `tree` rules require folders inside each other, so the tree would be infinite",
      );
    before = draft.added.size;
    for (const { root: glob, groups, layout, source } of trees) {
      const isRoot = matchFolders(glob);
      const made = [...draft.added.values()].filter(({ path, isFolder }) => isFolder && isRoot(path));
      for (const root of [
        ...rootsIn(project.tree, { root: glob, groups }),
        ...made.map(({ path }) => path),
      ]) {
        grow({ root, shape: layout.top, layout, source, onlyNew }, draft);
      }
    }
  }
}

async function toChanges(
  draft: Draft,
  supplied: ReadonlyMap<string, Content>,
  source: TreeSource,
  { project }: Workspace,
  { overwrite }: ScaffoldRequest,
): Promise<{ changes: Change[]; notices: Notice[] }> {
  const changes: Change[] = [];
  const notices: Notice[] = [];
  const onDisk = new Listings(project.root);
  const ignored = new Set<string>();
  for (const { path, isFolder } of draft.added.values()) {
    if (ignored.has(dirname(path))) ignored.add(path);
    else if (onDisk.has(path)) {
      ignored.add(path);
      notices.push({
        path,
        message: "not created: it already exists, but it is ignored, so the rules do not see it",
      });
    } else if (isFolder) changes.push({ type: "mkdir", path });
    else {
      const file = draft.files.get(path);
      const content = (file && (await contentOf(file, source))) ?? supplied.get(path) ?? "";
      changes.push({ type: "create", path, content });
    }
  }
  for (const [path, file] of overwrite ? draft.files : []) {
    const content = draft.added.has(path) ? undefined : await contentOf(file, source);
    if (content !== undefined && !project.bytes(path)?.equals(Buffer.from(content))) {
      changes.push({ type: "write", path, content });
    }
  }
  return { changes, notices };
}
