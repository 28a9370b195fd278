import type { Node, Program, Span, VariableDeclarator } from "@oxc-project/types";
import { walkSyntax } from "../../model/languages/javascript/syntax/syntax.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { DeclarationScope, Selector } from "./schema.ts";

export interface Declared {
  selector: Selector;
  scope: DeclarationScope;
  /** The exported name, if it has one. Undefined for destructuring. */
  name: string | undefined;
  /** What a `variableExpression` starts with: `styled` in ``styled.div`…` ``. */
  head?: string;
  /** The declaration, up to the end of its name. */
  span: Span;
  /** The location of the checked name: in the declaration, or in a later `export` statement. */
  nameSpan: Span;
  /** The top-level statement that declares it. Undefined for a nested declaration. */
  statement: Node | undefined;
}

interface Alias {
  name: string;
  span: Span;
}

/** Every declaration in a file, in source order. */
export function declarationsIn(program: Program): Declared[] {
  const aliases = exportedAliases(program);
  const declared: Declared[] = [];
  /** For each node: whether it is exported, and which top-level statement it belongs to. */
  const standing = new Map<Node, { exported: boolean; statement: Node | undefined }>();

  walkSyntax(program, (node, parent) => {
    if (parent === program) standing.set(node, { exported: false, statement: node });
    else if (parent?.type === "ExportNamedDeclaration" || parent?.type === "ExportDefaultDeclaration") {
      standing.set(node, { exported: true, statement: standing.get(parent)?.statement });
    }
    const found = recognise(node);
    if (!found) return;
    const { id, ...kind } = found;
    const { exported, statement } =
      standing.get(parent?.type === "VariableDeclaration" ? parent : node) ?? {};
    const name = id.type === "Identifier" ? id.name : undefined;
    const alias = statement && !exported && name !== undefined ? aliases.get(name) : undefined;
    const span = { start: node.start, end: name === undefined ? id.end : id.start + name.length };
    declared.push({
      ...kind,
      scope: exported || alias ? "fileExport" : statement ? "fileRoot" : "nestedSelectors",
      name: alias?.name ?? name,
      span,
      nameSpan: alias?.span ?? span,
      statement,
    });
  });
  return declared;
}

function recognise(node: Node): { selector: Selector; id: Node; head?: string } | undefined {
  switch (node.type) {
    case "ClassDeclaration":
      return node.id ? { selector: "class", id: node.id } : undefined;
    case "FunctionDeclaration":
      return node.id ? { selector: "function", id: node.id } : undefined;
    case "TSTypeAliasDeclaration":
      return { selector: "type", id: node.id };
    case "TSInterfaceDeclaration":
      return { selector: "interface", id: node.id };
    case "TSEnumDeclaration":
      return { selector: "enum", id: node.id };
    case "VariableDeclarator":
      return { id: node.id, ...classify(node) };
    case "MethodDefinition":
      // A constructor cannot be renamed. An overloaded method is checked once, at its implementation.
      if (node.kind === "constructor" || !node.value.body) return undefined;
      return hasPlainKey(node) ? { selector: "function", id: node.key } : undefined;
    case "PropertyDefinition": {
      const isArrow = node.value?.type === "ArrowFunctionExpression";
      const selector = isArrow ? "arrowFunction" : "propertyDefinition";
      return hasPlainKey(node) ? { selector, id: node.key } : undefined;
    }
    default:
      return undefined;
  }
}

function hasPlainKey({ key, computed }: { key: Node; computed: boolean }): boolean {
  return key.type === "Identifier" && !computed;
}

function classify({ id, init }: VariableDeclarator): { selector: Selector; head?: string } {
  if (init?.type === "ArrowFunctionExpression" && id.type === "Identifier")
    return { selector: "arrowFunction" };
  const head = init ? headOf(init) : undefined;
  return head === undefined ? { selector: "variable" } : { selector: "variableExpression", head };
}

/**
 * The identifier at the start of a chain of member accesses, calls and a template tag: `styled` in
 * ``styled.div(a)`…` ``. Undefined for a plain identifier.
 */
function headOf(value: Node): string | undefined {
  let node = value;
  if (node.type === "TSAsExpression") {
    node = node.expression;
    if (node.type !== "CallExpression" && node.type !== "TaggedTemplateExpression") return undefined;
  }
  if (node.type === "TaggedTemplateExpression") node = node.tag;
  while (node.type === "CallExpression") node = node.callee;
  while (node.type === "MemberExpression") node = node.object;
  return node.type === "Identifier" && node !== value ? node.name : undefined;
}

/** Maps each top-level name that a separate statement exports to the first name that it is exported as. */
function exportedAliases(program: Program): Map<string, Alias> {
  const aliases = new Map<string, Alias>();
  const add = (local: Node | null, exported: Node | null = local, span: Span | null = exported): void => {
    if (local?.type !== "Identifier" || !span) return;
    const isNamed = exported?.type === "Identifier" && exported.name !== "default";
    getOrCreate(aliases, local.name, () => ({ name: isNamed ? exported.name : local.name, span }));
  };
  for (const statement of program.body) {
    if (statement.type === "ExportNamedDeclaration" && !statement.source) {
      for (const specifier of statement.specifiers) add(specifier.local, specifier.exported, specifier);
    }
    if (statement.type !== "ExportDefaultDeclaration") continue;
    const { declaration } = statement;
    add(declaration);
    if (declaration.type === "ArrayExpression") for (const element of declaration.elements) add(element);
    if (declaration.type !== "ObjectExpression") continue;
    for (const property of declaration.properties) {
      if (property.type === "Property" && !property.computed) add(property.value, property.key);
    }
  }
  return aliases;
}
