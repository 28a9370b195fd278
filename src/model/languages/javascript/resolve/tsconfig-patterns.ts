// `include` and `exclude` as the compiler reads them. They know only `*`, `?` and `**`.
import { escapeRegex } from "../../../../support/text.ts";

/** In `include`, a wildcard skips hidden names and the folders of package managers. */
const NOT_SKIPPED = String.raw`(?!\.|(?:node_modules|bower_components|jspm_packages)/)`;

export function matchFilePatterns(
  patterns: readonly string[],
  usage: "include" | "exclude",
): (file: string) => boolean {
  if (patterns.length === 0) return () => false;
  let regex: RegExp | undefined;
  const compile = (): RegExp =>
    new RegExp(`^(?:${patterns.map((pattern) => toSource(pattern, usage)).join("|")})`);
  return (file) => (regex ??= compile()).test(`${file}/`);
}

function toSource(pattern: string, usage: "include" | "exclude"): string {
  const segments = pattern
    .replace(/^(?:\.\.(?:\/|$))+(?=\*\*|$)/, "")
    .split("/")
    .filter((segment) => segment !== "");
  // A match of `exclude` also excludes its contents. In `include`, only a plain name without a dot is a folder.
  if (usage === "exclude") return segments.map((segment) => segmentSource(segment, "")).join("");
  if (!/[.*?]/.test(segments.at(-1) ?? "")) segments.push("**", "*");
  return `${segments.map((segment) => segmentSource(segment, NOT_SKIPPED)).join("")}$`;
}

function segmentSource(segment: string, beforeWildcard: string): string {
  if (segment === "**") return `(?:${beforeWildcard}[^/]+/)*`;
  const name = escapeRegex(segment)
    .replace(/(?:\\\*)+/g, "[^/]*")
    .replaceAll("\\?", "[^/]");
  return `${/^[*?]/.test(segment) ? beforeWildcard : ""}${name}/`;
}
