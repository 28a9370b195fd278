// JSX uses variables that its code does not name, such as `React`.
import { walkSyntax } from "../../syntax/parser.ts";
import type { Part, TopLevel } from "./top-level.ts";

export function hasJsx(parts: readonly Part[]): boolean {
  let found = false;
  for (const { node } of parts)
    walkSyntax(node, ({ type }) => (found ||= type === "JSXElement" || type === "JSXFragment"));
  return found;
}

/** The variables that compiled JSX uses: those of `@jsx` comments, or else those of the tsconfig. */
export function jsxVariablesOf(
  { tree }: TopLevel,
  configured: readonly string[] | undefined,
): readonly string[] {
  const pragmas = tree.comments.flatMap(({ value }) =>
    Array.from(value.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), ([, name]) => name!),
  );
  return pragmas.length > 0 ? pragmas : (configured ?? ["React"]);
}

/** The imports that JSX uses without naming them. */
export function jsxImportsOf(top: TopLevel, configured: readonly string[] | undefined): string[] {
  return jsxVariablesOf(top, configured).filter(
    (name) => top.scopes.bindings.has(name) && !top.declared.has(name),
  );
}
