import { fillPattern, matchPattern } from "./patterns.ts";

/** A way to name files without a relative path. Check a specifier made from one with `resolve`. */
export interface Alias {
  /** `tool` is a framework or the config of a bundler or a test runner, and `config` is espalier's own `aliases`. */
  readonly source: "paths" | "baseUrl" | "imports" | "workspace" | "import map" | "tool" | "config";
  /** The specifier, with at most one `*`: `@/*`, `#db`, `@acme/ui/*`. For `baseUrl` it is `*`. */
  readonly pattern: string;
  /**
   * Relative to the root, with the same `*`. A path of build output is followed by its possible sources, without
   * extension.
   */
  readonly targets: readonly string[];
  /** Set instead of `targets` if the alias maps to another specifier, such as `preact/compat` or `jsr:@std/path/*`. */
  readonly specifier?: string;
  /**
   * The file that declares the alias. Not set for an alias that is built into a framework, or is in espalier's config.
   */
  readonly declaredIn?: string;
}

/** The aliases that match a specifier, with the text that their `*` matched. The most specific alias comes first. */
export function matchingAliases(
  aliases: readonly Alias[],
  specifier: string,
): { alias: Alias; star: string }[] {
  const matching: { alias: Alias; star: string }[] = [];
  for (const alias of aliases) {
    const match = matchPattern([alias.pattern], specifier);
    if (match) matching.push({ alias, star: match.star });
  }
  return matching.sort((a, b) => a.star.length - b.star.length);
}

/** The other specifier that the most specific alias gives for a specifier. */
export function replacementOf(aliases: readonly Alias[], specifier: string): string | undefined {
  const [first] = matchingAliases(aliases, specifier);
  return first?.alias.specifier === undefined ? undefined : fillPattern(first.alias.specifier, first.star);
}

/** The paths that the aliases give for a specifier. They need not exist. */
export function aliasedPaths(aliases: readonly Alias[], specifier: string): string[] {
  return matchingAliases(aliases, specifier).flatMap(({ alias, star }) =>
    alias.targets.map((target) => fillPattern(target, star)),
  );
}
