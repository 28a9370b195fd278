import type { Declaration, Node, Program } from "@oxc-project/types";

/** The names that a statement declares, through any destructuring. */
export function declaredNames(statement: Declaration | Program["body"][number]): string[] {
  const names: string[] = [];
  const pending: (Node | null)[] =
    statement.type === "VariableDeclaration"
      ? statement.declarations.map(({ id }) => id).reverse()
      : ["id" in statement ? statement.id : null];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.type === "Identifier") names.push(node.name);
    else if (node?.type === "ObjectPattern") pending.push(...node.properties.toReversed());
    else if (node?.type === "ArrayPattern") pending.push(...node.elements.toReversed());
    else if (node?.type === "Property") pending.push(node.value);
    else if (node?.type === "RestElement") pending.push(node.argument);
    else if (node?.type === "AssignmentPattern" || node?.type === "TSQualifiedName") pending.push(node.left);
  }
  return names;
}
