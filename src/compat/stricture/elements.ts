import { elementName } from "../element-names.ts";
import { unwrapped } from "../unwrapped.ts";
import { filesMatching } from "./patterns.ts";
import type { Boundary, Preset } from "./schema.ts";

/** A boundary's name works as a tag too. */
export function tagsOf({ boundaries }: Preset): Set<string> {
  return new Set(boundaries.flatMap(({ name, tags = [] }) => [name, ...tags]));
}

export function toElements({ boundaries, rules }: Preset, root: string): Record<string, unknown> {
  const needsFeatures = rules.some(({ acrossFeatures }) => acrossFeatures);
  return Object.fromEntries(
    boundaries.map((boundary) => {
      const { name, pattern, mode, tags = [], exclude = [] } = boundary;
      const whole = filesMatching(pattern, mode, root);
      const paths = unwrapped([
        ...(needsFeatures ? capturingFeature(boundary, whole) : [whole]),
        ...exclude.map((each) => `!${filesMatching(each, "file", root)}`),
      ]);
      const others = tags.filter((tag) => tag !== name).map(elementName);
      return [elementName(name), others.length > 0 ? { paths, tags: others } : paths];
    }),
  );
}

/** Uses the boundary's pattern, so that features stay separate if a config moves the modular preset's folders. */
function capturingFeature({ tags = [] }: Boundary, glob: string): string[] {
  if (!tags.includes("features") || glob.startsWith("/^")) return [glob];
  if (glob.includes("/*/")) return [glob.replace("/*/", "/<feature>/")];
  return glob.endsWith("/**") ? [`${glob.slice(0, -2)}<feature>/**`, glob] : [glob];
}
