// Finds arcs to cut so that no cycle is left. Finding the set with the lowest weight is NP-hard, so this is a
// heuristic. It orders the vertices greedily (Eades, Lin and Smyth), then moves single vertices while that improves the
// order, and then cuts only the backward arcs that still close a cycle.

export interface Arc {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
}

interface Vertex {
  readonly outgoing: Link[];
  readonly incoming: Link[];
  /** The total weights of the arcs to and from the vertices that have no position yet. */
  weightOut: number;
  weightIn: number;
  /**
   * NaN until the vertex gets a position. It may be a fraction, so that moving one vertex does not renumber the rest.
   */
  position: number;
  /** The number of the last search that visited this vertex. */
  visit: number;
}

interface Link {
  readonly source: Vertex;
  readonly target: Vertex;
  readonly weight: number;
  isCut: boolean;
}

const MOVING_ROUNDS = 2;
/**
 * How many steps may be spent on finding unnecessary cuts. After that the answer is still correct, but has more cuts.
 */
const SEARCH_STEPS = 5_000_000;

/** Returns arcs with a low total weight whose removal breaks every cycle, in input order. Weights must be positive. */
export function feedbackArcs<Given extends Arc>(arcs: readonly Given[]): Given[] {
  const links = arrange(arcs);
  const backward = links.filter(isBackward);
  for (const link of backward) link.isCut = true;
  restoreNeedless(backward.sort((a, b) => b.weight - a.weight));
  return arcs.filter((_, index) => links[index]!.isCut);
}

/** Turns the arcs into links, and orders their vertices so that the links that point backward have a low weight. */
function arrange(arcs: readonly Arc[]): Link[] {
  const byName = new Map<string, Vertex>();
  const add = (name: string): Vertex => {
    const vertex = {
      outgoing: [],
      incoming: [],
      weightOut: 0,
      weightIn: 0,
      position: Number.NaN,
      visit: 0,
    };
    byName.set(name, vertex);
    return vertex;
  };
  const links = arcs.map(({ from, to, weight }) => {
    const link = {
      source: byName.get(from) ?? add(from),
      target: byName.get(to) ?? add(to),
      weight,
      isCut: false,
    };
    if (from === to) return link;
    link.source.outgoing.push(link);
    link.source.weightOut += weight;
    link.target.incoming.push(link);
    link.target.weightIn += weight;
    return link;
  });
  const vertices = [...byName.values()];
  placeGreedily(vertices);
  for (let round = 0; round < MOVING_ROUNDS; round++)
    if (vertices.filter(moveToBestPlace).length === 0) break;
  return links;
}

/** Sinks go last and sources first. When there are neither, the vertex that is most like a source goes first. */
function placeGreedily(vertices: readonly Vertex[]): void {
  const isOpen = (vertex: Vertex): boolean => Number.isNaN(vertex.position);
  const ends = vertices.filter((vertex) => vertex.weightIn <= 0 || vertex.weightOut <= 0);
  let open = [...vertices];
  let candidates: Vertex[] = [];
  let first = 0;
  let last = vertices.length - 1;
  while (first <= last) {
    if (ends.length === 0 && candidates.length === 0) {
      // Sorting again after every choice would take quadratic time, so one sort is used for a part of the remaining
      // vertices.
      open = open.filter(isOpen).sort((a, b) => a.weightOut * b.weightIn - b.weightOut * a.weightIn);
      candidates = open.slice(-Math.ceil(open.length / 64));
    }
    const vertex = (ends.pop() ?? candidates.pop())!;
    if (!isOpen(vertex)) continue;
    vertex.position = vertex.weightOut <= 0 ? last-- : first++;
    vertex.outgoing.forEach(({ target, weight }) => {
      if ((target.weightIn -= weight) <= 0 && isOpen(target)) ends.push(target);
    });
    vertex.incoming.forEach(({ source, weight }) => {
      if ((source.weightOut -= weight) <= 0 && isOpen(source)) ends.push(source);
    });
  }
}

/** Returns true if the vertex was moved to a better position. */
function moveToBestPlace(vertex: Vertex): boolean {
  const current = backwardWeight(vertex.outgoing) + backwardWeight(vertex.incoming);
  if (current === 0) return false;

  // Slide the vertex from before its first neighbour to after its last. Each neighbour that it passes changes the
  // weight of the backward links.
  const steps = [
    ...vertex.outgoing.map(({ target, weight }) => ({ position: target.position, change: weight })),
    ...vertex.incoming.map(({ source, weight }) => ({ position: source.position, change: -weight })),
  ].sort((a, b) => a.position - b.position);
  let weight = vertex.incoming.reduce((sum, link) => sum + link.weight, 0);
  let best = { weight, position: steps[0]!.position - 1 };
  steps.forEach(({ position, change }, index) => {
    weight += change;
    const next = steps[index + 1]?.position ?? position + 2;
    if (next > position && weight < best.weight) best = { weight, position: (position + next) / 2 };
  });
  if (best.weight >= current) return false;
  vertex.position = best.position;
  return true;
}

function backwardWeight(links: readonly Link[]): number {
  let weight = 0;
  for (let index = 0; index < links.length; index++)
    if (isBackward(links[index]!)) weight += links[index]!.weight;
  return weight;
}

function isBackward({ source, target }: Link): boolean {
  return source.position >= target.position;
}

/** Restores each cut link that does not close a cycle. */
function restoreNeedless(cuts: readonly Link[]): void {
  let steps = 0;
  for (const [index, cut] of cuts.entries()) {
    const visit = index + 1;
    const reached = [cut.target];
    cut.target.visit = visit;
    for (let next = 0; next < reached.length && cut.source.visit !== visit; next++) {
      const { outgoing } = reached[next]!;
      if ((steps += outgoing.length) > SEARCH_STEPS) return;
      for (let link = 0; link < outgoing.length; link++) {
        const { target, isCut } = outgoing[link]!;
        if (isCut || target.visit === visit) continue;
        target.visit = visit;
        reached.push(target);
      }
    }
    cut.isCut = cut.source.visit === visit;
  }
}
