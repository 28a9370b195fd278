// The configs of frameworks and tools. Most of their keys are unknown to us. A string counts as a path if it
// looks like a path and its target exists, or if its key suggests a path (`dir`, `root`, `include`).
import { toList } from "../../../../support/collections.ts";
import {
  ancestors,
  basename,
  childPath,
  dirname,
  isWithin,
  joinPath,
  relativePath,
} from "../../../../support/paths.ts";
import { resolverOf } from "../../../languages/javascript/resolve/resolver.ts";
import type { Project } from "../../../project/project.ts";
import { packageFolderOf } from "../../../languages/paths/bases.ts";
import { settingsInCommand } from "../commands.ts";
import { namesSomething } from "../pattern.ts";
import { type PathSetting, type SettingsFormat, settingIn } from "../setting.ts";
import { type ConfigString, keyNameOf, stringsIn, valueAt } from "../strings.ts";

const DATA_FILES = [
  "angular|nx|project|workspace|ng-package|nest-cli|components|turbo|deno|jsr|biome|knip|typedoc|vercel",
  String.raw`nodemon|cypress|api-extractor|codegen|jest-e2e|[\w.-]+\.conf(?:ig)?`,
].join("|");
const SCRIPTS = String.raw`[^/]+\.conf(?:ig)?(?:\.\w+)?|webpack\.\w+|vitest\.workspace|knip|\.storybook/main|\.vite?press/config|\.config/prisma`;
const RC_FILES = "jest|eslint|oxlint|prettier|stylelint|mocha|babel|swc|nyc|c8|lintstaged|graphql|postcss";

const PLACE_KEY =
  /^(?:dirs?|directory|roots?|paths?|files|include|exclude|ignores?|content|entry|input|src|assets|watch|projects|workspace|cwd)$|[a-z](?:Dirs?|Directory|Root|Paths?|Folder)$/;
/** The values of these keys are routes, names or prose, even if they look like a path. */
const WORD_KEY =
  /^(?:name|label|title|description|message|id|slug|link|href|to|url|base|basePath|publicPath|destination|redirects|rewrites|tags|executor|builder|find|selector)$/;
const COMMAND_KEY = /^(?:commands?|exec|seed|\w+Command)$/;
/** Lists of the files that a tool works on. A file that leaves such a list is no longer built or tested. */
const SELECTION_KEY =
  /^(?:content|include|testMatch|specPattern|stories|assets|entities|migrations|documents)$/;
const DENO_CONFIG = /(?:^|\/)deno\.jsonc?$/;
const PLACEHOLDER = /^!?(?:(?:<rootDir>|\{projectRoot\}|\{workspaceRoot\})\/)?/;

export const toolConfig: SettingsFormat = {
  files: new RegExp(
    String.raw`(?:^|/)(?:(?:${DATA_FILES})\.(?:jsonc?|ya?ml)|(?:${SCRIPTS})\.[cm]?[jt]s|\.(?:${RC_FILES})rc(?:\.\w+)?)$`,
  ),
  namedBy: (project, files) =>
    files
      .filter((file) => DENO_CONFIG.test(file))
      .flatMap((file) =>
        toList(valueAt(stringsIn(project, file), "importMap")).map((map) => joinPath(dirname(file), map)),
      ),
  read(project, file) {
    const strings = stringsIn(project, file);
    const asSetting = toolSettings(project, file, strings);
    return strings.flatMap((holder) => (holder.isKey ? [] : asSetting(holder)));
  },
};

/** Returns a function that finds the paths in one string of the config. */
export function toolSettings(
  project: Project,
  file: string,
  strings: readonly ConfigString[],
): (holder: ConfigString) => PathSetting[] {
  const { tree } = project;
  const folder = dirname(file);
  const workspace = ancestors(file).find((above) => tree.hasFile(childPath(above, "nx.json"))) ?? "";
  // A config in a subfolder of its package, such as `config/webpack.js`, is run from the package.
  const owner = tree.hasFile(childPath(folder, "project.json")) ? folder : packageFolderOf(project, file);
  const isNxProject = (holder: ConfigString): boolean =>
    basename(file) === "project.json" || holder.key[0] === "nx";
  const rootSetting = strings.find(
    (each) => !each.isKey && /^(?:root|rootDir|context)$/.test(keyNameOf(each)) && each.key.length <= 2,
  );
  const toolRoot = rootSetting && joinPath(folder, rootSetting.value);
  const sibling = ({ key }: ConfigString, name: string): string | undefined =>
    valueAt(
      strings,
      ...key.slice(
        0,
        key.findLastIndex((part) => typeof part === "string"),
      ),
      name,
    );

  /** The folders that a string may be relative to, most likely first. Undefined means the config's folder. */
  function basesOf(holder: ConfigString): (string | undefined)[] {
    const { value, key } = holder;
    const name = keyNameOf(holder);
    if (holder.isFromOwnFolder || holder === rootSetting || name === "$schema") return [undefined];
    if (value.includes("<rootDir>")) return [toolRoot];
    if (value.includes("{projectRoot}")) return isNxProject(holder) ? [undefined] : [];
    if (value.includes("{workspaceRoot}") || isNxProject(holder)) return [workspace];
    // An exception to an ESLint zone, and a file that Nest builds or copies.
    if (name === "except") return [joinPath(folder, sibling(holder, "from") ?? "")];
    if (basename(file) === "nest-cli.json" && (name === "entryFile" || key.includes("assets")))
      return name === "outDir" ? [] : [joinPath(folder, valueAt(strings, "sourceRoot") ?? "src")];
    // Some tools run from the workspace root, so their paths start with the path of the config's folder.
    const spellsOwnFolder = folder !== "" && isWithin(joinPath(workspace, value), folder);
    return [
      undefined,
      ...(toolRoot === undefined ? [] : [toolRoot]),
      ...(owner === folder || value.startsWith("../") ? [] : [owner]),
      ...(spellsOwnFolder ? [workspace] : []),
    ];
  }

  function throughAlias(holder: ConfigString): PathSetting[] {
    for (const { pattern, targets } of resolverOf(project).aliasesOf(file)) {
      const prefix = pattern.slice(0, -1);
      if (!pattern.endsWith("/*") || !holder.value.startsWith(prefix)) continue;
      const path = holder.value.slice(prefix.length);
      const base = targets
        .map((target) => target.replace(/\/?\*$/, ""))
        .find((each) => namesSomething(tree, each, path, "tool"));
      if (base !== undefined)
        return [
          { holder, path, offset: prefix.length, syntax: "tool", certainty: "found", base, isConfined: true },
        ];
    }
    return [];
  }

  /** A glob whose base folder is in a sibling key, as in Astro's collections and Angular's assets. */
  function globWithFolder(holder: ConfigString, name: string): PathSetting | undefined {
    const written = /^(?:pattern|glob)$/.test(name)
      ? (sibling(holder, "base") ?? sibling(holder, "input"))
      : undefined;
    if (written === undefined) return undefined;
    const base = [folder, owner, workspace]
      .map((each) => joinPath(each, written))
      .find((each) => tree.hasFolder(each));
    return base === undefined
      ? undefined
      : settingIn(holder, { syntax: "tool", certainty: "found", base, list: name, isConfined: true });
  }

  function inCommand(holder: ConfigString): PathSetting[] {
    if (!isNxProject(holder))
      return settingsInCommand(
        tree,
        holder,
        folder,
        basename(folder) === ".config" ? dirname(folder) : undefined,
      );
    const placeholders = new Map([
      ["{projectRoot}", undefined],
      ["{workspaceRoot}", workspace],
    ]);
    const cwd = (sibling(holder, "cwd") ?? "").replace("{workspaceRoot}", ".");
    const base =
      cwd === "{projectRoot}"
        ? undefined
        : joinPath(workspace, cwd.replace("{projectRoot}", relativePath(workspace, folder) || "."));
    return settingsInCommand(tree, holder, folder, base, placeholders);
  }

  return (holder) => {
    const { value, isFromOwnFolder } = holder;
    const name = keyNameOf(holder);
    const glob = globWithFolder(holder, name);
    if (glob) return [glob];
    const isTask = DENO_CONFIG.test(file) && holder.key.length === 2 && holder.key[0] === "tasks";
    if (COMMAND_KEY.test(name) || isTask) return inCommand(holder);
    if (/^(?:$|\/|\w+:)|\n/.test(value) || (WORD_KEY.test(name) && !isFromOwnFolder && !/^\.\/./.test(value)))
      return [];
    if (/^[@~#$]/.test(value)) return throughAlias(holder);
    const isPathLike = /\/|\w\.\w+$/.test(value) && !/^[^/]*\*[^/]*$/.test(value);
    if (!isPathLike && !isFromOwnFolder && !PLACE_KEY.test(name) && !holder.key.includes("alias")) return [];

    const list = holder.key.map(String).findLast((part) => SELECTION_KEY.test(part));
    const readings = basesOf(holder).map((base) =>
      settingIn(holder, { syntax: "tool", certainty: "found", base, list }, PLACEHOLDER),
    );
    const found = readings.find(({ base = folder, path }) => namesSomething(tree, base, path, "tool"));
    const [only] = readings.length === 1 ? readings : [];
    const isDeclared = only && (isFromOwnFolder || only.offset > 1 || /^\.\.?\//.test(only.path));
    // If `locales` is next to the config, then `../locales` is relative to a subfolder that only the tool
    // knows.
    const below = /^(?:\.\.\/)+(\w.*)/.exec(value)?.[1];
    if (!found && below !== undefined && namesSomething(tree, folder, below, "tool")) return [];
    if (isDeclared && (isFromOwnFolder || !found)) return [{ ...only, certainty: "declared" }];
    return found ? [found] : [];
  };
}
