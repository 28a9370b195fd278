import { type Arc, feedbackArcs } from "../model/graph/cycles/feedback-arcs.ts";
import { reachable, stronglyConnected } from "../model/graph/queries.ts";
import { getOrCreate, groupBy } from "../support/collections.ts";
import { compareText } from "../support/paths.ts";
import { mostly, type Tally } from "./proposal.ts";

/** An upward import counts as a mistake only if this many imports point the other way. */
const OUTWEIGHED = 5;

/**
 * Sorts the nodes into layers, highest first, so that most of the weight between layers points down.
 *
 * It starts with one group for each node. It then merges the two ends of an upward arc, again and again, until
 * the remaining upward arcs are rare. A node is put below a layer only if that layer uses it at least `least`
 * times.
 */
export function findLayers(arcs: readonly Arc[], least = 1): string[][] {
  const members = new Map(arcs.flatMap(({ from, to }) => [from, to]).map((node) => [node, [node]]));
  for (let between = arcs; ;) {
    const upward = feedbackArcs(between).sort((a, b) => b.weight - a.weight);
    const down = between.filter((arc) => !upward.includes(arc));
    const groups = withoutWeakSteps(byHeight([...members.keys()], down), down, least);
    const layers = groups.map((layer) => layer.flatMap((node) => members.get(node)!).sort(compareText));
    const isSettled = upward.length === 0 || mostly(downward(arcs, layers));
    const joined = upward.find((arc) => !isOutweighed(arc, down)) ?? (isSettled ? undefined : upward[0]);
    if (!joined) return layers;

    const { from: gone, to: kept } = joined;
    members.get(kept)!.push(...members.get(gone)!);
    members.delete(gone);
    const renamed = (node: string): string => (node === gone ? kept : node);
    between = summed(between.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) })));
  }
}

/** One arc for each pair of different nodes. */
export function summed(arcs: readonly Arc[]): Arc[] {
  const sums = new Map<string, { from: string; to: string; weight: number }>();
  for (const { from, to, weight } of arcs) {
    if (from !== to) getOrCreate(sums, `${from}\0${to}`, () => ({ from, to, weight: 0 })).weight += weight;
  }
  return [...sums.values()];
}

/** How much of the weight between different layers points down. */
export function downward(arcs: readonly Arc[], layers: readonly (readonly string[])[]): Tally {
  const rank = ranksOf(layers);
  const tally = { kept: 0, total: 0 };
  for (const { from, to, weight } of arcs) {
    const [above, below] = [rank.get(from), rank.get(to)];
    if (above === undefined || below === undefined || above === below) continue;
    tally.total += weight;
    if (above < below) tally.kept += weight;
  }
  return tally;
}

export function ranksOf(layers: readonly (readonly string[])[]): Map<string, number> {
  return new Map(layers.flatMap((layer, index) => layer.map((node) => [node, index])));
}

function successorsIn(arcs: readonly Arc[]): (node: string) => string[] {
  const outgoing = groupBy(arcs, ({ from }) => from);
  return (node) => (outgoing.get(node) ?? []).map(({ to }) => to);
}

/** Whether there is a path in the opposite direction on which every arc is much heavier than this arc. */
function isOutweighed({ from, to, weight }: Arc, down: readonly Arc[]): boolean {
  const heavy = down.filter((arc) => arc.weight >= weight * OUTWEIGHED);
  return reachable([to], successorsIn(heavy)).has(from);
}

/** Puts each node just above the highest node that it points to. Nodes that nothing points to go on top. */
function byHeight(nodes: readonly string[], down: readonly Arc[]): string[][] {
  const successors = successorsIn(down);
  const heights = new Map<string, number>();
  for (const node of stronglyConnected(nodes, successors).flat()) {
    heights.set(node, Math.max(0, ...successors(node).map((next) => heights.get(next)! + 1)));
  }
  const used = new Set(down.map(({ to }) => to));
  const top = Math.max(...heights.values());
  return [...groupBy(nodes, (node) => (used.has(node) ? heights.get(node)! : top))]
    .sort(([a], [b]) => b - a)
    .map(([, layer]) => layer);
}

function withoutWeakSteps(layers: readonly string[][], down: readonly Arc[], least: number): string[][] {
  const result = layers.slice(0, 1).map((layer) => [...layer]);
  for (const layer of layers.slice(1)) {
    const above = result.at(-1)!;
    const fromAbove = down.filter(({ from }) => above.includes(from));
    const isWeak = (node: string): boolean =>
      fromAbove.reduce((sum, { to, weight }) => sum + (to === node ? weight : 0), 0) < least;
    const weak = layer.filter(isWeak);
    // No layer may import the top layer. That is too strict for a folder that is only rarely used.
    const lifted = result.length > 1 || weak.length === layer.length ? weak : [];
    above.push(...lifted);
    if (lifted.length < layer.length) result.push(layer.filter((node) => !lifted.includes(node)));
  }
  return result;
}
