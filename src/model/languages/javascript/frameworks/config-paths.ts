// Finds the strings in a tool's config that contain paths or globs.
import { groupBy, toList } from "../../../../support/collections.ts";
import { joinPath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import { pathOf } from "../syntax/path-functions.ts";
import { type Literal, type Text, type Value, visitLeaves } from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import { baseOf, type DetectedFramework } from "./detected-framework.ts";
import { frameworksOf, onceForEach } from "./frameworks.ts";
import { type Handler, handlersOf } from "./handlers.ts";
import { fileMeantBy } from "../../paths/meant.ts";
import { packagesOf } from "../../../packages/packages.ts";

export interface ConfigPath {
  /** The file that contains the string: a config, or a file that a config imports. */
  readonly file: string;
  /** A path or glob, possibly without its extension. A leading `!`, `~/` or `<rootDir>/` is removed. */
  readonly text: string;
  /** The offsets of `text` in the file. For `join(__dirname, "a", "b")` they span both strings, and `text` is `a/b`. */
  readonly start: number;
  readonly end: number;
  /** The folder that the path is relative to. If another string names that folder, that string is listed too. */
  readonly base: string;
  readonly role: "entry" | "alias" | "path";
}

/** The strings in all known configs that their tools read as paths. A string may also turn out to name a package. */
export function configPaths(project: Project): ConfigPath[] {
  const paths = frameworksOf(project).all.flatMap(pathsOf);
  const claims = [...groupBy(paths, ({ file, end }) => `${file}\0${end}`).values()];
  const packageOf = ({ base }: ConfigPath): string => packagesOf(project).folderOf(`${base}/`);
  return (
    claims
      // In settings that several packages share, `./src` means a different folder in each package, so a move cannot
      // rewrite it.
      .filter((same) => new Set(same.filter(({ role }) => role === same[0]!.role).map(packageOf)).size === 1)
      // If a string is listed more than once, the first entry has the most exact role.
      .map(([first]) => first!)
  );
}

const pathsOf = onceForEach((detected: DetectedFramework): ConfigPath[] => {
  const inConfig = (config: FoundConfig): ConfigPath[] => {
    const { entries, aliases, roots, paths, outputs, base } = config.shape;
    const at = (keys: readonly string[] | undefined, role: ConfigPath["role"], from = base): ConfigPath[] =>
      toList(keys)
        .flatMap((key) => detected.textsAt(key, [config]))
        .flatMap((value) => spellingsOf(detected, value, from, role));
    const targets = aliases?.flatMap((key) => detected.valuesAt(key, [config])).flatMap(aliasTargets);
    return [
      ...at(entries, "entry"),
      ...handlersOf(detected, config).flatMap((handler) => pathOfHandler(detected.project, handler)),
      ...toList(targets).flatMap((value) => spellingsOf(detected, value, base, "alias")),
      ...Object.values(detected.framework.settings ?? {}).flatMap((setting) =>
        at(toList(setting.key), "path", baseOf(setting, config)),
      ),
      ...at(roots, "path"),
      ...at(paths, "path"),
      ...at(outputs, "path"),
      ...evidentPaths(detected, config).flatMap((value) => spellingsOf(detected, value, base, "path")),
    ];
  };
  return detected.configs.flatMap(inConfig);
});

/** A handler that matches files in several folders cannot be rewritten when only one of those files moves. */
function pathOfHandler({ tree }: Project, { path, bases, literal }: Handler): ConfigPath[] {
  const [base, ...others] = new Set(
    bases.filter((each) => fileMeantBy(tree, joinPath(each, path)) !== undefined),
  );
  if (!literal || base === undefined || others.length > 0) return [];
  const { file, start } = literal;
  return [{ file, text: path, start, end: start + path.length, base, role: "entry" }];
}

function aliasTargets(aliases: Value): Text[] {
  const targets: Text[] = [];
  visitLeaves(aliases, (leaf, key) => {
    if (leaf.type === "text" && key.at(-1) !== "find" && key.at(-1) !== "name") targets.push(leaf);
  });
  return targets;
}

/** Strings that are clearly paths, under any key: those joined to `__dirname`, and file names with an extension. */
function evidentPaths(detected: DetectedFramework, config: FoundConfig): Text[] {
  const paths: Text[] = [];
  const namesFile = (leaf: Text): boolean =>
    /^[^/].*\.\w+$/.test(leaf.text) &&
    detected.project.tree.hasFile(detected.locate(leaf, config.shape.base));
  visitLeaves(detected.contentsOf(config), (leaf) => {
    if (leaf.type === "text" && (pathOf(leaf) !== undefined || namesFile(leaf))) paths.push(leaf);
  });
  return paths;
}

function spellingsOf(
  detected: DetectedFramework,
  { literal }: Text,
  base: string | undefined,
  role: ConfigPath["role"],
): ConfigPath[] {
  if (!literal) return [];
  if (literal.base !== undefined) return withParents(literal, role);
  const anchored = detected.anchor(literal.text.replace(/^!/, ""), base);
  const text = anchored.rest.replace(/^\//, "");
  const { file, end } = literal;
  return text === ""
    ? []
    : [{ file, text, start: end - text.length, end, base: joinPath(anchored.base), role }];
}

function withParents(
  { file, text, start, end, base, parent }: Literal,
  role: ConfigPath["role"],
): ConfigPath[] {
  if (base === undefined) return [];
  return [{ file, text, start, end, base, role }, ...(parent ? withParents(parent, "path") : [])];
}
