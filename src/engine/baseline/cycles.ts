// The baseline records a group of cycles with two types of entry. For `a -> b -> a`, there is one entry for
// each member (`a` imports `b`; `b` imports nothing), and one entry marked `closes` for the import `b -> a`.
// Every recorded cycle passes through a `closes` import, so a cycle that avoids all of them is new.
import type { CycleLink, Finding } from "../../kind/finding.ts";
import { feedbackArcs } from "../../model/graph/cycles/feedback-arcs.ts";
import { shortestPath, stronglyConnected } from "../../model/graph/queries.ts";
import { groupBy } from "../../support/collections.ts";
import { compareText } from "../../support/paths.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { abridged, listed } from "../../support/text.ts";
import type { BaselineEntry } from "./file.ts";

const NAMED_MEMBERS = 5;
const NAMED_IMPORTS = 5;
const SHOWN_STEPS = 12;

/** The entry that would record a link as one that closes the cycles of `member`'s group. */
export function closingEntry(
  { rule, subject, group }: BaselineEntry,
  { path, to }: CycleLink,
): BaselineEntry {
  return { path, rule, with: [to], subject, group, closes: true };
}

/** False for entries written before baseline version 1.2. Those accept every cycle between the members. */
export function knowsImports(recorded: readonly BaselineEntry[]): boolean {
  return recorded.some(({ imports, closes }) => imports !== undefined || closes);
}

/**
 * Adds the group's imports to the entries of its members. Closing imports that are already `recorded` stay, so
 * that recording a group again changes few lines. If `grow` is false, no new import is added.
 */
export function withImports(
  members: readonly BaselineEntry[],
  links: readonly CycleLink[],
  recorded: readonly BaselineEntry[],
  grow: boolean,
): BaselineEntry[] {
  const closesAlready = closingTest(recorded);
  const open = links.filter((link) => !closesAlready(link));
  const closing = new Set([
    ...links.filter(closesAlready),
    ...(grow ? cutPreferringAdded(open, recorded) : []),
  ]);
  const isKept = grow ? () => true : directionTest(recorded);
  const along = groupBy(
    links.filter((link) => !closing.has(link) && isKept(link)),
    ({ from }) => from,
  );
  const distinct = new Map([...closing].map((link) => [pair(link.path, link.to), link]));
  return [
    ...members.map((member) => ({
      ...member,
      imports: [...new Set(along.get(member.path!)?.map(({ to }) => to))].sort(compareText),
    })),
    ...[...distinct.values()].map((link) => closingEntry(members[0]!, link)),
  ];
}

/**
 * For a group whose members are all in the baseline: a finding for a new cycle between them, if there is one.
 */
export function newCycleWithin(finding: Finding, recorded: readonly BaselineEntry[]): Finding | undefined {
  if (!knowsImports(recorded)) return undefined;
  const closes = closingTest(recorded);
  const open = inCycles(finding.links!().filter((link) => !closes(link)));
  if (open.length === 0) return undefined;
  return atAddedImport(finding, cutPreferringAdded(open, recorded), open, "inside a known group of cycles");
}

/**
 * For a group that gained members, or that merged with another group. `recorded` has the entries of the old
 * members.
 */
export function grownCycle(finding: Finding, recorded: readonly BaselineEntry[]): Finding {
  const members = recorded.filter(({ closes }) => !closes);
  const groups = new Map(members.map(({ path, group }) => [composed(path!), group!]));
  const isNew = (member: string): boolean => !groups.has(composed(member));
  const joined = finding.identity!.paths!.filter(isNew);
  const merged = new Set(groups.values()).size;
  const news = [
    ...(joined.length > 0
      ? [`${listed(abridged(joined, NAMED_MEMBERS), "and")} joined a known group of cycles`]
      : []),
    ...(merged > 1 ? [`${merged} known groups of cycles have merged`] : []),
  ].join(", and ");
  if (!knowsImports(recorded)) return { ...finding, message: `${finding.message}; ${news}` };

  // Each recorded group is collapsed into one node, so that only the new cycles are left.
  const nodeOf = (member: string): string => (isNew(member) ? member : `\0${groups.get(composed(member))}`);
  const links = finding.links!();
  const between = links
    .map((link) => ({ from: nodeOf(link.from), to: nodeOf(link.to), link }))
    .filter(({ from, to }) => from !== to);
  // If two cuts are equally good, prefer the import that pulls the new file into the group.
  const cut = cheapestCut(between, ({ link }) => (isNew(link.from) ? 1.01 : 1));
  const added = cut.map(({ link }) => link);
  return atAddedImport(finding, added, links, news, isNew(added[0]!.to));
}

function atAddedImport(
  finding: Finding,
  added: readonly CycleLink[],
  links: readonly CycleLink[],
  news: string,
  mayBeNextImport = false,
): Finding {
  const [first, ...others] = added as [CycleLink, ...CycleLink[]];
  const leaving = groupBy(links, ({ from }) => from);
  const back =
    first.to === first.from
      ? []
      : shortestPath(
          first.to,
          (member) => member === first.from,
          (member) => leaving.get(member) ?? [],
        )!;
  const names = [first.from, ...back.map(({ from }) => from)];
  const hidden = names.length - SHOWN_STEPS + 1;
  if (hidden > 1) names.splice(SHOWN_STEPS - 2, hidden, `(${hidden} more)`);
  const placeOf = (link: CycleLink): string => [link.path, link.place().line].filter(Boolean).join(":");
  const places = others.map(placeOf);
  // The baseline has no imports for a file that joined, so it cannot tell whether the import of that file or an
  // import in it is new.
  const example = mayBeNextImport && back[0] ? `, such as ${placeOf(back[0])}` : "";
  const also = others.length > 0 ? `, and ${listed(abridged(places, NAMED_IMPORTS), "and")}` : "";
  return {
    ...finding,
    line: undefined,
    column: undefined,
    end: undefined,
    ...first.place(),
    message: `new cycle: ${[...names, first.from].join(" -> ")} (${news})`,
    help: `Remove this import${also}, or another import of the new cycle${example}. \`espalier check --no-baseline\` shows the whole group.`,
    advise: undefined,
  };
}

/** Links whose removal breaks every cycle. Links that were added after the group was recorded are preferred. */
function cutPreferringAdded(links: readonly CycleLink[], recorded: readonly BaselineEntry[]): CycleLink[] {
  const isKnown = directionTest(recorded);
  const weightOf = (link: CycleLink): number => (isKnown(link) ? links.length : 1);
  return cheapestCut(links, weightOf).sort((a, b) => weightOf(a) - weightOf(b));
}

interface Arrow {
  readonly from: string;
  readonly to: string;
}

/**
 * Arrows of low total weight whose removal breaks every cycle. Arrows between the same two nodes are removed
 * together.
 */
function cheapestCut<Given extends Arrow>(
  arrows: readonly Given[],
  weightOf: (arrow: Given) => number,
): Given[] {
  const arcs = [...groupBy(arrows, ({ from, to }) => pair(from, to)).values()].map((bundle) => ({
    from: bundle[0]!.from,
    to: bundle[0]!.to,
    weight: bundle.reduce((sum, arrow) => sum + weightOf(arrow), 0),
    bundle,
  }));
  return feedbackArcs(arcs).flatMap(({ bundle }) => bundle);
}

function inCycles(links: readonly CycleLink[]): CycleLink[] {
  const leaving = groupBy(links, ({ from }) => from);
  const groups = stronglyConnected(
    leaving.keys(),
    (member) => leaving.get(member)?.map(({ to }) => to) ?? [],
  );
  const groupOf = new Map(groups.flatMap((group) => group.map((member) => [member, group])));
  return links.filter(({ from, to }) => groupOf.get(from) === groupOf.get(to));
}

function closingTest(recorded: readonly BaselineEntry[]): (link: CycleLink) => boolean {
  const pairs = new Set(recorded.flatMap((entry) => (entry.closes ? pair(entry.path, entry.with?.[0]) : [])));
  return ({ path, to }) => pairs.has(pair(path, to));
}

function directionTest(recorded: readonly BaselineEntry[]): (link: CycleLink) => boolean {
  const pairs = new Set(recorded.flatMap(({ path, imports = [] }) => imports.map((to) => pair(path, to))));
  return ({ from, to }) => pairs.has(pair(from, to));
}

function pair(from = "", to = ""): string {
  return composed(`${from}\0${to}`);
}
