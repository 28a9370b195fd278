import { basename } from "../../../support/paths.ts";
import { escapeRegex } from "../../../support/text.ts";

/** The namespace that `@use "url"` gives to the members of a module. */
function namespaceOf(url: string): string {
  return basename(url).replace(/^_|\..*/g, "");
}

/** The ` as name` that a `@use` needs to keep its namespace when its URL changes, or "". */
export function namespaceClause(stylesheet: string, url: string, newUrl: string): string {
  const [name, newName] = [namespaceOf(url), namespaceOf(newUrl)];
  if (name === newName) return "";
  const isUsed = (each: string): boolean =>
    new RegExp(
      String.raw`(?<![\w/$"'-])${escapeRegex(each)}\.(?:\$|[\w-])|\(["']${escapeRegex(each)}["']\)`,
    ).test(stylesheet);
  const isIdentifier = /^[\p{L}_-][\p{L}\d_-]*$/u.test(newName);
  return isUsed(name) || isUsed(newName) || !isIdentifier ? ` as ${name}` : "";
}
