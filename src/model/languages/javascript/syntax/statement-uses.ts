// What a top-level statement reads and writes, when its file loads and later.
import type { Node } from "@oxc-project/types";
import { closest, type Place, type StatementNames } from "./scopes.ts";

/** The names from outside a statement that it uses. Every written name also counts as read. */
export interface Uses {
  reads: Set<string>;
  writes: Set<string>;
}

export interface StatementUses {
  /** When the statement runs. */
  now: Uses;
  /** When one of its functions, methods or field initialisers runs. */
  later: Uses;
  /** The statement calls something when it runs, so the uses in `later` may also happen immediately. */
  calls: boolean;
  /** The names whose members the statement reads when it runs. Method calls do not count. */
  inspects: Set<string>;
}

/** These functions store the function that is passed to them, and do not run it. */
const DEFERRING = /^(?:memo|forwardRef|lazy)$/;

export function usesOf({ references, calls }: Omit<StatementNames, "declarations">): StatementUses {
  const empty = (): Uses => ({ reads: new Set(), writes: new Set() });
  const result = { now: empty(), later: empty(), inspects: new Set<string>() };
  for (const reference of references) {
    const { name, key, parent, isDeferred } = reference;
    // Types need no order, and `export { x }` binds the name without reading it.
    if (reference.isInType || key === "local") continue;
    const uses = isDeferred ? result.later : result.now;
    uses.reads.add(name);
    if (reference.action === "write" || changesMember(reference)) uses.writes.add(name);
    const isObject = key === "object" && parent?.node.type === "MemberExpression";
    if (isObject && !isDeferred && parent.key !== "callee" && parent.key !== "tag") result.inspects.add(name);
  }
  return { ...result, calls: !calls.every(isDeferringCall) };
}

function isDeferringCall(node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  const name = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
  return name.type === "Identifier" && DEFERRING.test(name.name);
}

/** True for the `list` of `list.size = 0`, `list.size++` and `list.push(…);`. */
function changesMember(reference: Place): boolean {
  const member = closest(reference, ({ key }) => key !== "object");
  if (!member?.parent || member === reference) return false;
  const { type } = member.parent.node;
  if (type === "CallExpression")
    return member.key === "callee" && member.parent.parent?.node.type === "ExpressionStatement";
  return type === "UpdateExpression" || (type === "AssignmentExpression" && member.key === "left");
}
