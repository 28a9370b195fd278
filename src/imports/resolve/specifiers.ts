export function isRelativeSpecifier(specifier: string): boolean {
  return /^\.\.?(?:$|[/\\?])/.test(specifier);
}

/** The specifier without a bundler's `?query` or `#fragment`. */
export function withoutQuery(specifier: string): string {
  return specifier.includes("?") || specifier.includes("#", 1)
    ? specifier.replace(/(?<=.)[?#].*/s, "")
    : specifier;
}
