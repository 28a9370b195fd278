import type { Node } from "@oxc-project/types";

/** The text of a string, or of a template without placeholders. */
export function literalText(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The text `a.b.c` for that expression. A part that is not a name is left empty: `f().mock` gives `.mock`. */
export function dottedName(node: Node): string {
  let tail = "";
  for (; node.type === "MemberExpression" && !node.computed; node = node.object) {
    tail = `.${node.property.name}${tail}`;
  }
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}${tail}`;
  return node.type === "Identifier" ? node.name + tail : tail;
}

/** The name of a property in an object, unless it is computed. */
export function keyOf(property: Node): string | undefined {
  if (property.type !== "Property" || property.computed) return undefined;
  return property.key.type === "Identifier" ? property.key.name : literalText(property.key);
}

/** What an object literal has under a key. */
export function propertyOf(object: Node | undefined, key: string): Node | undefined {
  const found = object?.type === "ObjectExpression" && object.properties.find((each) => keyOf(each) === key);
  return found && found.type === "Property" ? found.value : undefined;
}

/** The items of an array, or else the node alone. */
export function itemsOf(node: Node | undefined): Node[] {
  if (node?.type === "ArrayExpression") return node.elements.filter((item) => item !== null);
  return node ? [node] : [];
}
