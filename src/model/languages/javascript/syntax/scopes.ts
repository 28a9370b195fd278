// Where a file's top-level names are declared and used. A local name that hides one of them is not a use.
// @typescript-eslint/scope-manager is slower and overflows the stack on long chains. The tests compare with it.
import type { Node } from "@oxc-project/types";
import { getOrCreate } from "../../../../support/collections.ts";
import { LABEL, READ, type Role, roleAt, type Traits, traitsOf } from "./name-roles.ts";
import { walkWith } from "./parser.ts";

/** A node, with its ancestors up to the top-level statement. */
export interface Place {
  readonly node: Node;
  /** The field of the parent that contains the node. */
  readonly key: string;
  readonly parent: Place | undefined;
}

/** One identifier. The `end` of its node may be after a type annotation. */
export interface Occurrence extends Place {
  readonly name: string;
  /** The top-level statement that contains it. */
  readonly statement: Node;
  readonly action: Role["action"];
  /** The compiler erases it: it is part of a type, as in `let a: typeof b`, or of a `declare`. */
  readonly isInType: boolean;
  /** It is evaluated when a function is called or an instance is made, and not when the file loads. */
  readonly isDeferred: boolean;
}

/** All the declarations of one name: overloads, merged interfaces, or a type and a value. */
export interface Binding {
  readonly declarations: Occurrence[];
  readonly references: Occurrence[];
}

/** What one top-level statement declares, and its references to top-level names and to globals. */
export interface StatementNames extends Binding {
  /** The calls, `new` expressions, tagged templates and decorators that run when the file loads. */
  readonly calls: Node[];
}

export interface FileScopes {
  /** Imports included. */
  readonly bindings: ReadonlyMap<string, Binding>;
  readonly statements: ReadonlyMap<Node, StatementNames>;
}

interface Scope {
  readonly outer: Scope | undefined;
  readonly holdsVars: boolean;
  /** The meanings of each name that is declared here. */
  names?: Map<string, number>;
}

interface Visit extends Place, Pick<Occurrence, "isInType" | "isDeferred"> {
  readonly parent: Visit | undefined;
  readonly role: Role;
  readonly traits: Traits;
  /** The scope of the node's children. */
  readonly scope: Scope;
}

/** `body` is the statements of a program. Every list in the result is in the order of the tree. */
export function analyseScopes(body: readonly Node[]): FileScopes {
  const top: Scope = { outer: undefined, holdsVars: true };
  const bindings = new Map<string, Binding>();
  const statements = new Map<Node, StatementNames>();
  const references: { visit: Visit; name: string; statement: Node }[] = [];

  for (const statement of body) {
    const own: StatementNames = { declarations: [], references: [], calls: [] };
    statements.set(statement, own);
    walkWith<Visit>(statement, (node, key, parent) => {
      const visit = enter(node, key, parent, top);
      if (!visit.isDeferred && visit.traits.isCall) own.calls.push(node);
      const name = nameAt(visit);
      if (name === undefined) return visit;
      if (visit.role.action !== "declare") references.push({ visit, name, statement });
      else if (declare(name, visit) === top) {
        const declaration = occurrence(visit, name, statement);
        own.declarations.push(declaration);
        getOrCreate(bindings, name, () => ({ declarations: [], references: [] })).declarations.push(
          declaration,
        );
      }
      return visit;
    });
  }

  // A name can be used above its declaration, so references are resolved after the walk.
  for (const { visit, name, statement } of references) {
    let scope: Scope | undefined = visit.scope;
    while (scope && !((scope.names?.get(name) ?? 0) & visit.role.meanings)) scope = scope.outer;
    if (scope && scope !== top) continue;
    const reference = occurrence(visit, name, statement);
    statements.get(statement)!.references.push(reference);
    if (scope) bindings.get(name)!.references.push(reference);
  }
  return { bindings, statements };
}

/** Whether the identifier is also a key or an exported name, as in `{ a }`, `{ a = 1 }` and `export { a }`. */
export function isShorthand({ node, key, parent }: Place): boolean {
  const holder = key === "left" && parent?.node.type === "AssignmentPattern" ? parent.parent : parent;
  if (holder?.node.type === "ExportSpecifier") return holder.node.exported.start === node.start;
  if (holder?.node.type === "ImportSpecifier") return holder.node.imported.start === node.start;
  return holder?.node.type === "Property" && holder.node.shorthand;
}

/** Whether a local name would hide the top-level `name` if it were written in place of an occurrence. */
export function isHiddenAt({ parent }: Occurrence, name: string): boolean {
  for (let scope = (parent as Visit | undefined)?.scope; scope?.outer; scope = scope.outer)
    if (scope.names?.has(name)) return true;
  return false;
}

function occurrence(visit: Visit, name: string, statement: Node): Occurrence {
  const { node, key, parent, role, isInType, isDeferred } = visit;
  return { name, node, key, parent, statement, action: role.action, isInType, isDeferred };
}

function enter(node: Node, key: string, parent: Visit | undefined, top: Scope): Visit {
  const traits = traitsOf(node);
  const around = parent && surroundingsOf(key, parent);
  const outer = around?.scope ?? top;
  const holdsVars = traits.holdsVars || (key === "body" && parent?.traits.isFunction === true);
  const isFieldValue = key === "value" && parent && "static" in parent.node && !parent.node.static;
  return {
    node,
    key,
    parent,
    traits,
    role: parent ? roleAt(parent.node, key, parent.role) : READ,
    scope: traits.opensScope ? { outer, holdsVars } : outer,
    isInType: parent?.isInType === true || traits.isType || (traits.mayBeType && isMarkedAsType(node)),
    isDeferred: around?.isDeferred === true || traits.isFunction || isFieldValue === true,
  };
}

/** The visit whose scope a child is evaluated in. Undefined means the top level. */
function surroundingsOf(key: string, parent: Visit): Visit | undefined {
  // A parameter's decorator runs with its class, and does not see the parameters.
  if (key === "decorators") return closest(parent, ({ node }) => "superClass" in node);
  const isOutside =
    key === "discriminant" ||
    key === "checkType" ||
    key === "falseType" ||
    (key === "id" && parent.traits.opensScope && !parent.node.type.endsWith("Expression"));
  return isOutside ? parent.parent : parent;
}

function isMarkedAsType(node: Node): boolean {
  const { declare, exportKind, importKind } = node as Partial<Record<string, unknown>> & Node;
  return declare === true || exportKind === "type" || importKind === "type";
}

function nameAt({ node, key, role }: Visit): string | undefined {
  if (role === LABEL || (node.type !== "Identifier" && node.type !== "JSXIdentifier")) return undefined;
  // `<div>` is an element of HTML, and `as const` names no type.
  const isBuiltIn = node.type === "JSXIdentifier" && key === "name" && /^[a-z]|-/.test(node.name);
  return isBuiltIn || node.name === "this" || node.name === "const" ? undefined : node.name;
}

/** Adds the name to the scope that it belongs to, and returns that scope. */
function declare(name: string, visit: Visit): Scope {
  const declaration = closest(visit, ({ role }) => role.action !== "declare")?.parent?.node;
  let { scope } = visit;
  if (declaration?.type === "TSInferType")
    scope = closest(visit, ({ key }) => key === "extendsType")?.parent?.scope ?? scope;
  else if (declaration?.type === "VariableDeclaration" && declaration.kind === "var")
    while (!scope.holdsVars) scope = scope.outer!;
  scope.names ??= new Map();
  scope.names.set(name, (scope.names.get(name) ?? 0) | visit.role.meanings);
  return scope;
}

/** The nearest of a place and its ancestors that passes the test. */
export function closest<T extends { parent: T | undefined }>(
  place: T | undefined,
  test: (each: T) => boolean,
) {
  while (place && !test(place)) place = place.parent;
  return place;
}
