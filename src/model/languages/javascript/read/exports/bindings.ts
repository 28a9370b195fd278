import type {
  ImportDeclaration,
  ModuleExportName,
  Node,
  Program,
  VariableDeclarator,
} from "@oxc-project/types";
import { declaredNames } from "../../syntax/declared-names.ts";
import { dottedName, keyOf, literalText } from "../../syntax/nodes.ts";
import { type Binding, OWN_VALUE } from "../../../written-export.ts";

export type Bindings = ReadonlyMap<string, Binding>;

/** What each top-level name refers to. A value takes precedence over a type of the same name. */
export function topLevelBindings(body: Program["body"]): Bindings {
  const bindings = new Map<string, Binding>();
  for (const statement of body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    for (const [name, binding] of declaration ? bindingsIn(declaration) : []) {
      if (!binding.typeOnly || !bindings.has(name)) bindings.set(name, binding);
    }
  }
  return bindings;
}

/** What an expression refers to: a name in the file, a required module, or else a new value. */
export function bindingOf(value: Node, bindings: Bindings): Binding {
  return (value.type === "Identifier" ? bindings.get(value.name) : required(value)) ?? OWN_VALUE;
}

export function takenFrom(specifier: Node, imported: string, typeOnly = false): Binding {
  return { typeOnly, source: { start: specifier.start + 1, imported } };
}

export function isType({ type }: Node): boolean {
  return type === "TSTypeAliasDeclaration" || type === "TSInterfaceDeclaration";
}

export function nameOf(name: ModuleExportName): string {
  return name.type === "Literal" ? name.value : name.name;
}

export function importedNameOf(specifier: ImportDeclaration["specifiers"][number]): string {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
}

function bindingsIn(statement: Parameters<typeof declaredNames>[0]): [string, Binding][] {
  if (statement.type === "ImportDeclaration") return importedBy(statement);
  if (statement.type === "TSImportEqualsDeclaration") {
    const { id, moduleReference: module, importKind } = statement;
    const isExternal = module.type === "TSExternalModuleReference";
    return [[id.name, isExternal ? takenFrom(module.expression, "*", importKind === "type") : OWN_VALUE]];
  }
  const own = declaredNames(statement).map((name): [string, Binding] => [
    name,
    { typeOnly: isType(statement) },
  ]);
  return statement.type === "VariableDeclaration"
    ? [...own, ...statement.declarations.flatMap(requiredBy)]
    : own;
}

function importedBy({ specifiers, source, importKind }: ImportDeclaration): [string, Binding][] {
  return specifiers.map((each) => {
    const typeOnly = importKind === "type" || (each.type === "ImportSpecifier" && each.importKind === "type");
    return [each.local.name, takenFrom(source, importedNameOf(each), typeOnly)];
  });
}

/** `a = require("a")`, `b = require("a").b` and `{ b, c: d } = require("a")`. */
function requiredBy({ id, init }: VariableDeclarator): [string, Binding][] {
  const binding = init && required(init);
  if (!binding?.source) return [];
  if (id.type === "Identifier") return [[id.name, binding]];
  const { start, imported: whole } = binding.source;
  if (id.type !== "ObjectPattern" || whole !== "*") return [];
  return id.properties.flatMap((property): [string, Binding][] => {
    const imported = keyOf(property);
    if (imported === undefined || property.value?.type !== "Identifier") return [];
    return [[property.value.name, { typeOnly: false, source: { start, imported } }]];
  });
}

function required(value: Node): Binding | undefined {
  const isMember = value.type === "MemberExpression" && !value.computed;
  const call = isMember ? value.object : value;
  if (call.type !== "CallExpression" || dottedName(call.callee) !== "require") return undefined;
  const [specifier] = call.arguments;
  if (!specifier || literalText(specifier) === undefined) return undefined;
  return takenFrom(specifier, isMember ? value.property.name : "*");
}
