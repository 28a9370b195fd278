// The paths that a script writes in full, in a single string.
import type { CallExpression, NewExpression, Node } from "@oxc-project/types";
import type { FoundReference } from "../../../reference.ts";
import { dottedName, itemsOf, keyOf, literalText } from "../../syntax/nodes.ts";
import {
  COMPONENT_KEYS,
  OWN_URL,
  REQUIRED,
  resolved,
  type Sort,
  sortOfCallee,
  sortOfKey,
  referenceOf,
} from "./callees.ts";
import { type Constants, isOwnUrl } from "./path-expression.ts";

export { MOCK } from "./callees.ts";

export const DECLARED_MODULE = "`declare module`";

const PUBLIC_URL: Sort = { strength: "link", via: "a public URL", syntax: "public", tentative: true };
const PUBLIC_PATH = /^\/[^\s/*][^\r\n]*\.[a-z]\w{1,10}(?:[?#]\S*)?$/;
const SRCSET_URL = /(?<=(?:^|,)\s*)\/[^\s,]+/g;

/** How a call's first argument names a file, if it does. */
export function sortOfCall(
  { callee }: CallExpression | NewExpression,
  constants: Constants,
): Sort | undefined {
  const name = dottedName(callee);
  const known = sortOfCallee(name);
  if (known) return known;
  // A plain `require` is already an edge of the graph, even if `createRequire` made it.
  if (name === "require") return undefined;
  const isResolve = callee.type === "MemberExpression" && name.endsWith(".resolve");
  if (!constants.isOwnRequire(isResolve ? callee.object : callee)) return undefined;
  return isResolve ? resolved("require") : REQUIRED;
}

export function literalPaths(nodes: readonly Node[], constants: Constants): FoundReference[] {
  // Parents are visited first, and the first reference found for a string is kept.
  const found = new Map<number, FoundReference>();
  for (const node of nodes) {
    for (const reference of pathsAt(node, constants)) {
      if (!found.has(reference.start)) found.set(reference.start, reference);
    }
  }
  return [...found.values()];
}

function pathsAt(node: Node, constants: Constants): FoundReference[] {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      return inCall(node, constants);
    case "TSModuleDeclaration":
      return reference(node.id, { strength: "link", via: DECLARED_MODULE, tentative: true });
    case "Property":
      return inComponentOptions(keyOf(node), node.value);
    case "JSXAttribute":
      return inAttribute(node.name.type === "JSXIdentifier" ? node.name.name : "", node.value);
    case "Literal":
    case "TemplateLiteral":
      return PUBLIC_PATH.test(literalText(node) ?? "") ? reference(node, PUBLIC_URL) : [];
    default:
      return [];
  }
}

function inCall(call: CallExpression | NewExpression, constants: Constants): FoundReference[] {
  const [first, second] = call.arguments;
  const text = literalText(first);
  if (text === undefined) return [];
  const name = dottedName(call.callee);
  if (name === "URL" && isOwnUrl(second)) return reference(first, OWN_URL);
  if (/(?:^|\.)register$/.test(name) && isOwnUrl(second)) {
    return reference(first, { strength: "load", via: "`register`" });
  }
  if (/^(?:self\.)?importScripts$/.test(name)) {
    const sort: Sort = { strength: "load", via: "`importScripts`", syntax: "url", tentative: true };
    return call.arguments.flatMap((argument) => reference(argument, sort));
  }
  const sort = sortOfCall(call, constants);
  return sort ? reference(first, sort) : [];
}

function inComponentOptions(key: string | undefined, value: Node): FoundReference[] {
  if (key === undefined || !COMPONENT_KEYS.includes(key)) return [];
  const values =
    value.type === "ObjectExpression"
      ? value.properties.flatMap((mode) => (mode.type === "Property" ? itemsOf(mode.value) : []))
      : itemsOf(value);
  return values.flatMap((item) => reference(item, sortOfKey(key, literalText(item) ?? "")));
}

function inAttribute(name: string, value: Node | null): FoundReference[] {
  const text = literalText(value);
  if (!value || text === undefined) return [];
  const sort: Sort = { ...PUBLIC_URL, quoting: "attribute" };
  if (name.toLowerCase() !== "srcset") return PUBLIC_PATH.test(text) ? reference(value, sort) : [];
  return Array.from(text.matchAll(SRCSET_URL), ({ 0: specifier, index }) => {
    const start = value.start + 1 + index;
    return { ...sort, specifier, start, end: start + specifier.length };
  });
}

function reference(literal: Node | undefined, sort: Sort): FoundReference[] {
  const specifier = literalText(literal);
  if (!literal || specifier === undefined) return [];
  return referenceOf(specifier, { start: literal.start + 1, end: literal.end - 1 }, sort);
}
