import { resolverOf } from "../../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../../model/project/project.ts";
import { majorVersion } from "../versions.ts";

const LATEST = 7;

/** The major version that package.json asks for. Some defaults depend on it. */
export function boundariesVersion(project: Project, folder: string): number {
  const askedIn = (each: string): number | undefined =>
    majorVersion(resolverOf(project).packages.nearest(each), "eslint-plugin-boundaries");
  return askedIn(folder) ?? askedIn("") ?? LATEST;
}

export function boundariesPreset(
  name: string,
  version: number,
): { rules: Record<string, unknown>; settings: object } {
  const main = version < 7 ? ["element-types", "entry-point", "external"] : ["dependencies"];
  const suffix = version < 7 ? "" : "-dependencies";
  const strict = [`no-ignored${suffix}`, `no-unknown${suffix}`, "no-unknown-files"];
  const rules = [
    ...main.map((rule) => [rule, 2]),
    ...strict.map((rule) => [rule, name === "strict" ? 2 : 0]),
    ["no-private", version < 6 ? [2, { allowUncles: true }] : 0],
  ] as [string, unknown][];
  return {
    rules: Object.fromEntries(rules.map(([rule, value]) => [`boundaries/${rule}`, value])),
    settings: { "boundaries/elements": [] },
  };
}
