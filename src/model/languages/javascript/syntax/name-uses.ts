// How a TypeScript file uses the names that it imports, which decides what the compiler keeps of an import.
import type { Class, Node, Program, TSType } from "@oxc-project/types";
import { walkSyntax } from "./parser.ts";

export interface NameUses {
  /** Scopes are not followed, so a local variable of the same name counts. */
  readonly asValues: readonly string[];
  readonly asTypes: readonly string[];
  /** As in `export { Name }`, which is a value only if the name is one. */
  readonly exported: readonly string[];
  /** The types that `emitDecoratorMetadata` turns into values, if they are classes. */
  readonly inMetadata: readonly string[];
}

/** Nodes in which every name is a type. */
const TYPE_NODES = new Set<Node["type"]>([
  "TSClassImplements",
  "TSDeclareFunction",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSTypeAnnotation",
  "TSTypeLiteral",
  "TSTypeParameterDeclaration",
  "TSTypeParameterInstantiation",
  "TSTypeQuery",
  "TSTypeReference",
]);

export function nameUses(program: Program): NameUses {
  const uses = {
    asValues: new Set<string>(),
    asTypes: new Set<string>(),
    exported: new Set<string>(),
    inMetadata: new Set<string>(),
  };
  const erased = new Set<Node | undefined>();
  for (const statement of program.body) {
    if (statement.type === "ImportDeclaration" || ("source" in statement && statement.source)) continue;
    walkSyntax(statement, (node, parent) => {
      if (erased.has(parent) || isErased(node)) erased.add(node);
      if (node.type === "ClassDeclaration" || node.type === "ClassExpression")
        for (const name of typesInMetadata(node)) uses.inMetadata.add(name);
      if ((node.type !== "Identifier" && node.type !== "JSXIdentifier") || isLabel(node, parent)) return;
      if (erased.has(node)) uses.asTypes.add(node.name);
      else (isExport(parent) ? uses.exported : uses.asValues).add(node.name);
    });
  }
  return {
    asValues: [...uses.asValues],
    asTypes: [...uses.asTypes],
    exported: [...uses.exported],
    inMetadata: [...uses.inMetadata],
  };
}

function isErased(node: Node): boolean {
  return (
    TYPE_NODES.has(node.type) ||
    ("exportKind" in node && node.exportKind === "type") ||
    ("declare" in node && node.declare === true)
  );
}

function isExport(parent: Node | undefined): boolean {
  return parent?.type === "ExportSpecifier" || parent?.type === "ExportDefaultDeclaration";
}

/** A name that refers to no binding, as `b` in `a.b` and in `{ b: 1 }`. */
function isLabel(node: Node, parent: Node | undefined): boolean {
  if (!parent || ("computed" in parent && parent.computed)) return false;
  if ("key" in parent) return parent.key === node && !("shorthand" in parent && parent.shorthand);
  if ("property" in parent) return parent.property === node;
  if (parent.type === "TSQualifiedName") return parent.right === node;
  if (parent.type === "TSEnumMember") return parent.id === node;
  return parent.type === "JSXAttribute";
}

function typesInMetadata({ decorators, body }: Class): string[] {
  const typed = body.body.flatMap((member): (Node | null | undefined)[] => {
    if (!("decorators" in member)) return [];
    const isDecorated = member.decorators.length > 0;
    if (!("kind" in member)) return isDecorated ? [member.typeAnnotation] : [];
    const { params, returnType } = member.value;
    const hasMetadata =
      isDecorated ||
      (member.kind === "constructor" && decorators.length > 0) ||
      params.some((parameter) => parameter.decorators?.length);
    return hasMetadata ? [returnType, ...params.map(annotationOf)] : [];
  });
  return typed.flatMap((node) => (node?.type === "TSTypeAnnotation" ? outerNames(node.typeAnnotation) : []));
}

function annotationOf(parameter: Node): Node | null | undefined {
  if (parameter.type === "TSParameterProperty") return annotationOf(parameter.parameter);
  if (parameter.type === "AssignmentPattern") return annotationOf(parameter.left);
  return "typeAnnotation" in parameter ? parameter.typeAnnotation : undefined;
}

/** Metadata holds `Promise` for `Promise<User>`, and may hold `User` for `User | null`. */
function outerNames(type: TSType): string[] {
  if (type.type === "TSUnionType") return type.types.flatMap(outerNames);
  if (type.type !== "TSTypeReference") return [];
  let name = type.typeName;
  while (name.type === "TSQualifiedName") name = name.left;
  return name.type === "Identifier" ? [name.name] : [];
}
