// Whether top-level code can change anything outside itself when its file loads. Reading a property counts as harmless.
import type { Node } from "@oxc-project/types";
import { dottedName } from "./nodes.ts";
import { type SyntaxTree, walkWith } from "./parser.ts";
import type { FileScopes } from "./scopes.ts";

export interface AnalysedScript {
  readonly text: string;
  readonly tree: SyntaxTree;
  readonly scopes: FileScopes;
}

const HARMLESS_GLOBAL =
  /^(?:(?:Weak)?(?:Map|Set)|RegExp|Date|Error|URL|Text(?:En|De)coder|Symbol(?:\.for)?|String(?:\.raw)?|Number|Boolean|BigInt|parse(?:Int|Float)|Array(?:\.(?:from|of|isArray))?|Object\.(?:keys|values|entries|fromEntries|create)|JSON\.stringify|Date\.now|(?:Math|Intl)\.\w+)$/;

/** The methods of strings and arrays that only compute a value. A callback that is passed to them is checked too. */
const HARMLESS_METHOD =
  /^(?:map|flatMap|filter|concat|slice|join|split|includes|startsWith|endsWith|replace(?:All)?|trim|to(?:Upper|Lower)Case|toString|toSorted)$/;

/** For each package, the functions that only build a value: a component, a schema, a style. */
const HARMLESS_IMPORTS: readonly (readonly [specifier: RegExp, path: RegExp])[] = [
  [/^p?react(?:\/compat)?$/, /(?:^|\.)(?:forwardRef|memo|lazy|createContext|createRef)$/],
  [/^vue$/, /^(?:define(?:Async)?Component|ref|shallowRef|reactive|computed)$/],
  [/^mobx-react(?:-lite)?$/, /^observer$/],
  [/^nanoid$/, /^customAlphabet$/],
  [/^svelte\/store$/, /^(?:writable|readable|derived)$/],
  [
    /^(?:zod(?:\/.+)?|valibot|yup)$/,
    /^(?!.*\b(?:set\w+|config|addMethod|register|globalRegistry|parse\w*)\b)/,
  ],
  [
    /^(?:styled-components|@emotion\/styled|class-variance-authority|tailwind-(?:merge|variants)|clsx|(?:node:)?path)$/,
    /^/,
  ],
];

const WRITES = /^(?:Assignment|Update|Await|Import)Expression$|^Decorator$|^StaticBlock$/;

/** False only if running the node does nothing but compute a value. */
export function hasEffects(script: AnalysedScript, root: Node): boolean {
  let found = false;
  const harmlessCalls = new Set<Node>();
  walkWith<{ node: Node; runs: boolean }>(root, (node, key, parent) => {
    const runs =
      !found &&
      (parent ? parent.runs && runsWithParent(node, key, parent.node, harmlessCalls) : !isFunction(node));
    if (!runs) return { node, runs };
    const callee = calleeOf(node);
    if (!callee) found = WRITES.test(node.type) || isOtherEffect(node);
    else if (buildsValue(script, node, callee)) harmlessCalls.add(node);
    else
      found = !(
        callee.type === "MemberExpression" && HARMLESS_METHOD.test(dottedName(callee).split(".").at(-1)!)
      );
    return { node, runs };
  });
  return found;
}

function runsWithParent(node: Node, key: string, parent: Node, harmlessCalls: ReadonlySet<Node>): boolean {
  if (isFunction(node))
    return (key === "arguments" && !harmlessCalls.has(parent)) || hasDecoratedParameter(node);
  return !(key === "value" && parent.type === "PropertyDefinition" && !parent.static);
}

function isFunction({ type }: Node): boolean {
  return (
    type === "FunctionExpression" || type === "ArrowFunctionExpression" || type === "FunctionDeclaration"
  );
}

function hasDecoratedParameter(node: Node): boolean {
  return (
    "params" in node && node.params.some((each) => "decorators" in each && Boolean(each.decorators?.length))
  );
}

function isOtherEffect(node: Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "delete";
  return (
    node.type === "ThrowStatement" || (node.type === "VariableDeclaration" && node.kind.endsWith("using"))
  );
}

function calleeOf(node: Node): Node | undefined {
  if (node.type === "TaggedTemplateExpression") return node.tag;
  return node.type === "CallExpression" || node.type === "NewExpression" ? node.callee : undefined;
}

/** Whether the call is known to only build a value, without running a function that is passed to it. */
function buildsValue({ text, scopes }: AnalysedScript, call: Node, callee: Node): boolean {
  if (/[@#]__PURE__\s*\*\/\s*$/.test(text.slice(Math.max(0, call.start - 30), call.start))) return true;
  const members: string[] = [];
  let root: Node = callee;
  while (root.type === "MemberExpression" || root.type === "CallExpression") {
    if (root.type === "MemberExpression") members.unshift(dottedName(root).split(".").at(-1)!);
    root = root.type === "MemberExpression" ? root.object : root.callee;
  }
  if (root.type !== "Identifier") return false;
  const declaration = scopes.bindings.get(root.name)?.declarations[0];
  if (!declaration) {
    const [name, given] = [dottedName(callee), "arguments" in call ? call.arguments : []];
    // `Object.freeze(other)` changes `other`.
    if (name === "Object.freeze") return /^(?:Object|Array)Expression$/.test(given[0]?.type ?? "");
    return HARMLESS_GLOBAL.test(name) && !given.some(isFunction);
  }
  const { statement, parent } = declaration;
  if (statement.type !== "ImportDeclaration") return false;
  const imported = parent?.node.type === "ImportSpecifier" ? [dottedName(parent.node.imported)] : [];
  const path = [...imported, ...members].join(".");
  return HARMLESS_IMPORTS.some(([from, names]) => from.test(statement.source.value) && names.test(path));
}
