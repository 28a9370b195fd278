export function isRelativeSpecifier(specifier: string): boolean {
  return /^\.\.?(?:$|[/\\?])/.test(specifier);
}

/** Whether a path ends in a slash, `.` or `..`, so that it cannot refer to a file of that name. */
export function meansFolder(path: string): boolean {
  return /(?:^|[/\\])\.{0,2}$/.test(path);
}

/** The specifier without a bundler's `?query` or `#fragment`. */
export function withoutQuery(specifier: string): string {
  return specifier.includes("?") || specifier.includes("#", 1)
    ? specifier.replace(/(?<=.)[?#].*/s, "")
    : specifier;
}

/**
 * Other ways to read a specifier that does not resolve as written. It is tried as written first, because `?`, `#`, `!`
 * and `%` are legal in file names.
 */
export function otherReadings(specifier: string): string[] {
  if (!/[?#!%]/.test(specifier)) return [];
  const bare = withoutQuery(withoutLoaders(specifier));
  return [...new Set([bare, percentDecoded(bare)])].filter((reading) => reading !== specifier);
}

/** The specifier without webpack's inline loaders, as in `raw-loader!./notes.txt`. */
export function withoutLoaders(specifier: string): string {
  return specifier.slice(specifier.lastIndexOf("!") + 1) || specifier;
}

/** To Node, the specifier of an ES module is a URL. */
function percentDecoded(specifier: string): string {
  try {
    return decodeURI(specifier);
  } catch {
    return specifier;
  }
}
