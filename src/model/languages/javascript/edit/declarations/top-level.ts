// The top level of a script, as the pieces that can move: its declarations, and what each of them uses.
import type { Node, Span } from "@oxc-project/types";
import { getOrCreate } from "../../../../../support/collections.ts";
import type { Derivation, Project } from "../../../../project/project.ts";
import { scriptOf } from "../../read/script.ts";
import { Extents } from "../../syntax/extents.ts";
import { dottedName } from "../../syntax/nodes.ts";
import { analyseScopes, type FileScopes, type Occurrence } from "../../syntax/scopes.ts";
import { type StatementUses, usesOf } from "../../syntax/statement-uses.ts";
import { type SyntaxTree, treeOfText } from "../../syntax/syntax.ts";

/** A top-level statement, or one declarator of `const a = 1, b = 2`. */
export interface Part {
  /**
   * A `link` is an import, a list of exports or `export default name`, and has no code of its own.
   * A `completion` finishes a declaration, as `Button.displayName = "Button"` does. Any other code is a `statement`.
   */
  readonly role: "directive" | "link" | "declaration" | "completion" | "statement";
  readonly statement: Node;
  /** The declarator, or else the statement. */
  readonly node: Node;
  /** The text of the whole statement, with the comments above it and on its last line. */
  readonly extent: Span;
  /** What it declares or completes. A default export that has no name is called `default`. */
  readonly names: readonly string[];
  /** To top-level names, imports included, and to globals. */
  readonly references: readonly Occurrence[];
  /** The calls, `new` expressions, tagged templates and decorators that run when the file loads. */
  readonly calls: readonly Node[];
  readonly uses: StatementUses;
}

/**
 * All the code that declares a name: overloads, merged interfaces, completions, and the other names of a
 * destructuring.
 */
export interface Declaration {
  readonly names: readonly string[];
  /** In the order of the text. */
  readonly parts: readonly Part[];
  /** It has no value: it consists of interfaces and type aliases, or of namespaces of them. */
  readonly isType: boolean;
  /** The top-level names, imports and globals that it refers to, other than its own. */
  readonly uses: ReadonlyMap<string, Use>;
}

export interface Use {
  /** False if the compiler erases every reference. */
  asValue: boolean;
  /** It is read when the file loads. If a part `uses.calls`, any other value may be read then too. */
  atLoad: boolean;
  /** The variable itself is assigned, which no importer can do. */
  isAssigned: boolean;
}

/** A name under which the file exports one of its own declarations. */
export interface OwnExport {
  readonly exported: string;
  readonly local: string;
  /** The declaration itself, or a link. */
  readonly part: Part;
  /** Set in a link that is a list, as `export { a as b }`. */
  readonly specifier?: Node;
  /** It is written with `type`, so that it does not pass on a value. */
  readonly typeOnly: boolean;
}

export interface TopLevel {
  readonly path: string;
  readonly text: string;
  readonly tree: SyntaxTree;
  readonly scopes: FileScopes;
  /** In the order of the text. */
  readonly parts: readonly Part[];
  readonly declarations: readonly Declaration[];
  /** Keyed by each declared name. A name in `scopes.bindings` that is not here is an import. */
  readonly declared: ReadonlyMap<string, Declaration>;
  readonly exports: readonly OwnExport[];
}

/** A tree takes much memory, so only the latest files are kept, each in its latest versions. */
const KEPT_FILES = 800;
const KEPT_VERSIONS = 3;

/**
 * Each entry is checked against its text, so all snapshots can share this cache. A planner tries many
 * snapshots that differ in few files.
 */
const known: Derivation<Map<string, TopLevel[]>> = {
  compute: () => new Map(),
  update: (previous) => previous,
};

/** Undefined if the file cannot be read or has a syntax error. */
export function topLevelOf(project: Project, path: string): TopLevel | undefined {
  const text = project.text(path);
  if (text === undefined) return undefined;
  const kept = project.derive(known);
  const versions = kept.get(path) ?? [];
  let top = versions.find((each) => each.text === text);
  if (!top) {
    const tree = treeOfText(project, path, text);
    if (tree.errors.length > 0) return undefined;
    top = readTopLevel(path, text, tree);
  }
  kept.delete(path);
  kept.set(path, [...new Set([top, ...versions])].slice(0, KEPT_VERSIONS));
  if (kept.size > KEPT_FILES) kept.delete(kept.keys().next().value!);
  return top;
}

function readTopLevel(path: string, text: string, tree: SyntaxTree): TopLevel {
  const body = tree.program.body.filter(({ type }) => type !== "EmptyStatement");
  const scopes = analyseScopes(body);
  const extents = new Extents({ text, tree }, scriptOf(path, text).code).of(body.map((each) => [each]));
  const parts = body.flatMap((statement, at) => partsOf(statement, extents[at]!, scopes));
  const declarations = declarationsOf(parts);
  const declared = new Map(declarations.flatMap((each) => each.names.map((name) => [name, each] as const)));
  const exports = parts.flatMap(exportsIn).filter(({ local }) => declared.has(local));
  return { path, text, tree, scopes, parts, declarations, declared, exports };
}

/** The declaration in `export …`, or else the statement itself. */
export function withoutExport(statement: Node): Node {
  return ("declaration" in statement && statement.declaration) || statement;
}

function partsOf(statement: Node, extent: Span, scopes: FileScopes): Part[] {
  const all = scopes.statements.get(statement)!;
  const inner = withoutExport(statement);
  const pieces: readonly Node[] = inner.type === "VariableDeclaration" ? inner.declarations : [statement];
  return pieces.map((node) => {
    const isInside = ({ start }: Span): boolean =>
      pieces.length === 1 || (start >= node.start && start < node.end);
    const references = all.references.filter((each) => isInside(each.node));
    const calls = all.calls.filter(isInside);
    const declared = all.declarations.filter((each) => isInside(each.node)).map(({ name }) => name);
    const [role, names] = roleOf(statement, [...new Set(declared)], scopes);
    return { role, statement, node, extent, names, references, calls, uses: usesOf({ references, calls }) };
  });
}

function roleOf(statement: Node, names: string[], scopes: FileScopes): [Part["role"], string[]] {
  const isOwn = (name: string): boolean =>
    scopes.bindings.get(name)?.declarations.some((each) => !isImport(each.statement)) === true;
  const inner = withoutExport(statement);
  if (isImport(statement) || /^Export(?:All|Named)/.test(inner.type)) return ["link", []];
  if (statement.type === "ExportDefaultDeclaration" && names.length === 0) {
    // `export default count` exports the value that the variable has at that moment.
    const isAlias =
      inner.type === "Identifier" &&
      isOwn(inner.name) &&
      scopes.bindings.get(inner.name)!.references.every(({ action }) => action !== "write");
    return isAlias ? ["link", []] : ["declaration", ["default"]];
  }
  if (names.length > 0) return ["declaration", names];
  if (statement.type !== "ExpressionStatement") return ["statement", []];
  if (typeof statement.directive === "string") return ["directive", []];
  const completed = completedName(statement.expression);
  return completed !== undefined && isOwn(completed) ? ["completion", [completed]] : ["statement", []];
}

function isImport(statement: Node): boolean {
  return (
    statement.type === "ImportDeclaration" ||
    (statement.type === "TSImportEqualsDeclaration" &&
      statement.moduleReference.type === "TSExternalModuleReference")
  );
}

const COMPLETING_CALL = /^Object\.(?:assign|freeze|seal|setPrototypeOf|definePropert(?:y|ies))$/;

/** The `X` of `X.prototype.a = …` or of `Object.assign(X, …)`. */
function completedName(expression: Node): string | undefined {
  let subject: Node | undefined;
  if (expression.type === "AssignmentExpression" && expression.left.type === "MemberExpression")
    subject = expression.left;
  else if (expression.type === "CallExpression" && COMPLETING_CALL.test(dottedName(expression.callee)))
    subject = expression.arguments[0];
  while (subject?.type === "MemberExpression" || subject?.type === "TSAsExpression")
    subject = subject.type === "MemberExpression" ? subject.object : subject.expression;
  return subject?.type === "Identifier" ? subject.name : undefined;
}

function declarationsOf(parts: readonly Part[]): Declaration[] {
  const groups = new Map<string, Set<Part>>();
  for (const part of parts) {
    const merged = new Set([...part.names.flatMap((name) => [...(groups.get(name) ?? [])]), part]);
    for (const member of merged) for (const name of member.names) groups.set(name, merged);
  }
  return Array.from(new Set(groups.values()), (group) => {
    const own = [...group].sort((a, b) => a.node.start - b.node.start);
    const names = [...new Set(own.flatMap((part) => part.names))];
    const uses = usesIn(own);
    for (const name of names) uses.delete(name);
    return { names, parts: own, isType: own.every(({ statement }) => declaresType(statement)), uses };
  });
}

function declaresType(statement: Node): boolean {
  const node = withoutExport(statement);
  if (node.type === "TSModuleDeclaration") return node.body?.body.every(declaresType) ?? true;
  return node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration";
}

/** How some parts use each name that they refer to. */
export function usesIn(parts: readonly Part[]): Map<string, Use> {
  const uses = new Map<string, Use>();
  for (const { name, key, action, isInType, isDeferred } of parts.flatMap((part) => part.references)) {
    const use = getOrCreate(uses, name, () => ({ asValue: false, atLoad: false, isAssigned: false }));
    use.asValue ||= !isInType;
    use.atLoad ||= !isInType && !isDeferred && key !== "local";
    use.isAssigned ||= action === "write";
  }
  return uses;
}

function exportsIn(part: Part): OwnExport[] {
  const { statement, role, names, references } = part;
  if (statement.type === "ExportDefaultDeclaration") {
    const local = role === "link" ? references[0]!.name : names[0]!;
    return [{ exported: "default", local, part, typeOnly: false }];
  }
  if (statement.type !== "ExportNamedDeclaration" || statement.source) return [];
  if (role !== "link") return names.map((local) => ({ exported: local, local, part, typeOnly: false }));
  return statement.specifiers.map((specifier) => ({
    exported: nameIn(specifier.exported),
    local: nameIn(specifier.local),
    part,
    specifier,
    typeOnly: statement.exportKind === "type" || specifier.exportKind === "type",
  }));
}

/** An exported name may be written as a string. */
export function nameIn(node: Node): string {
  return node.type === "Identifier" ? node.name : String((node as { value?: unknown }).value);
}
