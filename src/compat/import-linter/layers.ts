// The contracts that become `layers`.
import { groupBy } from "../../support/collections.ts";
import type { Place } from "../../support/documents/place.ts";
import { childPath, commonFolder, relativePath } from "../../support/paths.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { unwrapped } from "../unwrapped.ts";
import type { ContractType } from "./contract.ts";
import { isInside, type Modules } from "./modules.ts";
import { independenceSchema, layersSchema, MODULE_NAME } from "./schema.ts";

interface Layer {
  members: { name: string; isOptional: boolean }[];
  /** Written with `:`, so the members may import each other. */
  isOpen: boolean;
}

export const layers: ContractType = ({ read, place, modules, graph }) => {
  const { containers, exhaustive, exhaustive_ignores: excused, layers: lines } = read(layersSchema);
  if (exhaustive && containers.length === 0) throw place.at("exhaustive").error("this needs `containers`");
  modules.requireAll(containers, place.at("containers"));
  const found = containers.flatMap((expression) => modules.matching(expression).map(({ name }) => name));
  const prefixes = containers.length > 0 ? found.map((name) => `${name}.`) : [""];
  const globsOf = (name: string): string[] =>
    containers.length > 0 ? [escapeGlob(name.replaceAll(".", "/"))] : modules.pathGlobs(name);

  const stack = lines.flatMap((line, index) => {
    const { members, isOpen } = parseLayer(line, place.at("layers", index));
    for (const { name } of members.filter(({ isOptional }) => !isOptional))
      for (const prefix of prefixes) modules.require(prefix + name, place.at("layers", index));
    const globs = members.flatMap(({ name }) => globsOf(name));
    if (globs.length === 0) return [];
    const paths = isOpen || members.length === 1 ? unwrapped(globs) : siblings(globs);
    return [members.some(({ isOptional }) => isOptional) ? { paths, optional: true } : paths];
  });
  if (stack.length === 0) return [];
  const scopes = containers.length > 0 ? scopesOf(containers, found, modules) : [undefined];
  return scopes.map((within) => ({
    kind: "layers",
    ...(within && { within: unwrapped(within) }),
    layers: stack,
    ...(exhaustive && { exhaustive: "modules" }),
    ...(exhaustive && excused.length > 0 && { unlayered: unwrapped(excused.flatMap(globsOf)) }),
    transitive: true,
    graph,
  }));
};

export const independence: ContractType = ({ read, place, modules, graph }) => {
  const names = read(independenceSchema).modules;
  modules.requireAll(names, place.at("modules"));
  const globs = [...new Set(names.flatMap((name) => modules.pathGlobs(name)))];
  return globs.length > 0 ? [{ kind: "layers", layers: [siblings(globs)], transitive: true, graph }] : [];
};

function parseLayer(line: string, place: Place): Layer {
  if (line.includes("|") && line.includes(":")) throw place.error("a layer cannot have both `|` and `:`");
  const members = line.split(/[|:]/).map((written) => {
    const optional = /^\((.*)\)$/.exec(written.trim())?.[1];
    const name = (optional ?? written).trim();
    if (!MODULE_NAME.test(name))
      throw place.error(
        `\`${name}\` is not the name of one module, such as \`shop.web\``,
        "A layer cannot have wildcards. Write each layer and each comment on a separate line.",
      );
    return { name, isOptional: optional !== undefined };
  });
  return { members, isOpen: line.includes(":") };
}

/** Joins the siblings into one glob. Modules that match the same glob may not import each other. */
function siblings(globs: readonly string[]): string {
  if (globs.length === 1) return globs[0]!;
  const folder = commonFolder(globs);
  return childPath(folder, `{${globs.map((glob) => relativePath(folder, glob)).join(",")}}`);
}

/** The `within` of each rule. A file belongs to one container of a rule, so nested containers need a rule for each level. */
function scopesOf(containers: readonly string[], found: readonly string[], modules: Modules): string[][] {
  const names = [...new Set(found)];
  const levels = groupBy(names, (name) => names.filter((outer) => isInside(name, outer)).length);
  return (levels.size > 1 ? [...levels.values()] : [containers])
    .map((level) => level.flatMap((name) => modules.pathGlobs(name)))
    .filter((globs) => globs.length > 0);
}
