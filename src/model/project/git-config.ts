// Reads git's config files, as git-config(1) describes them. The tests compare the results with git itself.
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { escapeGlob, globToSource } from "../../support/patterns/glob.ts";
import { realPath } from "../../support/native-paths.ts";
import { toSlashes } from "../../support/paths.ts";
import { branchInHead, readIfPresent, type Repository } from "./git-repository.ts";

/** The settings that decide which files are in a work tree. */
export interface GitSettings {
  /** Absolute. */
  excludesFile: string | undefined;
  ignoreCase: boolean;
  isSparse: boolean;
  hashBytes: number;
}

/** The section and name of a key are in lower case. */
type GitConfigEntry = [key: string, value: string];

/** Git's own limit. */
const INCLUDE_DEPTH = 10;

/** With `ownOnly`, only the repository's own config files are read. */
export function gitSettings(repository: Repository | undefined, ownOnly = false): GitSettings {
  const ownFiles = repository
    ? [join(repository.commonFolder, "config"), join(repository.gitFolder, "config.worktree")]
    : [];
  const settings = new Map(
    ownOnly
      ? ownFiles.flatMap(settingsIn)
      : [...withIncludes([...userFiles(), ...ownFiles], repository), ...settingsInEnvironment()],
  );
  const isOn = (key: string): boolean => /^(?:true|yes|on|-?[1-9]\d*)$/i.test(settings.get(key) ?? "");
  const excludesFile = settings.get("core.excludesfile") ?? join(configHome(), "git/ignore");
  return {
    excludesFile: ownOnly ? undefined : resolve(repository?.top ?? "", withHome(excludesFile)),
    ignoreCase: isOn("core.ignorecase"),
    isSparse: isOn("core.sparsecheckout"),
    hashBytes: settings.get("extensions.objectformat") === "sha256" ? 32 : 20,
  };
}

const home = (): string => process.env.HOME || homedir();
const configHome = (): string => process.env.XDG_CONFIG_HOME || join(home(), ".config");
const withHome = (path: string): string => path.replace(/^~(?=\/)/, home);

/** From the lowest precedence to the highest. */
function userFiles(): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM = "/etc/gitconfig", GIT_CONFIG_GLOBAL } = process.env;
  const global =
    GIT_CONFIG_GLOBAL === undefined
      ? [join(configHome(), "git/config"), join(home(), ".gitconfig")]
      : [GIT_CONFIG_GLOBAL];
  return GIT_CONFIG_NOSYSTEM ? global : [GIT_CONFIG_SYSTEM, ...global];
}

/** `git -c key=value` hands its settings to hooks in the last of these variables. */
function settingsInEnvironment(): GitConfigEntry[] {
  const { env } = process;
  const counted = Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_, index) => [
    env[`GIT_CONFIG_KEY_${index}`],
    env[`GIT_CONFIG_VALUE_${index}`],
  ]);
  const quoted = [...(env.GIT_CONFIG_PARAMETERS ?? "").matchAll(/'([^'=]+)(?:'='|=)([^']*)'/g)];
  return [...counted, ...quoted.map((match) => match.slice(1))].map(([key = "", value = ""]) => [
    key.toLowerCase(),
    value,
  ]);
}

function withIncludes(files: readonly string[], repository: Repository | undefined): GitConfigEntry[] {
  const remotes = (): string[] =>
    files.flatMap(settingsIn).flatMap(([key, url]) => (/^remote\..+\.url$/.test(key) ? [url] : []));

  function holds(condition: string, file: string): boolean {
    if (!repository) return false;
    const [, keyword, pattern = ""] =
      /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)$/.exec(condition) ?? [];
    if (keyword === undefined) return false;
    if (keyword === "onbranch") return matches(pattern, [branchInHead(repository) ?? ""]);
    if (!keyword.startsWith("gitdir")) return matches(pattern, remotes());
    const folders = [repository.gitFolder, realPath(repository.gitFolder)].map(toSlashes);
    return matches(gitFolderGlob(pattern, file), folders, keyword === "gitdir/i");
  }

  const read = (file: string, depth: number): GitConfigEntry[] =>
    settingsIn(file).flatMap(([key, value]) => {
      const condition = /^includeif\.(.+)\.path$/.exec(key)?.[1];
      const includes = condition === undefined ? key === "include.path" : holds(condition, file);
      if (!includes || depth === INCLUDE_DEPTH) return [[key, value]];
      return read(resolve(dirname(file), withHome(value)), depth + 1);
    });
  return files.flatMap((file) => read(file, 0));
}

function gitFolderGlob(pattern: string, configFile: string): string {
  const start = /^[~.](?=\/)/.exec(pattern)?.[0];
  if (start === undefined) return isAbsolute(pattern) ? pattern : `**/${pattern}`;
  return escapeGlob(toSlashes(start === "~" ? home() : dirname(realPath(configFile)))) + pattern.slice(1);
}

function matches(glob: string, texts: readonly string[], ignoreCase = false): boolean {
  try {
    const source = globToSource(glob.replace(/\/$/, "/**"), { gitignore: true });
    const regex = new RegExp(`^${source}$`, ignoreCase ? "isu" : "su");
    return texts.some((text) => regex.test(text));
  } catch {
    // Git takes a malformed pattern to match nothing.
    return false;
  }
}

/** A comment, a section's header, or a name with its value. */
const STATEMENT =
  /[#;].*|\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][\w-]*)[ \t]*(?:=[ \t]*((?:"(?:[^"\\]|\\[^])*"|\\[^]|[^"\\#;\n])*))?/gi;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", b: "\b", "\n": "" };

function settingsIn(file: string): GitConfigEntry[] {
  const text = readIfPresent(file)?.replaceAll("\r\n", "\n") ?? "";
  const settings: GitConfigEntry[] = [];
  let prefix = "";
  for (const [, section, subsection, name, written = "true"] of text.matchAll(STATEMENT)) {
    if (section !== undefined) {
      prefix = `${section.toLowerCase()}.`;
      if (subsection !== undefined) prefix += `${subsection.replace(/\\(.)/g, "$1")}.`;
    } else if (name !== undefined) settings.push([prefix + name.toLowerCase(), unquoted(written)]);
  }
  return settings;
}

function unquoted(value: string): string {
  return value
    .trimEnd()
    .replace(/\\([^])|"/g, (_, escaped?: string) =>
      escaped === undefined ? "" : (ESCAPES[escaped] ?? escaped),
    );
}
