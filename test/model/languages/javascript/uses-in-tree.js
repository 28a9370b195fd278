// What the lexer finds out about the uses of names, worked out from a syntax tree.
import { dottedName, keyOf, literalText } from "../../../../src/model/languages/javascript/syntax/nodes.ts";
import { walkSyntax } from "../../../../src/model/languages/javascript/syntax/parser.ts";

/** The parent of each node, and the identifiers that are neither members nor keys, by name. */
function indexed(program) {
  const parents = new Map();
  const uses = new Map();
  walkSyntax(program, (node, parent) => {
    parents.set(node, parent);
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return;
    const isLabel =
      !parent.computed && (parent.property === node || parent.qualifier === node || parent.key === node);
    const isTag = parent.name === node && (parent.type === "JSXAttribute" || /^[a-z]/.test(node.name));
    if (isLabel || isTag || (parent.type === "TSQualifiedName" && parent.right === node)) return;
    if (!uses.has(node.name)) uses.set(node.name, []);
    uses.get(node.name).push(node);
  });
  return { parents, usesOf: (name) => uses.get(name) ?? [] };
}

/** How often a name is spelt, apart from where it is only exported. */
export function spellingsInTree(program) {
  const { parents, usesOf } = indexed(program);
  const isExported = (node) =>
    /^Export(?:Specifier|Default)/.test(parents.get(node).type) ||
    (parents.get(node).arguments?.[0] === node && isExported(parents.get(node)));
  return (name) =>
    new Set(
      usesOf(name)
        .filter((use) => !isExported(use))
        .map(({ start }) => start),
    ).size;
}

/** The members that the import at an offset takes through `*`, or undefined for all. */
export function membersInTree(program) {
  const { parents, usesOf } = indexed(program);
  const all = (lists) => (lists.includes(undefined) ? undefined : lists.flat());

  function fromVariable(id, scope) {
    const isInScope = (use) => use.start !== id.start && use.start >= scope.start && use.end <= scope.end;
    return all(
      usesOf(id.name)
        .filter(isInScope)
        .map((use) => fromValue(use, false)),
    );
  }

  function fromTarget(target, scope) {
    if (target.type === "ObjectPattern") return all(target.properties.map(keyOf));
    return target.type === "Identifier" && scope ? fromVariable(target, scope) : undefined;
  }

  function fromValue(node, mayBeHeld) {
    const parent = parents.get(node);
    if (parent.object === node)
      return all([parent.computed ? literalText(parent.property) : parent.property.name]);
    if (parent.type === "TSQualifiedName") return [parent.right.name];
    if (parent.type === "ExpressionStatement" || parent.operator === "void") return [];
    if (parent.type === "SequenceExpression" && parent.expressions.at(-1) !== node) return [];
    if (parent.init !== node || parent.type !== "VariableDeclarator") return undefined;
    const declaration = parents.get(parent);
    const block = parents.get(declaration);
    const isHeld = mayBeHeld && block.type !== "ExportNamedDeclaration";
    const scope =
      declaration.kind === "var" ? program : block.type === "SwitchCase" ? parents.get(block) : block;
    return fromTarget(parent.id, isHeld ? scope : undefined);
  }

  function fromPromise(node) {
    const parent = parents.get(node);
    if (parent.type === "AwaitExpression") return fromValue(parent, true);
    if (parent.type === "ExpressionStatement" || parent.operator === "void") return [];
    if (parent.callee) return /^vi\.(?:mock|doMock)$/.test(dottedName(parent.callee)) ? [] : undefined;
    const callback = parent.property?.name === "then" ? parents.get(parent).arguments?.[0] : undefined;
    if (callback?.type !== "ArrowFunctionExpression") return undefined;
    return callback.params.length === 0 ? [] : fromTarget(callback.params[0], callback);
  }

  const mayImport = ({ type }) => /^(?:Import(?:Decl|Expr)|TSImportEq|CallExpr)/.test(type);
  const byStart = new Map([...parents.keys()].filter(mayImport).map((node) => [node.start, node]));
  return (keywordStart) => {
    const node = byStart.get(keywordStart);
    if (node?.type === "ImportDeclaration") return fromVariable(node.specifiers.at(-1).local, program);
    if (node?.type === "TSImportEqualsDeclaration") return fromVariable(node.id, program);
    return node && (node.type === "ImportExpression" ? fromPromise(node) : fromValue(node, true));
  };
}
