import { dirname, joinPath } from "../../../../support/paths.ts";
import { resolverOf } from "../../../languages/javascript/resolve/resolver.ts";
import { type PathSetting, type SettingsFormat, settingIn } from "../setting.ts";
import { stringsIn, valueAt } from "../strings.ts";

const PATH_KEY =
  /^(?:files|include|exclude|references\.\d+\.path|compilerOptions\.(?:baseUrl|rootDirs?|typeRoots|out(?:Dir|File)|declarationDir|tsBuildInfoFile))(?:\.\d+)?$/;
/** The values of these keys can also be package names. */
const MODULE_KEY = /^(?:\$schema|extends|compilerOptions\.types|ts-node\.require)(?:\.\d+)?$/;

export const tsconfig: SettingsFormat = {
  files: /(?:^|\/)(?:[^/]*[jt]sconfig[^/]*|(?:tsconfig|typescript-config)\/(?!package\.)[^/]+)\.json$/,
  namedBy: (project, files) =>
    resolverOf(project).tsconfigsReachedFrom([
      ...files,
      ...Object.values(project.options.declared?.tsconfigs ?? {}),
    ]),
  read(project, file) {
    const strings = stringsIn(project, file);
    const own = valueAt(strings, "compilerOptions", "baseUrl");
    const baseUrl = () =>
      own === undefined ? resolverOf(project).tsconfigAt(file).baseUrl : joinPath(dirname(file), own);

    return strings.flatMap((holder): PathSetting | PathSetting[] => {
      // `${configDir}` is the folder of whichever config extends this one.
      if (holder.isKey || /^(?:\$\{|\/|\w:)/.test(holder.value)) return [];
      const key = holder.key.join(".");
      const declared = { syntax: "star", certainty: "declared" } as const;
      if (key.startsWith("compilerOptions.paths."))
        return settingIn(holder, { ...declared, base: baseUrl(), isModule: true });
      const isPath = PATH_KEY.test(key) || (MODULE_KEY.test(key) && holder.value.startsWith("."));
      return isPath ? settingIn(holder, declared) : [];
    });
  },
};
