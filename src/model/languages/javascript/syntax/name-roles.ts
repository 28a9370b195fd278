// The grammar that the scope analysis needs: which nodes open a scope, and what an identifier does at each place.
import type { Node } from "@oxc-project/types";

const TRAITS = {
  isFunction: /^Function|^ArrowFunction/,
  isCall: /^(?:(?:Call|New|TaggedTemplate)Expression|Decorator)$/,
  opensScope:
    /Function|Signature|Block|^(?:For|Switch)\w*Statement|^Class[DE]|^Catch|^TS(?:Mapped|Conditional|Constructor|InterfaceD|TypeAlias|EnumBody)/,
  holdsVars: /Block$/,
  // Every node of TypeScript, except for those that can contain a value.
  isType:
    /^TS(?!(?:As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|Enum|Module|Abstract|ExportAssignment|ImportEquals|QualifiedName|ParameterProperty)/,
  mayBeType: /Declaration|Specifier|PropertyDefinition/,
};

export type Traits = Record<keyof typeof TRAITS, boolean>;

const traitsByType: Partial<Record<Node["type"], Traits>> = {};

export function traitsOf({ type }: Node): Traits {
  return (traitsByType[type] ??= Object.fromEntries(
    Object.entries(TRAITS).map(([trait, types]) => [trait, types.test(type)]),
  ) as Traits);
}

// One name can have several meanings, and a local name hides only those that it has itself.
// For example, a parameter `User` does not hide the type `User`. These are bit flags.
const VALUE = 1;
const TYPE = 2;
const NAMESPACE = 4;
const ANY = VALUE | TYPE | NAMESPACE;

export interface Role {
  /** The action of `export { a }` is "export", because it exports every meaning that `a` has. */
  readonly action: "declare" | "read" | "write" | "export" | "label";
  readonly meanings: number;
}

const declares = (meanings: number): Role => ({ action: "declare", meanings });
const reads = (meanings: number): Role => ({ action: "read", meanings });
export const READ = reads(VALUE);
const WRITE: Role = { action: "write", meanings: VALUE };
const EXPORT: Role = { action: "export", meanings: ANY };
export const LABEL: Role = { action: "label", meanings: 0 };

const DECLARED_BY_ID: Partial<Record<Node["type"], Role>> = {
  ClassDeclaration: declares(VALUE | TYPE),
  ClassExpression: declares(VALUE | TYPE),
  TSInterfaceDeclaration: declares(TYPE),
  TSTypeAliasDeclaration: declares(TYPE),
  TSEnumDeclaration: declares(ANY),
  TSImportEqualsDeclaration: declares(ANY),
  TSModuleDeclaration: declares(VALUE | NAMESPACE),
  TSNamespaceExportDeclaration: LABEL,
};

/** The role of the child under `key`. Patterns and qualified names pass their own role, `outer`, to their children. */
export function roleAt(parent: Node, key: string, outer: Role): Role {
  switch (key) {
    case "id":
      return "global" in parent && parent.global ? LABEL : (DECLARED_BY_ID[parent.type] ?? declares(VALUE));
    case "params":
    case "param":
    case "parameters":
      return declares(VALUE);
    case "local":
      return parent.type === "ExportSpecifier" ? outer : declares(ANY);
    case "specifiers":
      return "source" in parent && parent.source ? LABEL : EXPORT;
    case "declaration":
      return EXPORT;
    case "name":
      if (parent.type === "TSTypeParameter") return declares(TYPE);
      return parent.type === "JSXOpeningElement" || parent.type === "JSXClosingElement" ? READ : LABEL;
    case "key":
    case "property":
      if (parent.type === "TSMappedType") return declares(TYPE);
      return "computed" in parent && parent.computed ? READ : LABEL;
    case "label":
    case "meta":
    case "namespace":
    case "imported":
    case "exported":
    case "qualifier":
      return LABEL;
    case "typeName":
      return reads(TYPE);
    case "moduleReference":
      return reads(ANY);
    default:
      return roleInside(parent, key, outer);
  }
}

function roleInside(parent: Node, key: string, outer: Role): Role {
  const target = outer.action === "declare" || outer.action === "write" ? outer : READ;
  switch (parent.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left" ? WRITE : READ;
    case "UpdateExpression":
      return WRITE;
    case "AssignmentPattern":
      return key === "left" ? target : READ;
    case "ArrayPattern":
    case "ObjectPattern":
    case "Property":
    case "RestElement":
    case "TSParameterProperty":
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return target;
    case "TSExportAssignment":
      return EXPORT;
    case "TSClassImplements":
    case "TSInterfaceHeritage":
      return reads(TYPE);
    case "MemberExpression":
    case "TSQualifiedName":
      if (key === "right") return LABEL;
      // The `a` of the type `a.B` is a namespace.
      if (outer.meanings === TYPE || outer.meanings === NAMESPACE) return reads(NAMESPACE);
      return parent.type === "TSQualifiedName" ? outer : READ;
    default:
      return READ;
  }
}
