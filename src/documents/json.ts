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
import { locator, type Outline } from "./outline.ts";
import type { Document } from "./place.ts";

/** JSON with comments and trailing commas. An empty file holds null. */
export function parseJson(file: string, text: string): Document {
  const errorAt = (offset: number, problem: string) =>
    new UserError(problem, { location: { file, ...new LineIndex(text).position(offset) } });

  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > LIMITS.configDepth)
      throw errorAt(offset, `it nests over ${LIMITS.configDepth} levels deep`);
  };
  const leave = (): void => {
    depth--;
  };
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
  return { file, data, locate: locator(text, () => tree && outlineOf(tree)) };
}

function outlineOf(tree: Node): Outline<Node> {
  return {
    root: { offset: tree.offset, node: tree },
    children: ({ children = [] }) =>
      children.map((child, i) => {
        const [key, value] = child.type === "property" ? child.children! : [];
        return [String(key?.value ?? i), { offset: child.offset, node: value ?? child }];
      }),
  };
}
