// Applies repairs to a snapshot: first the shortcuts, and then the moves, in the same way as `espalier mv`.
import type { DeclarationMove } from "../../../model/languages/declaration-move.ts";
import type { Import } from "../../../model/languages/import.ts";
import { planDeclarationMoves } from "../../../model/languages/javascript/edit/declarations/plan.ts";
import { resolverOf } from "../../../model/languages/javascript/resolve/resolver.ts";
import type { Notice } from "../../../model/project/notice.ts";
import type { Project } from "../../../model/project/project.ts";
import { dependentsIn } from "../../../model/symbols/dependents.ts";
import { getOrCreate } from "../../../support/collections.ts";
import type { Program } from "../../load-order/program.ts";
import { pathsFor } from "./file-names.ts";
import { isMove, type Move, type Repair } from "./layout.ts";
import { type Order, type Shortcut, writeShortcuts } from "./shortcuts.ts";

export interface Rejection {
  readonly repair: Repair;
  readonly reason: string;
}

export class Writer {
  readonly #project: Project;
  readonly #order: Order;
  /** Paths that a rule does not allow, each with the rule's message. */
  readonly #avoided = new Map<string, string>();
  #latest: { key: string; project: Project } | undefined;

  constructor(project: Project, order: Order) {
    this.#project = project;
    this.#order = order;
  }

  avoidPath(path: string, reason: string): void {
    this.#avoided.set(path, reason);
  }

  /** Whether the file of an import may also import another file by its path. */
  canImport({ from }: Import, file: string): boolean {
    const resolver = resolverOf(this.#project);
    return this.#project.tree.hasFile(file) && resolver.packageOf(from) === resolver.packageOf(file);
  }

  write(repairs: readonly Repair[]): Written | Rejection[] {
    const shortcuts = repairs.filter((each): each is Shortcut => !isMove(each));
    const project = this.#withShortcuts(shortcuts);
    if (Array.isArray(project)) return project;

    const rejections: Rejection[] = [];
    const moves = new Map<DeclarationMove, Move>();
    const chosen = new Set<string>();
    const stemOf = (path: string): string => path.replace(/\.\w+$|[-_]/g, "").toLowerCase();
    for (const move of repairs.filter(isMove)) {
      const paths = pathsFor(project.tree, move, (path) => chosen.has(stemOf(path)));
      const to = paths.find((path) => !this.#avoided.has(path));
      if (to === undefined) {
        rejections.push({
          repair: move,
          reason:
            this.#avoided.get(paths[0] ?? "") ??
            "every possible name for the new file is taken or not allowed",
        });
        continue;
      }
      chosen.add(stemOf(to));
      moves.set(
        { from: move.from, names: move.nodes.map(({ unit }) => unit!.names[0]!), to, dropsLoads: true },
        move,
      );
    }

    // Continue after a refused move, so that one round finds all refusals.
    for (;;) {
      const plan = planDeclarationMoves(project, [...moves.keys()], dependentsIn(project));
      if ("refused" in plan) {
        rejections.push({ repair: moves.get(plan.refused)!, reason: plan.reason });
        moves.delete(plan.refused);
        continue;
      }
      for (const notice of plan.notices) {
        const reason = `${notice.path} would need a manual check: ${notice.message}`;
        rejections.push(
          ...causesOf(notice, project, [...moves.keys()]).map((move) => ({
            repair: moves.get(move)!,
            reason,
          })),
        );
      }
      if (rejections.length > 0) return rejections;
      const edited = plan.changes.flatMap((change) => ("path" in change ? change.path : []));
      const changed = new Set([...shortcuts.map(({ link }) => link.edge.from), ...edited]);
      const paths = new Map(Array.from(moves, ([{ to }, move]) => [move, to]));
      return new Written(project.withChanges(plan.changes), [...changed], paths);
    }
  }

  /** Most rounds change only the moves, and then the files need not be parsed again. */
  #withShortcuts(shortcuts: readonly Shortcut[]): Project | Rejection[] {
    const key = JSON.stringify(shortcuts.map(({ link: { edge }, kept }) => [edge.from, edge.start, kept]));
    if (this.#latest?.key === key) return this.#latest.project;
    const project = writeShortcuts(this.#project, shortcuts, this.#order);
    if ("refused" in project) return [{ repair: project.refused, reason: project.reason }];
    this.#latest = { key, project };
    return project;
  }
}

/** The moves that give a notice when they are planned alone. If no single move does, returns all the moves. */
function causesOf(
  notice: Notice,
  project: Project,
  moves: readonly DeclarationMove[],
): readonly DeclarationMove[] {
  const isCause = (move: DeclarationMove): boolean => {
    const plan = planDeclarationMoves(project, [move], dependentsIn(project));
    return "refused" in plan || plan.notices.some(({ path }) => path === notice.path);
  };
  const named = moves.filter(({ from, to }) =>
    [from, to].some((path) => path === notice.path || notice.message.includes(path)),
  );
  const causes = (named.length > 0 ? named : moves).filter(isCause);
  return causes.length > 0 ? causes : named.length > 0 ? named : moves;
}

/** A plan that has been applied in memory. */
export class Written {
  readonly after: Project;
  /** The edited and the new files. */
  readonly changed: readonly string[];
  readonly pathOf: (move: Move) => string;
  /** The file that a new file was split from. For any other file, returns that file. */
  readonly sourceOf: (file: string) => string;
  readonly #moveTo: ReadonlyMap<string, Move>;

  constructor(after: Project, changed: readonly string[], paths: ReadonlyMap<Move, string>) {
    this.after = after;
    this.changed = changed;
    this.#moveTo = new Map(Array.from(paths, ([move, path]) => [path, move]));
    this.pathOf = (move) => paths.get(move)!;
    this.sourceOf = (file) => this.#moveTo.get(file)?.from ?? file;
  }

  /** The same program, but the new files have the temporary paths that they have in the plan. */
  withPlannedPaths(program: Program): Program {
    const real = new Map(Array.from(this.#moveTo, ([path, { to }]) => [to, path]));
    const planned = (file: string): string => this.#moveTo.get(file)?.to ?? file;
    const loads = new Map<string, string[]>();
    return {
      loads: (file) => getOrCreate(loads, file, () => program.loads(real.get(file) ?? file).map(planned)),
      steps: (file) => program.steps(real.get(file) ?? file),
      homeOf(id) {
        const home = program.homeOf(id);
        return home && planned(home);
      },
    };
  }

  /** The repairs that may have caused a finding at `path`, which involves the `others`. */
  repairsBehind(path: string, others: readonly string[], repairs: readonly Repair[]): Repair[] {
    const source = this.sourceOf(path);
    const inFile = repairs.filter((each) => (isMove(each) ? each.from : each.link.edge.from) === source);
    const leadsThere = (repair: Repair): boolean =>
      !isMove(repair) &&
      [...repair.direct.values()].some(({ to }) => others.some((other) => this.sourceOf(other) === to));
    const guesses = [
      inFile.filter(leadsThere),
      [path, ...others].flatMap((file) => this.#moveTo.get(file) ?? []),
      inFile,
    ];
    return guesses.find(({ length }) => length > 0) ?? [];
  }
}
