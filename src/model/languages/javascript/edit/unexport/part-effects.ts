// Which parts of a script's top level do something when the file loads.
import type { Node } from "@oxc-project/types";
import { hasEffects } from "../../syntax/effects.ts";
import { type Part, type TopLevel, withoutExport } from "../declarations/top-level.ts";

export function partHasEffects(top: TopLevel, part: Part): boolean {
  if (part.role === "link" || part.role === "directive") return false;
  if (part.role === "completion") return !onlyCompletes(top, part);
  const inner = withoutExport(part.statement);
  if (part.role === "statement") return !("declare" in inner && inner.declare);
  if (inner.type === "VariableDeclaration") return inner.kind.endsWith("using") || hasEffects(top, part.node);
  return hasEffects(top, part.statement);
}

/** `Card.displayName = "Card"` changes only `Card`, unless `Card` is another name for an object from elsewhere. */
function onlyCompletes(top: TopLevel, { statement, names }: Part): boolean {
  const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  if (expression?.type !== "AssignmentExpression" || expression.left.type !== "MemberExpression")
    return false;
  const isDirect = /^[\w$]+(?:\.prototype)?$/.test(
    top.text.slice(expression.left.object.start, expression.left.object.end),
  );
  const declarations = top.declared.get(names[0]!)!.parts.filter(({ role }) => role === "declaration");
  const isFresh = (part: Part): boolean =>
    part.node.type !== "VariableDeclarator" ||
    (FRESH_VALUE.test(valueOf(part)?.type ?? "") && !hasEffects(top, part.node));
  return isDirect && declarations.every(isFresh) && !hasEffects(top, expression.right);
}

const FRESH_VALUE = /^(?:(?:Arrow)?Function|Class|Object|Array|Call|New|TaggedTemplate)Expression$/;

/** The initializer of a variable, or the value of `export default`, without `as` and `satisfies`. */
export function valueOf({ node }: Part): Node | undefined {
  let value = node.type === "VariableDeclarator" ? (node.init ?? undefined) : withoutExport(node);
  while (
    value?.type === "TSAsExpression" ||
    value?.type === "TSSatisfiesExpression" ||
    value?.type === "TSNonNullExpression"
  )
    value = value.expression;
  return value;
}
