// package.json, package.yaml, and the other files that list the packages of a workspace.
import { ancestors, childPath, dirname } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import { settingsInCommand } from "../commands.ts";
import { type PathSetting, type SettingsFormat, settingIn } from "../setting.ts";
import { type ConfigString, stringsIn } from "../strings.ts";
import { toolSettings } from "./tools.ts";

const ENTRY_FIELD = /^(?:main|module|source|types|typings|browser|svelte|style|unpkg|jsdelivr|react-native)$/;
const PATH_FIELD = /^(?:bin|man|directories|typesVersions)$/;
const DEPENDENCY_FIELD = /^(?:\w*[dD]ependencies|overrides|resolutions|catalogs?)$/;
const LOCAL_RANGE = /^(?:file:|link:|portal:|workspace:(?=\.))/;
/** Yarn's `patch:left-pad@1.3.0#./fix.patch`. After `~/` the path starts at the top of the workspace. */
const PATCH_RANGE = /^patch:[^#]*#(?:optional!)?(?:~\/)?/;
/** Node and the package managers read some paths as URLs. */
const IN_URL = /[%#?]/;
const PROSE_FIELD = /^(?:name|version|description|keywords|author|license|homepage|bugs|packageManager)$/;

const IN_PACKAGE = { syntax: "star", certainty: "declared", isConfined: true } as const;

export const manifest: SettingsFormat = {
  files: /(?:^|\/)package\.(?:json|yaml)$/,
  read(project, file) {
    const strings = stringsIn(project, file);
    const asToolSetting = toolSettings(project, file, strings);

    return strings.flatMap((holder): PathSetting | PathSetting[] => {
      const { key, value, isKey } = holder;
      const field = String(key[key[0] === "publishConfig" ? 1 : 0]);
      const isRelative = value.startsWith(".");
      if (field === "browser" && key.length > 1) return isRelative ? settingIn(holder, IN_PACKAGE) : [];
      if (isKey) return field === "lint-staged" && key.length === 2 ? asToolSetting(holder) : [];
      if (field === "scripts") return settingsInCommand(project.tree, holder, dirname(file));
      if (field === "workspaces") return key[1] === "nohoist" ? [] : packagesIn(holder);
      if (field === "exports" || field === "imports")
        return isRelative ? settingIn(holder, { ...IN_PACKAGE, isModule: true, reserved: IN_URL }) : [];
      if (ENTRY_FIELD.test(field)) return settingIn(holder, { ...IN_PACKAGE, isModule: true });
      if (PATH_FIELD.test(field)) return settingIn(holder, IN_PACKAGE);
      if (field === "files" || field === "sideEffects")
        return settingIn(holder, { ...IN_PACKAGE, syntax: "tool", list: field }, /^!?\/?/);
      if (field === "repository") return key[1] === "directory" ? fromRepository(holder) : [];
      if (PATCH_RANGE.test(value)) return patchesIn(project, file, holder);
      if (LOCAL_RANGE.test(value) || (DEPENDENCY_FIELD.test(field) && /^\.\.?\//.test(value)))
        return localRange(holder);
      return PROSE_FIELD.test(field) || DEPENDENCY_FIELD.test(field) ? [] : asToolSetting(holder);
    });
  },
};

export const workspaceList: SettingsFormat = {
  files: /(?:^|\/)(?:pnpm-workspace\.yaml|lerna\.json)$/,
  read: (project, file) =>
    stringsIn(project, file).flatMap((holder): PathSetting | PathSetting[] => {
      if (holder.isKey) return [];
      if (holder.key[0] === "packages") return packagesIn(holder);
      if (holder.key[0] === "patchedDependencies" || holder.key[0] === "pnpmfile")
        return settingIn(holder, { syntax: "star", certainty: "declared" });
      return LOCAL_RANGE.test(holder.value) ? localRange(holder) : [];
    }),
};

function packagesIn(holder: ConfigString): PathSetting {
  const list = String(holder.key[0]);
  return settingIn(holder, { ...IN_PACKAGE, syntax: "tool", list, listsPackages: true });
}

function localRange(holder: ConfigString): PathSetting {
  return settingIn(holder, { syntax: "star", certainty: "declared", reserved: IN_URL }, LOCAL_RANGE);
}

function patchesIn({ tree }: Project, file: string, holder: ConfigString): PathSetting[] {
  const top = ancestors(file).find((folder) => tree.hasFile(childPath(folder, "yarn.lock"))) ?? "";
  const base = /[#!]~\//.test(holder.value) ? top : undefined;
  const setting = settingIn(
    holder,
    { syntax: "star", certainty: "found", base, reserved: /[%#&:!]/ },
    PATCH_RANGE,
  );
  // Further patches follow after an ampersand, and parameters after two colons.
  return [{ ...setting, path: setting.path.replace(/(?:&|::).*/, "") }];
}

function fromRepository(holder: ConfigString): PathSetting {
  return settingIn(holder, { syntax: "star", certainty: "found", base: "" });
}
