// Algorithms for any directed graph, such as a graph of files, modules or packages. None of them uses recursion.
import type { ImportFilter } from "../languages/import.ts";
import type { ImportGraph } from "./types.ts";
import { getOrCreate } from "../../support/collections.ts";

export type Successors<Node> = (node: Node) => Iterable<Node>;

/** Each component is listed after the components that it points to. A single node is a component too. */
export function stronglyConnected<Node>(nodes: Iterable<Node>, successors: Successors<Node>): Node[][] {
  const known: Node[] = [];
  const numbers = new Map<Node, number>();
  const numberOf = (node: Node): number => getOrCreate(numbers, node, () => known.push(node) - 1);
  return stronglyConnectedNumbers(Array.from(nodes, numberOf), (number) =>
    Array.from(successors(known[number]!), numberOf),
  ).map((component) => component.map((number) => known[number]!));
}

/**
 * The `low` value of a node whose component is complete. It is larger than any visit order, but still a small integer
 * for V8.
 */
const CLOSED = 2 ** 30 - 1;

/** Tarjan's algorithm, for nodes that are small whole numbers. */
export function stronglyConnectedNumbers(
  nodes: readonly number[],
  successors: (node: number) => readonly number[],
): number[][] {
  /** For each visited node, the visit order of the earliest open node that it can reach. */
  const low: (number | undefined)[] = Array.from({ length: nodes.length });
  const path: { node: number; order: number; successors: readonly number[]; followed: number }[] = [];
  const open: number[] = [];
  const components: number[][] = [];
  let entered = 0;
  const enter = (node: number): void => {
    path.push({ node, order: (low[node] = entered++), successors: successors(node), followed: 0 });
    open.push(node);
  };

  for (const start of nodes) {
    if (low[start] === undefined) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const { node, order } = visit;
      const next = visit.successors[visit.followed];
      if (next === undefined) {
        path.pop();
        if (low[node] !== order) continue;
        const members = open.splice(open.lastIndexOf(node));
        for (const member of members) low[member] = CLOSED;
        components.push(members);
      } else if (low[next] === undefined) enter(next);
      else {
        low[node] = Math.min(low[node]!, low[next]);
        visit.followed++;
      }
    }
  }
  return components;
}

/** The start nodes and every node that they can reach, nearest first. */
export function reachable<Node>(starts: Iterable<Node>, successors: Successors<Node>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of successors(node)) reached.add(next);
  return reached;
}

/** The shortest path from `start` to a goal, with at least one edge. If paths are equally short, earlier edges win. */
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
export function importedFiles(graph: ImportGraph, counts?: ImportFilter): (file: string) => string[] {
  if (!counts) return (file) => graph.filesImportedBy(file);
  return (file) => {
    const files: string[] = [];
    graph.importsOf(file).forEach((edge) => {
      if (edge.to !== undefined && counts(edge)) files.push(edge.to);
    });
    return files;
  };
}
