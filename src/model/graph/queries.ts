// Questions about any directed graph: of files, of modules, of packages. None of them recurses.
import type { ImportFilter } from "../languages/import.ts";
import type { ImportGraph } from "./types.ts";

export type Successors<Node> = (node: Node) => Iterable<Node>;

/** Tarjan's algorithm. Every component comes after those it leads to; single nodes are components too. */
export function stronglyConnected<Node>(nodes: Iterable<Node>, successors: Successors<Node>): Node[][] {
  interface Visit {
    node: Node;
    order: number;
    /** The earliest open node that this one leads back to; infinite once its component is closed. */
    low: number;
    successors: readonly Node[];
    followed: number;
  }
  const visits = new Map<Node, Visit>();
  const path: Visit[] = [];
  const open: Visit[] = [];
  const components: Node[][] = [];
  const enter = (node: Node): void => {
    const next = successors(node);
    const order = visits.size;
    const visit = {
      node,
      order,
      low: order,
      successors: Array.isArray(next) ? (next as Node[]) : [...next],
      followed: 0,
    };
    visits.set(node, visit);
    path.push(visit);
    open.push(visit);
  };
  /** Goes on to the first successor that is new. */
  const follow = (visit: Visit): Node | undefined => {
    while (visit.followed < visit.successors.length) {
      const next = visit.successors[visit.followed++]!;
      const seen = visits.get(next);
      if (!seen) return next;
      if (seen.low < visit.low) visit.low = seen.low;
    }
    return undefined;
  };
  const leave = (visit: Visit): void => {
    path.pop();
    if (visit.low < visit.order) {
      const parent = path[path.length - 1]!;
      if (visit.low < parent.low) parent.low = visit.low;
      return;
    }
    const members: Node[] = [];
    while (visit.low !== CLOSED) {
      const member = open.pop()!;
      member.low = CLOSED;
      members.push(member.node);
    }
    components.push(members.reverse());
  };

  for (const start of nodes) {
    if (!visits.has(start)) enter(start);
    while (path.length > 0) {
      const visit = path[path.length - 1]!;
      const unseen = follow(visit);
      if (unseen === undefined) leave(visit);
      else enter(unseen);
    }
  }
  return components;
}

/** Above every order, and still a small integer. */
const CLOSED = 2 ** 30 - 1;

/** The starts and all that they lead to, nearest first. */
export function reachable<Node>(starts: Iterable<Node>, successors: Successors<Node>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of successors(node)) reached.add(next);
  return reached;
}

/** The fewest edges, but at least one, from `start` to a goal. Among equals, earlier edges win. */
export function shortestPath<Node, Edge extends { readonly from: Node; readonly to: Node | undefined }>(
  start: Node,
  isGoal: (node: Node) => boolean,
  edgesOf: (node: Node) => Iterable<Edge>,
): Edge[] | undefined {
  const arrivals = new Map<Node, Edge | undefined>([[start, undefined]]);
  for (const node of arrivals.keys()) {
    for (const edge of edgesOf(node)) {
      if (edge.to === undefined) continue;
      if (isGoal(edge.to)) {
        const path = [edge];
        for (let back = arrivals.get(node); back; back = arrivals.get(back.from)) path.push(back);
        return path.reverse();
      }
      if (!arrivals.has(edge.to)) arrivals.set(edge.to, edge);
    }
  }
  return undefined;
}

/** The files that a file imports through the edges that `counts` accepts. */
export function importedFiles(
  graph: ImportGraph,
  counts: ImportFilter = () => true,
): (file: string) => string[] {
  return (file) => {
    const files: string[] = [];
    graph.importsOf(file).forEach((edge) => {
      if (edge.to !== undefined && counts(edge)) files.push(edge.to);
    });
    return files;
  };
}
