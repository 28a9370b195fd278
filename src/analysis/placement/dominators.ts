import type { Successors } from "../../model/graph/queries.ts";

interface Dominated<Node> {
  node: Node;
  /** The last node that every path from the start to this node passes through. */
  dominator: Node;
  /** The direct predecessors, except those that can be reached only through this node. */
  entrances: Node[];
}

/** Returns every node except the start, each after its dominator. The algorithm is Cooper, Harvey and Kennedy's. */
export function dominatorTree<Node>(start: Node, successors: Successors<Node>): Dominated<Node>[] {
  const nodes = reversePostorder(start, successors);
  const ranks = new Map(nodes.map((node, rank) => [node, rank]));
  const predecessors = nodes.map((): number[] => []);
  for (const [rank, node] of nodes.entries()) {
    for (const next of successors(node)) predecessors[ranks.get(next)!]!.push(rank);
  }

  const UNKNOWN = -1;
  const dominators = new Int32Array(nodes.length).fill(UNKNOWN, 1);
  const meet = (a: number, b: number): number => {
    while (a !== b) {
      if (a > b) a = dominators[a]!;
      else b = dominators[b]!;
    }
    return a;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (let rank = 1; rank < nodes.length; rank++) {
      // Going from right to left is faster: predecessors on one chain then need only one step each.
      const dominator = predecessors[rank]!.filter((each) => dominators[each] !== UNKNOWN).reduceRight(meet);
      changed ||= dominator !== dominators[rank];
      dominators[rank] = dominator;
    }
  }

  return nodes.slice(1).map((node, i) => {
    const rank = i + 1;
    const entrances = predecessors[rank]!.filter((each) => each < rank || meet(each, rank) !== rank);
    return { node, dominator: nodes[dominators[rank]!]!, entrances: entrances.map((each) => nodes[each]!) };
  });
}

function reversePostorder<Node>(start: Node, successors: Successors<Node>): Node[] {
  const order: Node[] = [];
  const seen = new Set([start]);
  const visit = (node: Node) => ({ node, remaining: successors(node)[Symbol.iterator]() });
  const path = [visit(start)];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const step = top.remaining.next();
    if (step.done) order.push(path.pop()!.node);
    else if (seen.size < seen.add(step.value).size) path.push(visit(step.value));
  }
  return order.reverse();
}
