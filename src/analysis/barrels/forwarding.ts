import type { Node } from "@oxc-project/types";

/** Whether a top-level statement only imports or re-exports names. */
export function isForwarding(statement: Node): boolean {
  switch (statement.type) {
    case "EmptyStatement":
    case "ExportAllDeclaration":
    case "TSImportEqualsDeclaration":
      return true;
    case "ImportDeclaration":
      return statement.specifiers.length > 0;
    case "ExportNamedDeclaration":
      return statement.declaration === null || statement.declaration.type === "TSImportEqualsDeclaration";
    case "ExportDefaultDeclaration":
      return statement.declaration.type === "Identifier";
    case "TSExportAssignment":
      return statement.expression.type === "Identifier";
    case "VariableDeclaration":
      return statement.declarations.every(({ init }) => init !== null && isRequired(init));
    case "ExpressionStatement":
      return typeof statement.directive === "string" || isCommonJsReexport(statement.expression);
    default:
      return false;
  }
}

/** `module.exports = { a, b: require("./b") }` or `exports.a = require("./a").a`. */
function isCommonJsReexport(node: Node): boolean {
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return false;
  const target = withoutMembers(node.left);
  if (target.type !== "Identifier" || (target.name !== "module" && target.name !== "exports")) return false;
  const values =
    node.right.type === "ObjectExpression"
      ? node.right.properties.map((each) => (each.type === "Property" ? each.value : each.argument))
      : [node.right];
  return values.every((value) => value.type === "Identifier" || isRequired(value));
}

function isRequired(value: Node): boolean {
  const call = withoutMembers(value);
  return (
    call.type === "CallExpression" && call.callee.type === "Identifier" && call.callee.name === "require"
  );
}

function withoutMembers(node: Node): Node {
  while (node.type === "MemberExpression") node = node.object;
  return node;
}

/** Whether a barrel has a statement with side effects, which an importer may rely on. */
export function runsCode(statements: readonly Node[]): boolean {
  return statements.some(
    (statement) => !isForwarding(statement) && !/^(?!Import)\w+Declaration$/.test(statement.type),
  );
}

/** A directive such as `use client`, which applies to everything that is imported through the file. */
export function directiveOf(statements: readonly Node[]): string | undefined {
  return statements
    .map((statement) => (statement.type === "ExpressionStatement" ? statement.directive : undefined))
    .find((directive): directive is string => typeof directive === "string" && directive !== "use strict");
}
