import {
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  visit,
} from "jsonc-parser";
import { UserError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { LineIndex } from "../support/positions.ts";
import type { Document, KeyPath } from "./place.ts";

/** JSON with comments and trailing commas. An empty file holds null. */
export function parseJson(file: string, text: string): Document {
  const positionOf = (offset: number) => new LineIndex(text).position(offset);
  const errorAt = (offset: number, problem: string) =>
    new UserError(problem, { location: { file, ...positionOf(offset) } });

  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > LIMITS.configDepth)
      throw errorAt(offset, `it nests over ${LIMITS.configDepth} levels deep`);
  };
  const leave = (): void => void depth--;
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });

  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const reason = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    throw errorAt(error.offset, `this is not valid JSON: ${reason.toLowerCase()}`);
  }
  // The clone turns the parser's prototype-less objects into ordinary ones.
  const data: unknown = tree ? structuredClone(getNodeValue(tree)) : null;
  return { file, data, locate: (key) => tree && positionOf(offsetOf(key, tree)) };
}

function offsetOf(key: KeyPath, tree: Node): number {
  let node: Node | undefined = tree;
  let { offset } = tree;
  for (const part of key) {
    const child: Node | undefined =
      node?.type === "array"
        ? node.children?.[Number(part)]
        : node?.children?.findLast((property) => property.children?.[0]?.value === String(part));
    if (!child) break;
    offset = child.offset;
    node = child.type === "property" ? child.children?.[1] : child;
  }
  return offset;
}
