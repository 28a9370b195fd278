import type { RuleOutcome } from "../../engine/run-rules.ts";
import { runtimeCycles } from "../../model/graph/cycles/running.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { type Import, oncePerImport } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import type { Revisions } from "../revisions.ts";
import { siteOf } from "./dependencies.ts";
import type { CycleChange, ImportSite } from "./types.ts";

const ORDER: CycleChange["change"][] = ["appeared", "grew", "shrank", "went"];

/** Files or modules that all lead to each other. */
interface Group {
  members: readonly string[];
  links(): readonly { from: string; to: string; imports: readonly Import[] }[];
}

/**
 * The cycle groups whose members changed. Cycles between files are always found. Cycles between modules are
 * found only if the config has a rule for them.
 */
export function cycleChanges(
  old: readonly RuleOutcome[],
  now: readonly RuleOutcome[],
  revisions: Revisions,
): CycleChange[] {
  const { before, after } = revisions;
  const rules = new Set([...now, ...old].map(({ rule }) => rule));
  const ofModules = [...rules].flatMap((rule) => {
    const [earlier, later] = [old, now].map((outcomes) => outcomes.find((each) => each.rule === rule));
    const changes = changesOf(moduleGroups(before, earlier), moduleGroups(after, later), revisions);
    return changes.map((change): CycleChange => ({ unit: "module", rule: rule.id, ...change }));
  });
  const ofFiles = changesOf(fileGroups(before), fileGroups(after), revisions);
  return [...ofFiles.map((change): CycleChange => ({ unit: "file", ...change })), ...ofModules].sort(
    (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || b.members.length - a.members.length,
  );
}

function fileGroups(project: Project): Group[] {
  return runtimeCycles(project).map((group) => ({
    members: group.members,
    links: () => [...group.dependencies().values()].flat(),
  }));
}

function moduleGroups(project: Project, outcome: RuleOutcome | undefined): Group[] {
  return (outcome?.findings ?? []).flatMap(({ links, identity: { paths: members = [] } = {} }) => {
    if (!links || members.some((member) => project.tree.hasFile(member))) return [];
    const withImports = () =>
      links().map((link) => {
        const { line, column } = link.place();
        const edges = importGraph(project).importsOf(link.path);
        const imports = edges.filter((edge) => edge.line === line && edge.column === column).slice(0, 1);
        return { from: link.from, to: link.to, imports };
      });
    return { members, links: withImports };
  });
}

function changesOf(
  oldGroups: readonly Group[],
  groups: readonly Group[],
  revisions: Revisions,
): Omit<CycleChange, "unit">[] {
  const earlier = oldGroups.map((group) => ({ ...group, members: group.members.map(revisions.newPath) }));
  const oldGroupOf = new Map(earlier.flatMap((group) => group.members.map((member) => [member, group])));
  const inCycles = new Set(groups.flatMap(({ members }) => members));
  const hasLeft = (member: string): boolean => !inCycles.has(member);

  const changed = groups.flatMap((group): Omit<CycleChange, "unit">[] => {
    const members = [...group.members];
    const sources = [...new Set(members.flatMap((member) => oldGroupOf.get(member) ?? []))];
    const joined = members.filter((member) => !oldGroupOf.has(member));
    const sizes = sources.map((source) => source.members.length).sort((a, b) => b - a);
    const hasGrown = joined.length > 0 || sources.length > 1;
    if (!hasGrown && sizes[0] === members.length) return [];
    const change = sources.length === 0 ? "appeared" : hasGrown ? "grew" : "shrank";
    const left = sources.flatMap((source) => source.members.filter(hasLeft));
    const imports = newImportsIn(group, sources, revisions);
    return [{ change, members, sizes_before: sizes, joined, left, imports }];
  });
  const gone = earlier.filter(({ members }) => members.every(hasLeft));
  return changed.concat(
    gone.map(({ members }) => ({
      change: "went",
      members,
      sizes_before: [members.length],
      joined: [],
      left: members,
      imports: [],
    })),
  );
}

/** `sources` are the earlier groups that the group comes from. Imports in files that existed come first. */
function newImportsIn(
  group: Group,
  sources: readonly Group[],
  { before, moves, newPath }: Revisions,
): ImportSite[] {
  const graph = importGraph(before);
  const oldPaths = new Map([...moves].map(([from, to]) => [to, from]));
  const oldPath = (path = ""): string => oldPaths.get(path) ?? path;
  const oldLinks = new Set(
    sources.flatMap((source) => source.links().map(({ from, to }) => `${newPath(from)}\0${newPath(to)}`)),
  );
  const existed = ({ from, to, typeOnly }: Import): boolean =>
    graph.importsOf(oldPath(from)).some((edge) => edge.to === oldPath(to) && (typeOnly || !edge.typeOnly));
  const isNewFile = (path: string | undefined): number => Number(!before.tree.hasFile(oldPath(path)));
  const added = group
    .links()
    .filter(({ from, to }) => !oldLinks.has(`${from}\0${to}`))
    .flatMap(({ imports }) => imports.filter((edge) => !existed(edge)));
  return oncePerImport(added)
    .sort((a, b) => isNewFile(a.from) - isNewFile(b.from) || isNewFile(a.to) - isNewFile(b.to))
    .map(siteOf);
}
