// The fix of `no_cycles`. It plans on a model of the files, applies the plan in memory, and checks the result. A
// repair that causes a problem is removed from the plan, and planning starts again.
import type { Fix, FixContext, NewFinding } from "../../../kind/finding.ts";
import type { CycleGroup } from "../../../model/graph/cycles/groups.ts";
import type { Change } from "../../../model/project/change.ts";
import type { Project } from "../../../model/project/project.ts";
import { getOrCreate } from "../../../support/collections.ts";
import { MOST_KEPT_FILES } from "../../barrels/kept-effects.ts";
import { programAfter } from "../../load-order/load-order.ts";
import { SnapshotProgram } from "../../load-order/program.ts";
import { type LoadProblem, Simulation } from "../../load-order/simulation.ts";
import { startsFor } from "../../load-order/starts.ts";
import { Walk } from "../../load-order/walk.ts";
import { blameFor } from "./blame.ts";
import { isMove, Layout, type Repair } from "./layout.ts";
import { PlannedProgram } from "./planned-program.ts";
import type { Order } from "./shortcuts.ts";
import { Sources } from "./sources.ts";
import { Tangle } from "./tangle.ts";
import { whatIsLeft, whatWasDone } from "./wording.ts";
import { Writer, type Written } from "./writer.ts";

export interface CycleRule extends Pick<FixContext, "newFindings"> {
  readonly countsTypes: boolean;
  groupsIn(project: Project): readonly CycleGroup[];
}

/**
 * The fix for each group, keyed by its first member. All fixes have the same changes, because groups share
 * importers.
 */
export function untangle(
  project: Project,
  groups: readonly CycleGroup[],
  rule: CycleRule,
): Promise<Map<string, Fix>> {
  return new Untangler(project, groups, rule).fixes();
}

class Untangler {
  readonly #project: Project;
  readonly #rule: CycleRule;
  readonly #program: SnapshotProgram;
  readonly #sources: Sources;
  readonly #tangles: Tangle[];
  readonly #tangleOf: Map<string, Tangle>;
  readonly #writer: Writer;
  readonly #barrelWalks = new Map<string, Walk>();
  #simulation: Simulation | undefined;

  readonly #order: Order = ({ link: { edge } }, file) =>
    getOrCreate(this.#barrelWalks, edge.to!, () => new Walk(this.#program, [edge.to!])).positionOf(
      file ?? edge.to!,
    );

  constructor(project: Project, groups: readonly CycleGroup[], rule: CycleRule) {
    const members = groups.flatMap((group) => group.members);
    this.#project = project;
    this.#rule = rule;
    this.#program = new SnapshotProgram(project);
    this.#sources = new Sources(this.#program, members);
    for (const [done, file] of members.entries()) {
      project.options.onProgress?.("Reading the files in cycles", done, members.length);
      this.#sources.of(file);
    }
    this.#tangles = groups.map((group) => new Tangle(this.#sources, group, rule.countsTypes, this.#order));
    this.#tangleOf = new Map(this.#tangles.flatMap((tangle) => tangle.members.map((file) => [file, tangle])));
    this.#writer = new Writer(project, this.#order);
  }

  /** Every failed round excludes a repair or a file name, so the loop ends. */
  async fixes(): Promise<Map<string, Fix>> {
    for (let round = 1; ; round++) {
      this.#project.options.onProgress?.(
        `Planning the repair of cycles, round ${round}`,
        this.#tangleOf.size,
      );
      const repairs = this.#tangles.flatMap((tangle) => tangle.repairs);
      if (repairs.length === 0) return this.#report(new Map(), undefined);
      const plan = new PlannedProgram(this.#program, new Layout(this.#sources, repairs, this.#order));
      const simulation = (this.#simulation ??= new Simulation(
        this.#program,
        startsFor(this.#program, [...this.#tangleOf.keys()]),
      ));
      if (this.#avoid(simulation.problemsOf(plan, plan.changed), plan)) continue;

      const written = this.#writer.write(repairs);
      if (Array.isArray(written)) {
        for (const { repair, reason } of written) this.#ownerOf(repair).reject(repair, reason);
        continue;
      }
      const { after, changed } = written;
      const actual = written.withPlannedPaths(programAfter(this.#program, after, changed));
      if (this.#avoid(simulation.problemsOf(actual, plan.changed), plan)) continue;
      if (this.#obey(await this.#rule.newFindings(after), repairs, written)) continue;
      const left = this.#filesLeftInCycles(written);
      const failed = this.#tangles.filter(
        (each) => each.repairs.length > 0 && left.get(each)! >= each.members.length,
      );
      for (const tangle of failed) tangle.giveUp("it would not reduce the number of files in cycles");
      if (failed.length === 0) return this.#report(left, written);
    }
  }

  /** Changes the plan of each group that has a problem. Returns false if there is no problem. */
  #avoid(problems: Iterable<LoadProblem>, plan: PlannedProgram): boolean {
    const revised = new Set<Tangle>();
    let unexplained: LoadProblem | undefined;
    let start: LoadProblem["start"] | undefined;
    for (const problem of problems) {
      // Most starts have the same problems, so the other starts can wait for the next plan.
      if (revised.size > 0 && problem.start !== start) break;
      start = problem.start;
      const blame = blameFor(problem, plan, this.#sources);
      if (!blame) unexplained ??= problem;
      // The later problems of a group may be results of its first one.
      if (!blame || revised.has(this.#ownerOf(blame.repair))) continue;
      const { repair, nodes, cutsTheWay } = blame;
      const { needed, state, reason } = problem;
      const tangle = this.#ownerOf(repair);
      revised.add(tangle);
      const canKeep =
        !isMove(repair) &&
        cutsTheWay &&
        state !== undefined &&
        repair.kept.length < MOST_KEPT_FILES &&
        ![...repair.kept, repair.link.edge.to].includes(needed) &&
        this.#writer.canImport(repair.link.edge, needed);
      if (canKeep) tangle.keepLoading(repair, needed);
      else tangle.reject(repair, reason, nodes);
    }
    if (revised.size > 0 || !unexplained) return revised.size > 0;
    const { before, needed, reason } = unexplained;
    this.#giveUpNear(
      before
        .importsTo(needed)
        .flatMap(({ from, to }) => [to, from])
        .reverse(),
      reason,
    );
    return true;
  }

  /** Changes the plan for each finding that the plan would cause. Returns false if there is no such finding. */
  #obey(findings: readonly NewFinding[], repairs: readonly Repair[], written: Written): boolean {
    const handled = new Set<Repair>();
    for (const { ruleId, judgesNames, finding } of findings) {
      const { path = "", message, identity } = finding;
      const reason = `\`${ruleId}\` would report ${path || "the project"}: ${message}`;
      const suspects = written.repairsBehind(path, identity?.paths ?? [], repairs);
      if (suspects.length === 0 && handled.size === 0) {
        this.#giveUpNear([path], reason);
        break;
      }
      for (const repair of suspects.filter((each) => !handled.has(each))) {
        handled.add(repair);
        const isAboutName = judgesNames && isMove(repair) && written.pathOf(repair) === path;
        if (isAboutName) this.#writer.avoidPath(path, reason);
        else this.#ownerOf(repair).reject(repair, reason);
      }
    }
    return findings.length > 0;
  }

  /** For a problem that no single repair explains. */
  #giveUpNear(files: readonly string[], reason: string): void {
    const nearest = [...files.map((file) => this.#tangleOf.get(file)), ...this.#tangles];
    nearest.find((tangle) => tangle && tangle.repairs.length > 0)!.giveUp(reason);
  }

  #filesLeftInCycles({ after, sourceOf }: Written): Map<Tangle | undefined, number> {
    const left = new Map<Tangle | undefined, number>(this.#tangles.map((tangle) => [tangle, 0]));
    for (const { members } of this.#rule.groupsIn(after)) {
      // A file that has joined a cycle counts against the groups that it has joined.
      const owners = members.map((file) => this.#tangleOf.get(sourceOf(file)));
      for (const tangle of new Set(owners)) left.set(tangle, (left.get(tangle) ?? 0) + members.length);
    }
    return left;
  }

  #ownerOf(repair: Repair): Tangle {
    return this.#tangleOf.get(isMove(repair) ? repair.from : repair.link.edge.from)!;
  }

  #report(left: ReadonlyMap<Tangle | undefined, number>, written: Written | undefined): Map<string, Fix> {
    const changes = (written?.changed ?? []).map((path): Change => ({
      type: "write",
      path,
      content: written!.after.bytes(path)!,
    }));
    const fixOf = (tangle: Tangle): Fix =>
      written && tangle.repairs.length > 0
        ? { ...whatWasDone(tangle, left.get(tangle)!, written.pathOf), changes, unsafe: true }
        : whatIsLeft(tangle);
    return new Map(this.#tangles.map((tangle) => [tangle.members[0]!, fixOf(tangle)]));
  }
}
