// The description of a framework or tool. Each file in `known/` describes one, as plain data.
//
// Paths are relative to the folder where the framework was found. A path may start with a setting, as in
// `<source>/pages`. In a glob, `<js>` means any script extension.
//
// A "key" is a path into a config, such as `build.input`. `*` matches every key. Lists and wrappers such as
// `defineConfig()` are skipped. `some-plugin().dirs` is the `dirs` in the arguments passed to that package, and
// `.someMethod().dirs` is the `dirs` in the arguments of each call of a method with that name.

export type OneOrMany = string | readonly string[];

export interface Framework {
  /** The name in the top-level key `frameworks` of espalier's config. */
  readonly name: string;
  readonly title: string;
  /** The files that the tool runs are tests, and are not part of the product. */
  readonly isForTests?: boolean;
  /** Globs for package names. A package that depends on one of them uses the framework. */
  readonly packages?: readonly string[];
  readonly configs?: readonly ConfigFiles[];
  /** Placeholders that a path in the config may start with, and their folders. `<rootDir>` is always known. */
  readonly placeholders?: Readonly<Record<string, string>>;
  /** The folders whose location the config can change. */
  readonly settings?: Readonly<Record<string, FolderSetting>>;
  /** The files that the framework loads by their name or location. */
  readonly entries?: readonly Entries[];
  /** The exports that the framework reads from the source text of an entry. A re-export does not work for these. */
  readonly inlineExports?: readonly string[];
  /**
   * The files and folders whose names the framework requires, in addition to its configs and its entries with a fixed
   * name.
   */
  readonly names?: readonly Files[];
  /** Folders that give their files a special meaning, in addition to the folders of routes and auto-imports. */
  readonly specialFolders?: readonly string[];
  /**
   * Maps the start of a specifier to a folder. A key such as `#layers/*` gives one alias for each folder of a setting.
   * `{name}` is the name of the package.
   */
  readonly aliases?: Readonly<Record<string, string>>;
  /**
   * Globs for the specifiers that the framework provides without a file. Use no braces in a glob that starts with
   * `virtual:`.
   */
  readonly virtual?: readonly string[];
  /** Its config takes Vite plugins, which may add virtual modules of their own. */
  readonly runsVitePlugins?: boolean;
  /**
   * The generated files, which may be missing in a fresh clone. The globs match paths as they are written in imports.
   */
  readonly generated?: readonly Files[];
  /**
   * Globs for the tsconfig files that the framework provides, as `extends` names them, and their options that matter
   * here.
   */
  readonly tsconfig?: {
    readonly files: OneOrMany;
    readonly compilerOptions: Readonly<Record<string, unknown>>;
  };
  /** The scripts whose exports are global. */
  readonly autoImports?: readonly Files[];
  readonly components?: readonly Components[];
  readonly documentIds?: DocumentIds;
  /** The folders that the framework serves at `/`. */
  readonly public?: OneOrMany;
  /** The folders that are searched for the imports of stylesheets. */
  readonly stylePaths?: OneOrMany;
}

export interface ConfigFiles {
  /**
   * Globs for the config files. Each name must start with a letter or a dot. A folder with such a file uses the
   * framework.
   */
  readonly files: OneOrMany;
  /** Other tools have a file with this name too, so it counts only in a package that depends on the framework. */
  readonly isShared?: boolean;
  /** A shared file also counts if it contains this text. */
  readonly mentions?: string;
  /** The file may be in any folder of its package. */
  readonly isAnywhere?: boolean;
  /** The key of package.json that may contain the config instead. */
  readonly manifestKey?: string;
  /** Other tools use that key too, so it counts only in a package that depends on the framework. */
  readonly sharesManifestKey?: boolean;
  /**
   * In a script of package.json, these flags of the program name another folder for the config. That folder is then the
   * `base`.
   */
  readonly folderFlags?: { readonly program: string; readonly flags: readonly string[] };
  /** The folder that the paths in the config are relative to. */
  readonly base?: string;
  /** Keys that name files which the tool runs or bundles, by a path, a glob or a regex. */
  readonly entries?: readonly string[];
  /** A glob under one of the `entries` keys matches at any depth. */
  readonly matchesAnywhere?: boolean;
  /** A folder under one of the `entries` keys means every script in that folder. */
  readonly takesFolders?: boolean;
  /** Keys whose strings are regexes for entry files. */
  readonly entryRegexes?: readonly string[];
  /** Keys that name an export of an entry file, such as `src/charge.main` or `./rows#Order`. */
  readonly handlers?: readonly string[];
  /** The paths in `handlers` are relative to the folder of each file in `outputs`. */
  readonly handlersFromOutputs?: boolean;
  /** Keys that list files which the team does not want reported as unused. */
  readonly ignores?: readonly string[];
  /** Keys whose negated globs list files that must not be reported as unused. */
  readonly negatedIgnores?: readonly string[];
  /** The key that lists base configs by relative paths. A key that this config does not set is taken from a base. */
  readonly bases?: string;
  /** The key of a table that maps folder globs to the `entries` and `ignores` of those folders. */
  readonly workspaces?: string;
  /** Keys that contain other paths or globs. */
  readonly paths?: readonly string[];
  /** Keys that contain a table of aliases. */
  readonly aliases?: readonly string[];
  /** Every key in a table of aliases is a regex, and its value replaces the whole specifier. */
  readonly mapsByRegex?: boolean;
  /** Keys that list folders in which the tool looks for any specifier. */
  readonly roots?: readonly string[];
  /** Keys that list the extensions which the tool tries to add to a specifier, such as `.browser.js`. */
  readonly extensions?: readonly string[];
  /** Keys that list the names of index files, such as `index`. */
  readonly indexNames?: readonly string[];
  /** Keys that list external modules, by a name, a wildcard or a regex. */
  readonly externals?: readonly string[];
  /** Keys that name files or folders which the tool writes. */
  readonly outputs?: readonly string[];
  /** Keys that contain the ending of the files which the tool generates next to the source files. */
  readonly outputEndings?: readonly string[];
}

export interface FolderSetting {
  readonly key?: OneOrMany;
  /** The folder that a relative value, and the default, are relative to. */
  readonly base?: string;
  /** A relative value is relative to the `base` of the config that contains it. */
  readonly startsAtConfig?: boolean;
  readonly default?: OneOrMany;
  /** The default is the first of these that exists, or else the last. */
  readonly firstOf?: readonly string[];
  /** The default is the nearest folder, going up, that contains this file. */
  readonly nearest?: string;
  /**
   * With `layers`, a framework found in `app/layers/shop` gets the default `app`. In any other location there is no
   * default.
   */
  readonly holding?: string;
  /** The folders of the framework's config files count too. */
  readonly besideConfigs?: boolean;
  /** The default still counts when the config sets a value. */
  readonly keepsDefault?: boolean;
}

export interface Files {
  /** The folders to look in. The default is the folder of the framework. */
  readonly in?: OneOrMany;
  /** Globs relative to those folders. A glob that starts with `!` excludes files. */
  readonly files: OneOrMany;
  /** The key that may limit the extensions of these files, for example to `page.tsx`. */
  readonly extensionsKey?: string;
  readonly when?: Condition;
}

export type Condition =
  /** The config has this text under the key. */
  | { readonly key: string; readonly is: string }
  /** The config has this key. */
  | { readonly has: string }
  /** At least one of these keys is missing from the config. */
  | { readonly lacks: readonly string[] }
  /** The package has a dependency that matches one of these globs for `name@range`. */
  | { readonly dependsOn: readonly string[] };

export interface Entries extends Files {
  /** Completes a description such as "a Next.js …". For example: "page". */
  readonly what: string;
  readonly url?: Routing;
  /** The strings in these files name more entries, relative to the folders of `in`. */
  readonly namesEntries?: boolean;
  /** The code in these files may add virtual modules and aliases. */
  readonly addsModules?: boolean;
  readonly isForTests?: boolean;
}

/** How the path of a file becomes its URL. */
export interface Routing {
  /** With `folder`, the name of the file is not part of the URL. */
  readonly from: "file" | "folder";
  /** Globs for the path segments that are left out of the URL. */
  readonly skips?: readonly string[];
  /** A dot in a name becomes a slash. */
  readonly splitsAtDots?: boolean;
  /** Regexes, and what replaces them in each segment. `skips` applies to the result. */
  readonly rewrites?: readonly (readonly [regex: string, replacement: string])[];
  readonly prefix?: string;
  /** The key that may set another prefix. */
  readonly prefixKey?: string;
}

/** Documents that configs name by their path without the extension, as in `guide/welcome`. */
export interface DocumentIds {
  /** The folders that those paths are relative to. */
  readonly in: OneOrMany;
  /** A regex for the part of each name that is left out of an id. */
  readonly drops: string;
  /**
   * Globs for the files that contain ids, in addition to the configs. `fileKeys` are the keys that name more such
   * files.
   */
  readonly files: OneOrMany;
  readonly fileKeys: readonly string[];
  /** In those files, an id is an item of a list or the value of one of these keys. */
  readonly keys: readonly string[];
  /** The key whose value is a folder of documents. */
  readonly folderKey: string;
}

/** Components that templates use by tag, without an import. */
export interface Components extends Files {
  /** Whether a tag starts with the names of the file's folders, and the key that sets this. */
  readonly pathPrefix: { readonly key: string; readonly default: boolean };
  /** The key that sets a prefix for every tag. */
  readonly prefixKey?: string;
  /** Optional prefixes of a tag, such as `Lazy`. */
  readonly variants?: readonly string[];
}
