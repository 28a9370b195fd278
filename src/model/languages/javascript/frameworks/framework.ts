// What espalier knows of a framework or tool. Each file of `known/` holds one, as plain data.
//
// Paths are relative to the folder where the framework was found. One may start with a setting, as in
// `<source>/pages`. In a glob, `<js>` stands for the extensions of scripts.
//
// A key is a path into a config: `build.input`. `*` stands for every key, lists and wrappers such as
// `defineConfig()` are looked through, and `some-plugin().dirs` starts at the arguments of that package.
// `.someMethod().dirs` starts at the arguments of each call of a method with that name.

export type OneOrMany = string | readonly string[];

export interface Framework {
  /** For the top-level key `frameworks`. */
  readonly name: string;
  readonly title: string;
  /** What it runs is tests, and no part of the product. */
  readonly isForTests?: boolean;
  /** A package that depends on one of these uses it. They are globs. */
  readonly packages?: readonly string[];
  readonly configs?: readonly ConfigFiles[];
  /** Words with which a path in its config may start, and their folders. `<rootDir>` is always known. */
  readonly placeholders?: Readonly<Record<string, string>>;
  /** The folders that its config can move. */
  readonly settings?: Readonly<Record<string, FolderSetting>>;
  /** The files that it loads by name or place. */
  readonly entries?: readonly Entries[];
  /** The exports that it reads from the text of an entry, so that a re-export does not work. */
  readonly inlineExports?: readonly string[];
  /** The files and folders whose names it dictates, beyond its configs and its entries of a fixed name. */
  readonly names?: readonly Files[];
  /** Folders that give their files a meaning, beyond those of routes and auto-imports. */
  readonly specialFolders?: readonly string[];
  /** From the start of a specifier to a folder. A key such as `#layers/*` gives one for each folder of a setting. `{name}` is the name of the package. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Globs for the specifiers that it provides without a file. One that starts with `virtual:` has no braces. */
  readonly virtual?: readonly string[];
  /** Its config takes Vite plugins, which may add virtual modules of their own. */
  readonly runsVitePlugins?: boolean;
  /** What it writes, and a fresh clone may lack. The globs match paths as imports spell them. */
  readonly generated?: readonly Files[];
  /** Globs for the tsconfig files that it brings, as `extends` names them, and what matters of their options. */
  readonly tsconfig?: {
    readonly files: OneOrMany;
    readonly compilerOptions: Readonly<Record<string, unknown>>;
  };
  /** The scripts whose exports are global. */
  readonly autoImports?: readonly Files[];
  readonly components?: readonly Components[];
  readonly documentIds?: DocumentIds;
  /** The folders that it serves at `/`. */
  readonly public?: OneOrMany;
  /** The folders in which stylesheets look for what they import. */
  readonly stylePaths?: OneOrMany;
}

export interface ConfigFiles {
  /** A name must start with a letter or a dot. The folder that holds such a file uses the framework. */
  readonly files: OneOrMany;
  /** Other tools have such a file too, so it counts only below a package that depends on the framework. */
  readonly isShared?: boolean;
  /** Such a file counts, too, if it holds this text. */
  readonly mentions?: string;
  /** It may lie in any folder of its package. */
  readonly isAnywhere?: boolean;
  /** The key of package.json that may hold the same. */
  readonly manifestKey?: string;
  /** Other tools use that key too, so it counts only in a package that depends on the framework. */
  readonly sharesManifestKey?: boolean;
  /** In a script of package.json, these flags of the program name another folder for the file. It is then the `base`. */
  readonly folderFlags?: { readonly program: string; readonly flags: readonly string[] };
  /** What its relative paths start from. */
  readonly base?: string;
  /** Keys that name files which the tool runs or bundles, by a path, a glob or a regex. */
  readonly entries?: readonly string[];
  /** A glob among them matches at any depth. */
  readonly matchesAnywhere?: boolean;
  /** A folder among them stands for every script in it. */
  readonly takesFolders?: boolean;
  /** Keys whose strings are regexes for such files. */
  readonly entryRegexes?: readonly string[];
  /** Keys that name an export of such a file, as `src/charge.main` and `./rows#Order` do. */
  readonly handlers?: readonly string[];
  /** Those paths start at the folder of each file in `outputs`. */
  readonly handlersFromOutputs?: boolean;
  /** Keys that list files which the team does not want reported as unused. */
  readonly ignores?: readonly string[];
  /** Keys whose negated globs list such files. */
  readonly negatedIgnores?: readonly string[];
  /** The key that lists other configs by relative paths. Their keys count where this one lacks them. */
  readonly bases?: string;
  /** The key of a table from globs for folders to their own `entries` and `ignores`. */
  readonly workspaces?: string;
  /** Keys that hold other paths or globs. */
  readonly paths?: readonly string[];
  /** Keys that hold a table of aliases. */
  readonly aliases?: readonly string[];
  /** Every key of those tables is a regex, and its value replaces the whole specifier. */
  readonly mapsByRegex?: boolean;
  /** Keys that list folders in which it looks for any specifier. */
  readonly roots?: readonly string[];
  /** Keys that list the endings which it tries on a specifier, such as `.browser.js`. */
  readonly extensions?: readonly string[];
  /** Keys that list the names which stand for their folder, as `index` does. */
  readonly indexNames?: readonly string[];
  /** Keys that list specifiers which something else provides, by a name, a wildcard or a regex. */
  readonly externals?: readonly string[];
  /** Keys that name files or folders which the tool writes. */
  readonly outputs?: readonly string[];
  /** Keys that hold the ending of files which the tool writes beside the sources. */
  readonly outputEndings?: readonly string[];
}

export interface FolderSetting {
  readonly key?: OneOrMany;
  /** What a relative value, and the default, start from. */
  readonly base?: string;
  /** A relative value starts at the `base` of the config that holds it. */
  readonly startsAtConfig?: boolean;
  readonly default?: OneOrMany;
  /** The default is the first of these that exists, or else the last. */
  readonly firstOf?: readonly string[];
  /** The default is the nearest folder, going up, that holds this file. */
  readonly nearest?: string;
  /** The default is the folder whose child of this name holds the framework's folder, if there is one. */
  readonly holding?: string;
  /** The folders of its config files count too. */
  readonly besideConfigs?: boolean;
  /** The default counts beside what the config says. */
  readonly keepsDefault?: boolean;
}

export interface Files {
  /** Folders; the framework's own unless given. */
  readonly in?: OneOrMany;
  /** Globs below them. One that starts with `!` excludes. */
  readonly files: OneOrMany;
  /** The key that may narrow their extensions to such as `page.tsx`. */
  readonly extensionsKey?: string;
  readonly when?: Condition;
}

export type Condition =
  /** The config has this text under the key. */
  | { readonly key: string; readonly is: string }
  /** The config has this key. */
  | { readonly has: string }
  /** The config lacks one of these keys. */
  | { readonly lacks: readonly string[] }
  /** The package has a dependency that fits one of these globs for `name@range`. */
  | { readonly dependsOn: readonly string[] };

export interface Entries extends Files {
  /** Completes "a Next.js …". */
  readonly what: string;
  readonly url?: Routing;
  /** Their strings name further entries, from the folders of `in`. */
  readonly namesEntries?: boolean;
  /** Their code may add virtual modules and aliases. */
  readonly addsModules?: boolean;
  readonly isForTests?: boolean;
}

/** How the path of a file becomes its URL. */
export interface Routing {
  /** With `folder`, the file's own name is no part of it. */
  readonly from: "file" | "folder";
  /** Globs for the segments that add nothing. */
  readonly skips?: readonly string[];
  /** A dot in a name stands for a slash. */
  readonly splitsAtDots?: boolean;
  /** Regexes, and what replaces them in each segment. `skips` applies to the result. */
  readonly rewrites?: readonly (readonly [regex: string, replacement: string])[];
  readonly prefix?: string;
  /** The key that may hold another prefix. */
  readonly prefixKey?: string;
}

/** Documents that configs name by their path without the extension, as in `guide/welcome`. */
export interface DocumentIds {
  /** The folders that those paths start from. */
  readonly in: OneOrMany;
  /** A regex for the part of each name that is left out of an id. */
  readonly drops: string;
  /** Globs for the files that hold ids, beyond its configs, and the keys that name more such files. */
  readonly files: OneOrMany;
  readonly fileKeys: readonly string[];
  /** In those files, an id is an item of a list or the value of one of these keys. */
  readonly keys: readonly string[];
  /** The key whose value is a folder of documents. */
  readonly folderKey: string;
}

/** Components that templates use by tag, without an import. */
export interface Components extends Files {
  /** Whether the names of the folders go before that of the file, and the key that says so. */
  readonly pathPrefix: { readonly key: string; readonly default: boolean };
  /** The key that holds a word to go before every tag. */
  readonly prefixKey?: string;
  /** Words that may go before a tag, such as `Lazy`. */
  readonly variants?: readonly string[];
}
