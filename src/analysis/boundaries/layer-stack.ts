import type { Place } from "../../support/documents/place.ts";
import { toList } from "../../support/collections.ts";
import { hasWildcard, matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { exactPattern, type PathPattern, PatternIndex } from "../../support/patterns/path-pattern.ts";
import { namedFolder, withoutContents } from "../../support/patterns/folder-glob.ts";

type LayerPaths = string | string[];

interface StackOptions {
  layers: (LayerPaths | { name?: string; paths: LayerPaths; optional?: boolean })[];
  within?: string[];
  exhaustive: boolean | "modules";
  unlayered?: string[];
  transitive?: boolean;
}

export interface Layer {
  name: string;
  rank: number;
  /** Each match is a separate module. */
  isolates: boolean;
  /** The layer does not have to match anything. */
  isOptional: boolean;
  /** The folders that its patterns name without a wildcard. */
  folders: readonly string[];
  excludes: PathTest;
}

export interface Member {
  layer: Layer;
  pattern: PathPattern;
}

export interface LayerStack {
  layers: readonly Layer[];
  members: readonly Member[];
  /** Literal paths come first, so `src/shared` has priority over `src/*`. */
  index: PatternIndex<Member>;
  within: PathTest | undefined;
  exhaustive: boolean | "modules";
  /** Accepts the paths that may be in no layer. The paths are relative to the folder that the layers start from. */
  isUnlayered: PathTest;
  isTransitive: boolean;
}

export function compileStack(
  { layers: written, within, exhaustive, unlayered, transitive = false }: StackOptions,
  place: Place,
): LayerStack {
  if (unlayered && !exhaustive) throw place.at("unlayered").error("this needs `exhaustive`");
  const members: Member[] = [];
  const taken = new Set<string>();
  const layers = written.map((entry, rank) => {
    const {
      name,
      paths,
      optional = false,
    } = typeof entry === "string" || Array.isArray(entry) ? { paths: entry } : entry;
    const all = toList(paths).map(withoutContents);
    const included = all.filter((glob) => !glob.startsWith("!"));
    const excluded = all.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
    if (included.length === 0) throw place.at("layers", rank).error("a layer needs a path to include");
    const layer: Layer = {
      name: name ?? included.join(", "),
      rank,
      isolates: typeof paths === "string" && hasWildcard(included[0]!),
      isOptional: optional,
      folders: included.flatMap((glob) => namedFolder(glob) ?? []),
      excludes:
        excluded.length > 0 ? matchGlobs(excluded.flatMap((glob) => [glob, `${glob}/**`])) : () => false,
    };
    for (const glob of included) {
      if (taken.has(glob)) throw place.at("layers", rank).error(`\`${glob}\` is listed twice`);
      taken.add(glob);
      members.push({ layer, pattern: exactPattern(glob) });
    }
    return layer;
  });
  const vagueness = ({ pattern }: Member): number => Number(hasWildcard(pattern.text));
  return {
    layers,
    members,
    index: new PatternIndex(members.toSorted((a, b) => vagueness(a) - vagueness(b))),
    within: within && matchGlobs(within.map(withoutContents)),
    exhaustive,
    isUnlayered: unlayered
      ? matchGlobs(unlayered.map(withoutContents).flatMap((glob) => [glob, `${glob}/**`]))
      : () => false,
    isTransitive: transitive,
  };
}
