import { isAbsolute } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Config } from "../../config/config.ts";
import type { DiskEvent } from "../../model/project/disk-changes.ts";
import type { Notice } from "../../model/project/notice.ts";
import { STATE_FOLDER } from "../../model/project/state-folder.ts";
import { Watcher } from "../../model/project/watcher.ts";
import { groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { isAboveRoot } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { type CheckOptions, type CheckOutcome, checkWorkspace } from "../check.ts";
import type { Workspace } from "../workspace.ts";
import { affectsFindings, type GitFiles, gitFilesOf, listGitFiles } from "./git-files.ts";
import { RuleMemory } from "./rule-memory.ts";
import { type SnapshotDifference, nextSnapshot } from "./snapshots.ts";
import type { Rule } from "../../kind/kind.ts";

interface IncrementalOptions {
  /** Where the search for a config starts. This folder is watched until a config loads. */
  cwd: string;
  /** Reads the config. Called again whenever it may have changed. */
  open(this: void): Promise<Workspace>;
  /** If given, the disk is watched, and this is called for each change that the next `update` will apply. */
  onDiskChange?(this: void): void;
}

/**
 * A workspace that follows an editor's buffers and the disk. Changes can be reported at any time, and cost
 * nothing until `update`. Calls of `update` and `check` must not overlap. File paths are absolute.
 */
export class IncrementalProject {
  /** Why the config does not load. The last config that loaded is still used. */
  configError: unknown;
  readonly #options: IncrementalOptions;
  readonly #watcher: Watcher | undefined;
  readonly #buffers = new Map<string, string>();
  #touched = new Set<string>();
  #events = new Map<string, DiskEvent>();
  #state: { workspace: Workspace; memory: RuleMemory; git: GitFiles | undefined } | undefined;

  constructor(options: IncrementalOptions) {
    this.#options = options;
    const { onDiskChange } = options;
    this.#watcher =
      onDiskChange && new Watcher((file, event) => this.diskChanged(file, event) && onDiskChange());
  }

  /** Undefined text closes the buffer, so that the file on disk is used again. */
  setBuffer(file: string, text: string | undefined): void {
    if (this.#buffers.get(file) === text) return;
    if (text === undefined) this.#buffers.delete(file);
    else this.#buffers.set(file, text);
    this.#touched.add(file);
  }

  /** Returns whether the change can matter. */
  diskChanged(file: string, event: DiskEvent = "renamed"): boolean {
    const names = this.pathOf(file)?.split("/") ?? [];
    const isBookkeeping = names.includes(".git") || names.includes(STATE_FOLDER);
    if (isBookkeeping && !listGitFiles(this.#state?.git).includes(file)) return false;
    if (this.#events.get(file) !== "renamed") this.#events.set(file, event);
    return true;
  }

  /** A file's path inside the project. Undefined if the file is outside, or if no config has loaded yet. */
  pathOf(file: string): string | undefined {
    if (!this.#state) return undefined;
    const path = pathFrom(this.#state.workspace.project.root, file);
    return isAboveRoot(path) || isAbsolute(path) ? undefined : path;
  }

  /**
   * Applies all pending changes. Returns the same object if nothing changed, and undefined until a config has
   * loaded.
   */
  async update(): Promise<Workspace | undefined> {
    const [events, touched] = [this.#events, this.#touched];
    this.#events = new Map();
    this.#touched = new Set();
    const walkedAt = Date.now();
    const difference = this.#advance(events, touched);
    const isFirst = !this.#state && this.configError === undefined;
    const isConfigEdited =
      this.configError !== undefined ||
      this.#state?.workspace.config.files.some((file) => events.has(file)) === true;
    const configMayDiffer = isConfigEdited || difference?.treeChanged;
    if (isFirst || (events.size > 0 && configMayDiffer)) {
      // Update the watcher before the `await` too. Otherwise changes in a new folder would be ignored while the
      // config loads.
      if (difference?.treeChanged) this.#follow(walkedAt);
      await this.#loadConfig(isConfigEdited);
      this.#follow(walkedAt);
    }
    return this.#state?.workspace;
  }

  /** Like `update`, but throws if the config is broken, instead of using the last good config. */
  async updateOrThrow(): Promise<Workspace> {
    const workspace = await this.update();
    if (!workspace || this.configError !== undefined) throw this.configError;
    return workspace;
  }

  /** Checks the workspace that `update` returned, possibly with other rules. It starts no program. */
  async check(workspace: Workspace, options: CheckOptions = {}): Promise<CheckOutcome> {
    const { memory } = this.#state!;
    const run: CheckOptions["run"] = (rules, _project, environment) => memory.run(rules, environment);
    const outcome = await checkWorkspace(workspace, { ...options, runCode: false, run });
    const own = [skippedRulesNotice(workspace.rules), this.#watcher?.problem].filter(
      (notice) => notice !== undefined,
    );
    return { ...outcome, notices: [...own, ...outcome.notices] };
  }

  close(): void {
    this.#watcher?.close();
  }

  #advance(
    events: ReadonlyMap<string, DiskEvent>,
    touched: ReadonlySet<string>,
  ): SnapshotDifference | undefined {
    const state = this.#state;
    if (!state || events.size + touched.size === 0) return undefined;
    const gitFiles = listGitFiles(state.git);
    const inside = <T>(entries: Iterable<[string, T]>): Map<string, T> =>
      new Map(
        [...entries].flatMap(([file, value]) => {
          const path = gitFiles.includes(file) ? undefined : this.pathOf(file);
          return path === undefined ? [] : [[path, value] as const];
        }),
      );
    const { project, difference } = nextSnapshot(state.workspace.project, {
      events: inside(events),
      buffers: inside(this.#buffers),
      touched: new Set(inside(touched.entries()).keys()),
      rewalk:
        state.git !== undefined && affectsFindings(state.git, (file) => events.has(file), state.workspace),
    });
    if (project !== state.workspace.project) state.workspace = { ...state.workspace, project };
    state.memory.advance(project, difference);
    return difference;
  }

  async #loadConfig(isEdited: boolean): Promise<void> {
    let loaded: Workspace;
    try {
      loaded = await this.#options.open();
      this.configError = undefined;
    } catch (error) {
      this.configError = error;
      return;
    }
    const earlier = this.#state;
    const git = gitFilesOf(loaded.project.root);
    if (earlier && walksAlike(earlier.workspace.config, loaded.config)) {
      const { workspace, memory } = earlier;
      // Reusing the rule objects keeps their cached results. After an edit of the config, their line numbers
      // may be outdated.
      const isSame = (rule: Rule, index: number): boolean => saysTheSame(rule, workspace.rules[index]!);
      const keepsRules =
        !isEdited && loaded.rules.length === workspace.rules.length && loaded.rules.every(isSame);
      const rules = keepsRules ? workspace.rules : loaded.rules;
      if (!keepsRules) {
        const byId = groupBy(rules, ({ id }) => id);
        for (const rule of workspace.rules) {
          const successor = byId.get(rule.id)?.find((other) => saysTheSame(rule, other));
          memory.replace(rule, successor);
        }
      }
      this.#state = { workspace: { ...loaded, rules, project: workspace.project }, memory, git };
    } else {
      this.#state = { workspace: loaded, memory: new RuleMemory(loaded.project), git };
      this.#advance(new Map(), new Set(this.#buffers.keys()));
    }
  }

  #follow(walkedAt: number): void {
    const { workspace, git } = this.#state ?? {};
    const brokenFile = this.configError instanceof UserError ? this.configError.location?.file : undefined;
    this.#watcher?.follow({
      root: workspace?.project.root ?? this.#options.cwd,
      tree: workspace?.project.tree,
      files: [...(workspace?.config.files ?? []), brokenFile, ...listGitFiles(git)].filter(
        (file): file is string => file !== undefined && isAbsolute(file),
      ),
      walkedAt,
    });
  }
}

function walksAlike(a: Config, b: Config): boolean {
  return (
    a.root === b.root &&
    a.respectGitignore === b.respectGitignore &&
    isDeepStrictEqual([a.ignore, a.declared], [b.ignore, b.declared])
  );
}

function saysTheSame(a: Rule, b: Rule): boolean {
  const essence = ({ spec }: Rule) => [spec.fields, spec.inherited, spec.place.document.file];
  return a.kindName === b.kindName && isDeepStrictEqual(essence(a), essence(b));
}

function skippedRulesNotice(rules: readonly Rule[]): Notice | undefined {
  const ids = rules.filter(({ kind }) => kind.runsCode).map(({ id }) => `\`${id}\``);
  if (ids.length === 0) return undefined;
  return {
    message: `rules that start programs are skipped here, and run only in \`espalier check\`: ${listed([...new Set(ids)], "and")}`,
  };
}
