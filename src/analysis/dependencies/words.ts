// The words in configs and commands that may name a package or one of its commands. This needs no schema of any
// tool, so it also works for tools that espalier does not know.
import { isCommandFile } from "../../model/languages/javascript/entries/commands.ts";
import { SOURCE_EXTENSION } from "../../model/languages/javascript/source-files.ts";
import { passingText } from "../../model/languages/paths/readers.ts";
import { NPM_FIELDS, packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import type { Package } from "../../model/packages/package.ts";
import { isPackageFolder } from "../../model/packages/packages.ts";
import { type Fact, factOf } from "../../model/project/facts.ts";
import type { Project } from "../../model/project/project.ts";
import { isBuildScript, isConfigName, isInstalledFile, roleOf } from "../../model/project/roles.ts";
import { isRecord } from "../../support/collections.ts";
import { basename, dirname } from "../../support/paths.ts";

export interface Words {
  /** The file's path. For a field of a manifest, the field's name follows after `#`. */
  readonly source: string;
  /** Whether the file contains commands, which may run in any folder below it. */
  readonly isCommands: boolean;
  readonly words: readonly string[];
}

/** Files that list packages without using them. */
const LISTS_PACKAGES =
  /(?:^|\/)(?:[^/]*(?:lock\.\w+|\.lockb?|shrinkwrap\.json|renovate[^/]*|dependabot\.ya?ml|syncpack[^/]*|cspell[^/]*|licenses?\.\w+)|package\.(?:json|yaml)|pnpm-workspace\.yaml|\.?espalier[^/]*|\.(?:ncu|yarn|npm)rc[^/]*|\.pnp\.[^/]+|\.yarn\/.*|\.pnpmfile\.cjs)$/;
const DATA = /\.(?:json[c5]?|ya?ml|toml)$|(?:^|\/)\.[\w-]+rc$|(?:^|\/)\.env\b[^/]*$|\.opts$/;
/** Other tools' files that run commands or reach into `node_modules`, and sources whose imports are not read. */
const OTHER_USERS =
  /\.(?:gradle|kts|prisma|coffee|marko|civet|gjs|gts|riot|mk|nix|service)$|(?:^|\/)(?:Podfile|Rakefile|Procfile\.\w+|\.githooks\/[^/]+|(?:bin|scripts?)\/[\w-]+)$/;
const DATA_CONFIG_PATH =
  /(?:^|\/)(?:configs?|\.(?!vscode|idea|changeset)[\w-]+)\/[^/]+$|(?<!\.vscode)\/(?:settings|config)\.\w+$/;
/** A file of a shared config, such as `packages/eslint-config/react.js`, or a variant such as `webpack.prod.js`. */
const CONFIG_PATH =
  /(?:^|\/)(?:[\w-]*(?:config|preset|eslint)[\w-]*\/(?:src\/)?[^/]+|(?:webpack|rollup|knexfile|ormconfig|karma|[\w.]*preset)[^/]*|\.(?!yarn)[\w-]+\/[^/]+)$/;
/** One quick test that rules out most scripts. */
const MAY_BE_SETTINGS =
  /conf|setup|preset|eslint|script|tools|tasks|build|bundle|webpack|rollup|karma|file\.|^\.|\/\./;
/** A larger file contains data, not settings. */
const MOST_CHARACTERS = 200_000;

const COMMENT_LINE = /^[ \t]*(?:\/\/|#(?!!)|\/?\*[\s*]).*/gm;
const WORD = /[@\w][\w@./-]*/g;
/** In a script, only a string can name a package. In a config, so can a key, as in `plugins: { autoprefixer: {} }`. */
const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`]*`/g;
const STRING_OR_KEY = new RegExp(String.raw`${STRING.source}|\b\w+(?=: )`, "g");

/** The word after one of these commands is the name of a script. */
const RUNS_SCRIPTS = /\b((?:npm|pnpm|yarn|bun|turbo) run|run-[sp]|npm-run-all)((?: +[\w:*-]+)+)/g;

/** The fields of package.json that describe the package, or that list packages without using them. */
const NO_USE = new Set([
  ...Object.values(NPM_FIELDS),
  ..."name version description keywords author contributors homepage repository bugs license funding".split(
    " ",
  ),
  ..."engines packageManager volta files workspaces peerDependenciesMeta dependenciesMeta".split(" "),
  ..."overrides resolutions pnpm trustedDependencies allowScripts catalog catalogs renovate espalier".split(
    " ",
  ),
]);

const wordsInFile: Fact<string> = {
  name: "words",
  find(project, path) {
    const text = passingText(project, path);
    if (text.length > MOST_CHARACTERS) return "";
    const code = text.replace(COMMENT_LINE, "");
    const named = isScriptConfig(path) ? STRING_OR_KEY : STRING;
    return wordsIn(SOURCE_EXTENSION.test(path) ? (code.match(named)?.join(" ") ?? "") : code).join(" ");
  },
};

export function wordsOf(project: Project, path: string): string[] {
  return factOf(project, wordsInFile, path)!.split(" ");
}

/** The words of a file that is a config or contains commands. Undefined for any other file. */
export function settingsIn(project: Project, path: string): Words | undefined {
  const isScript = SOURCE_EXTENSION.test(path);
  if (isScript && !MAY_BE_SETTINGS.test(path)) return undefined;
  const isCommands = isScript ? false : isCommandFile(path) || OTHER_USERS.test(path);
  const isSettings = isScript ? isScriptConfig(path) || isBuildScript(path) : isDataConfig(project, path);
  if (!isCommands && !isSettings) return undefined;
  if (LISTS_PACKAGES.test(path) || isInstalledFile(path) || roleOf(path) === "fixture") return undefined;
  // `.prettierrc` shows that prettier is in use, and `.husky/` does the same for husky.
  const tools = [/^\.?([\w-]+?)(?:rc)?(?:\.|$)/.exec(basename(path)), /(?:^|\/)\.([\w-]+)\//.exec(path)];
  const named = isScript && !isConfigName(basename(path)) ? tools.slice(1) : tools;
  const words = [...named.flatMap((match) => match?.[1] ?? []), ...wordsOf(project, path)];
  return { source: path, isCommands, words };
}

function isScriptConfig(path: string): boolean {
  return isConfigName(basename(path)) || CONFIG_PATH.test(path);
}

function isDataConfig(project: Project, path: string): boolean {
  if (!DATA.test(path)) return false;
  const folder = dirname(path);
  return (
    folder === "" ||
    isConfigName(basename(path)) ||
    DATA_CONFIG_PATH.test(path) ||
    isPackageFolder(project, folder)
  );
}

/** The scripts of a manifest, and each field that is the config of a tool. */
export function settingsInManifest({ manifest, manifestPath }: Package): Words[] {
  return Object.entries(manifest).map(([field, value]) => {
    const source = `${manifestPath}#${field}`;
    if (field === "scripts")
      return { source, isCommands: true, words: wordsIn(scriptsOf(manifest).join("\n")) };
    const text = JSON.stringify(value);
    // `"overrides": { "react": "$react" }` needs the entry that it refers to.
    const words = NO_USE.has(field)
      ? (text.match(/(?<="\$)[^"]+/g) ?? [])
      : [field.replace(/\B[A-Z]/g, "-$&").toLowerCase(), ...wordsIn(text)];
    return { source, isCommands: false, words };
  });
}

/** The commands of a manifest's scripts, without the names of the scripts that they run. */
export function scriptsOf({ scripts }: Package["manifest"]): string[] {
  if (!isRecord(scripts)) return [];
  const withoutScripts = (_: string, runner: string, names: string): string =>
    `${runner} ${names.replace(/\S+/g, (name) => (Object.hasOwn(scripts, name) ? "" : name))}`;
  return Object.values(scripts).flatMap((command) =>
    typeof command === "string" ? command.replace(RUNS_SCRIPTS, withoutScripts) : [],
  );
}

/** A path or a subpath counts as its package: `dotenv/config` gives `dotenv`, and `node_modules/.bin/tsc` gives `tsc`. */
function wordsIn(text: string): string[] {
  const named = (word: string): string => {
    const path = word.replace(/.*node_modules\/(?:\.bin\/)?/, "").replace(/(?<=[^/])@.*/, "");
    return packageNameOf(path) ?? path;
  };
  return [
    ...new Set([...new Set(text.match(WORD))].map((word) => (/.[/@]/.test(word) ? named(word) : word))),
  ];
}
