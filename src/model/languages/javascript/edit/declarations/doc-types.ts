// In JavaScript, types are written in JSDoc. The parser does not see their names, but the type checker needs
// them.
import { TYPESCRIPT_EXTENSION } from "../../source-files.ts";
import type { Part, TopLevel } from "./top-level.ts";

const TYPE_OF_TAG = /@(?!example|see)\w+[\s*]*\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const TYPE_NAME = /(?<![\w$."'])[A-Za-z_$][\w$]*(?![\w$]|\??:)/g;

/** The names in the JSDoc types of some parts. */
export function namesInDocTypes({ path, tree }: TopLevel, parts: readonly Part[]): Set<string> {
  if (TYPESCRIPT_EXTENSION.test(path)) return new Set();
  const docs = tree.comments.filter(
    ({ value, start }) =>
      value.startsWith("*") && parts.some(({ extent }) => start >= extent.start && start < extent.end),
  );
  const types = docs.flatMap(({ value }) => Array.from(value.matchAll(TYPE_OF_TAG), ([, type]) => type!));
  return new Set(types.flatMap((type) => type.match(TYPE_NAME) ?? []));
}

/** The types that a file gets from `@typedef`, `@callback` and `@import`. */
export function typesOfDocs({ tree }: TopLevel): Set<string> {
  const text = tree.comments.map(({ value }) => value).join("\n");
  const defined = text.matchAll(/@(?:typedef\s*(?:\{(?:[^{}]|\{[^{}]*\})*\})?|callback)\s*([\w$]+)/g);
  const imported = text.matchAll(/@import\b([^'"]*)\bfrom\b/g);
  return new Set([...defined, ...imported].flatMap(([, names]) => names!.match(/[\w$]+/g) ?? []));
}
