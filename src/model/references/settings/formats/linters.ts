// espalier's own config, and those of the other tools that it runs.
import { hasWildcard } from "../../../../support/patterns/glob.ts";
import { dirname, joinPath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import { namesSomething } from "../pattern.ts";
import { type PathSetting, type SettingsFormat, settingIn } from "../setting.ts";
import { type ConfigString, keyNameOf, stringsIn, valueAt } from "../strings.ts";

/** Options whose values are always globs or paths, even without a slash. */
const PATH_OPTION =
  /^(?:paths|include|exclude|layers|from|to|select|primary|within|root|entries|entry_points|python_roots|routes|between|modules|report_in|server|client|workspace|unclassified|prefixes|schema_path|content_from|module|filePattern|projectRoot|any_file_exists|all_files_exist|count_files|files|roots|only|leaves|focus|leading_to|extra_files)$/;
/** Options whose values are names, prose, regexes, or paths relative to another folder. */
const OTHER_OPTION =
  /^(?:id|kind|message|description|diagram|policy_url|when|pattern|\w+_pattern|policies|tags|where|set|public|content|templates|constraints|ignore_cycles|eslint_rule|specifiers|builtins|packages|extra_imports)$/;
/** Options for the importer or the target of an import. They accept a regex in place of a glob. */
const END_OPTION = /^(?:from|to|files|roots|only|leaves|focus|leading_to|extra_files|(?:from|to)_path)$/;
/** These rules forbid a location. The location stays forbidden when the files in it move. */
const FORBIDS_PLACE = /_absent$|_denied_paths$/;

export const ownConfig: SettingsFormat = {
  files: /(?:^|\/)(?:espalier\.(?:ya?ml|json|config\.m?[jt]s)|\.?alint\.ya?ml)$/,
  read: (project, file) => ownSettings(project, file),
};

/**
 * `root` is set if the config's paths are not relative to its own folder, as in a config that another config
 * extends.
 */
export function ownSettings(project: Project, file: string, root?: string): PathSetting[] {
  const strings = stringsIn(project, file);
  return strings.flatMap((holder): PathSetting | PathSetting[] => {
    const { key, value, isKey } = holder;
    const [section] = key;
    const name = keyNameOf(holder);
    const glob = { syntax: "glob", certainty: "found", base: root, isConfined: true } as const;
    if (section === "tsconfigs")
      return key.length === 2 ? settingIn(holder, { ...glob, syntax: "star" }) : [];
    if (isKey && key.at(-2) !== "folders") return [];
    if (key.at(-2) === "vars") {
      const isPlace = /root|dir|folder|path|src|source/i.test(name) || value.includes("/");
      return settingIn(holder, { ...glob, certainty: isPlace ? "found" : "doubtful" });
    }
    if (section === "extends" || section === "$schema")
      return value.startsWith(".") ? settingIn(holder, { syntax: "star", certainty: "declared" }) : [];
    if (section === "ignore") {
      const isFloating = !/\/./.test(value);
      return settingIn(holder, { ...glob, syntax: "ignore", isFloating, list: "ignore" }, /^!?\/?/);
    }
    if (section === "aliases") return settingIn(holder, { ...glob, syntax: "star", isModule: true });
    const end = section === "rules" && !key.includes("constraints") ? endOfImport(holder, glob) : undefined;
    if (end) return end;
    if (key.slice(0, isKey ? -1 : undefined).some((part) => OTHER_OPTION.test(String(part)))) return [];
    const isPathLike = /\/./.test(value) && !value.startsWith("regex:");
    if (!isKey && !isPathLike && !PATH_OPTION.test(name) && key.at(-2) !== "elements") return [];

    const option = (other: string) =>
      section === "rules" ? valueAt(strings, ...key.slice(0, 2), other) : undefined;
    if (FORBIDS_PLACE.test(option("kind") ?? "")) return [];
    // Nested elements match at any depth. A pattern that matches nothing from the root means a deeper folder.
    const isDeep =
      key[2] === "elements" &&
      option("nested") === "true" &&
      !namesSomething(project.tree, root ?? dirname(file), value, "glob");
    if (isDeep) return settingIn(holder, { ...glob, isFloating: true });
    // The `layers` of a rule are relative to its `within`.
    const anchor =
      key[2] === "layers" ? option("within") : key[2] === "filesRules" ? option("projectRoot") : undefined;
    if (anchor === undefined) return key[2] === "entries" && key.length > 4 ? [] : settingIn(holder, glob);
    const base = joinPath(root ?? dirname(file), anchor);
    if (!hasWildcard(anchor)) return settingIn(holder, { ...glob, base });
    return settingIn(holder, { ...glob, base: root, certainty: "doubtful", isFloating: true });
  });
}

/** The forms that only the rules about imports have: `file:GLOB`, `regex:PATTERN`, `/^PATTERN/`, and a path in `where`. */
function endOfImport(holder: ConfigString, glob: Parameters<typeof settingIn>[1]): PathSetting | undefined {
  const { value } = holder;
  const name = keyNameOf(holder);
  if (/^!?file:/.test(value)) return settingIn(holder, glob, /^!?file:/);
  if (!END_OPTION.test(name)) return undefined;
  const regex = { ...glob, syntax: "regex" } as const;
  if (/^!?regex:/.test(value))
    return settingIn(
      holder,
      { ...regex, certainty: value.includes("regex:^") ? "found" : "doubtful" },
      /^!?regex:\^?/,
    );
  if (/^!?\/\^.*\/$/s.test(value)) {
    const setting = settingIn(holder, { ...regex, certainty: "doubtful" }, /^!?\/\^/);
    return { ...setting, path: setting.path.slice(0, -1) };
  }
  return name.endsWith("_path") ? settingIn(holder, glob) : undefined;
}

export const lsLint: SettingsFormat = {
  files: /(?:^|\/)\.ls-lint\.ya?ml$/,
  read: (project, file) =>
    stringsIn(project, file).flatMap((holder): PathSetting | PathSetting[] => {
      const glob = { syntax: "glob", certainty: "found", isConfined: true } as const;
      const [section, ...folders] = holder.key.map(String);
      if (section === "ignore") return holder.isKey ? [] : settingIn(holder, glob);
      if (!holder.isKey || folders.length === 0) return [];
      const base = folders.length > 1 ? joinPath(dirname(file), ...folders.slice(0, -1)) : undefined;
      return settingIn(holder, { ...glob, base });
    }),
};

export const dependencyCruiser: SettingsFormat = {
  files: /(?:^|\/)\.dependency-cruiser\.(?:[cm]?[jt]s|jsonc?)$/,
  read: (project, file) =>
    stringsIn(project, file).flatMap((holder): PathSetting | PathSetting[] => {
      const name = keyNameOf(holder);
      if (holder.isKey) return [];
      if (name === "fileName" || name === "extends")
        return settingIn(holder, { syntax: "star", certainty: "found" });
      if (!/^(?:path|pathNot|exclude|includeOnly|doNotFollow|focus|reaches|via\w*)$/.test(name)) return [];
      const certainty = holder.value.startsWith("^") ? "found" : "doubtful";
      return settingIn(holder, { syntax: "regex", certainty, isConfined: true }, /^\^?/);
    }),
};

const FOREIGN_PATH_KEY =
  /^(?:pattern|exclude|include|ignorePatterns|workdir|from|deny|\w+Dir|\w+Path|\w*[rR]ulesFile|extends)$/;

/** dlint, domainlint, feature-lint, project-lint, Stricture and Destiny. */
export const architectureConfig: SettingsFormat = {
  files:
    /(?:^|\/)(?:dlint-rules\.ya?ml|\.?domainlint\.json|\.?feature-lint\.jsonc?|\.projectlintrc(?:\.\w+)?|\.stricture\/config\.(?:json|ts)|\.destinyrc(?:\.\w+)?|destiny\.config\.js)$/,
  read(project, file) {
    const strings = stringsIn(project, file);
    const own = dirname(file.replace(/\.stricture\/(?=[^/]+$)/, ""));
    const rootDir = valueAt(strings, "rootDir");
    const holdsPath = (holder: ConfigString): boolean =>
      !holder.isKey && (holder.key[0] === "layers" || FOREIGN_PATH_KEY.test(keyNameOf(holder)));
    return strings.filter(holdsPath).flatMap((holder) => {
      const base = holder.key[0] === "rootDir" ? own : joinPath(own, rootDir ?? "");
      const setting = settingIn(holder, { syntax: "glob", certainty: "found", base });
      return namesSomething(project.tree, base, setting.path, "glob") ? setting : [];
    });
  },
};
