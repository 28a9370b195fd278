import type { Node } from "@oxc-project/types";
import { declaredNames } from "../../model/languages/javascript/syntax/declared-names.ts";
import { walkSyntax } from "../../model/languages/javascript/syntax/syntax.ts";

/** Names from outside a statement. Whatever is written is also read. */
export interface Uses {
  reads: Set<string>;
  writes: Set<string>;
}

interface StatementUses {
  /** When the statement runs. */
  now: Uses;
  /** When one of its functions, methods or field initialisers does. */
  later: Uses;
  /** It calls something as it runs, so `later` may be now. */
  calls: boolean;
  /** The names whose members it reads as it runs, other than to call one. */
  inspects: Set<string>;
}

interface Surroundings {
  deferred: boolean;
  shadowed: ReadonlySet<string>;
}

/** The TypeScript nodes that can hold values. All others are types, which need no order. */
const HOLDS_VALUES =
  /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TS(?:TypeAssertion|Enum\w+|Module\w+|ExportAssignment|ParameterProperty)$/;
const CALLS = /^(?:(?:Call|New|TaggedTemplate)Expression|Decorator)$/;
/** These keep the function they are given, and do not run it. */
const DEFERRING = /^(?:memo|forwardRef|lazy)$/;

export function usesOf(statement: Node): StatementUses {
  const empty = (): Uses => ({ reads: new Set(), writes: new Set() });
  const result = { now: empty(), later: empty(), calls: false, inspects: new Set<string>() };
  const surroundings = new Map<Node, Surroundings>();
  const written = new Set<Node>();
  const called = new Set<Node>();

  walkSyntax(statement, (node, parent) => {
    const outer = parent ? surroundings.get(parent) : { deferred: false, shadowed: new Set<string>() };
    if (!outer || (node.type.startsWith("TS") && !HOLDS_VALUES.test(node.type))) return;
    const locals = localsOf(node);
    const deferred = outer.deferred || isDeferred(node, parent);
    const shadowed = locals.length === 0 ? outer.shadowed : new Set([...outer.shadowed, ...locals]);
    surroundings.set(node, { deferred, shadowed });

    if (!deferred && CALLS.test(node.type) && !isDeferringCall(node)) result.calls = true;
    const target = writtenBy(node);
    if (target) written.add(target);
    if (node.type === "CallExpression" || node.type === "NewExpression") called.add(objectOf(node.callee));
    else if (node.type === "TaggedTemplateExpression") called.add(objectOf(node.tag));
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return;
    if (shadowed.has(node.name) || !isReference(node, parent)) return;
    const uses = deferred ? result.later : result.now;
    uses.reads.add(node.name);
    if (written.has(node)) uses.writes.add(node.name);
    const isObject = parent?.type === "MemberExpression" && parent.object === node;
    if (isObject && !deferred && !called.has(node)) result.inspects.add(node.name);
  });
  return result;
}

function isDeferred(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === "PropertyDefinition" || parent?.type === "AccessorProperty") {
    if (parent.value === node && !parent.static) return true;
  }
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

function isDeferringCall(node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  const name = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
  return name.type === "Identifier" && DEFERRING.test(name.name);
}

/** The `list` of `list = …`, `list.size++` and `list.push(…);`. */
function writtenBy(node: Node): Node | undefined {
  let target: Node | undefined;
  if (node.type === "AssignmentExpression") target = node.left;
  else if (node.type === "UpdateExpression") target = node.argument;
  else if (node.type === "ExpressionStatement" && node.expression.type === "CallExpression") {
    const { callee } = node.expression;
    if (callee.type === "MemberExpression") target = callee;
  }
  while (target?.type === "MemberExpression") target = target.object;
  return target;
}

function objectOf(callee: Node): Node {
  return callee.type === "MemberExpression" ? callee.object : callee;
}

function localsOf(node: Node): string[] {
  if (node.type === "BlockStatement") return node.body.flatMap(declaredNames);
  if (node.type !== "ArrowFunctionExpression" && !("generator" in node)) return [];
  return node.params.flatMap(namesBoundBy);
}

function namesBoundBy(parameter: Node): string[] {
  const pattern = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((each) => (each.type === "Property" ? namesBoundBy(each.value) : []));
}

function isReference(node: Node, parent: Node | undefined): boolean {
  if (!parent) return true;
  // `export { x }` binds the name and reads nothing.
  if (/^(?:Export|Import\w*)Specifier$|^JSXAttribute$/.test(parent.type)) return false;
  if ("id" in parent && parent.id === node) return false;
  if ("computed" in parent && parent.computed) return true;
  if ("shorthand" in parent && parent.shorthand) return true;
  return !("property" in parent && parent.property === node) && !("key" in parent && parent.key === node);
}
