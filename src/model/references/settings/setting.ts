import type { Project } from "../../project/project.ts";
import type { ConfigString, WrittenString } from "./strings.ts";

/**
 * The syntax of a setting's pattern. `star` has only `*` and `?`, as in a tsconfig or a manifest. `glob` is
 * espalier's own syntax. Other tools (`tool`) and the shell may not understand its escapes.
 */
export type PatternSyntax = "star" | "glob" | "ignore" | "tool" | "shell" | "regex";

/** A path or a pattern in a config. */
export interface PathSetting {
  readonly holder: ConfigString;
  /** The part of the holder's value that is the path, without a `!` or a placeholder before it. */
  readonly path: string;
  readonly offset: number;
  readonly syntax: PatternSyntax;
  /** The folder that the path is relative to. Unset for the folder of the config file. */
  readonly base?: string;
  /**
   * `declared`: the key is known to contain paths, so the value is a path even if its target does not exist.
   * `found`: the value counts as a path because its target exists. `doubtful`: the value may be an ordinary
   * word, so it is never edited.
   */
  readonly certainty: "declared" | "found" | "doubtful";
  /** The path may not point outside its base folder. */
  readonly isConfined?: boolean;
  /** It matches at any depth, like a name in an ignore file. */
  readonly isFloating?: boolean;
  /** As in an import, a folder means its index file. */
  readonly isModule?: boolean;
  /**
   * The name of the list that contains the pattern. Set only if it matters when a file no longer matches the
   * list.
   */
  readonly list?: string;
  /** More characters that are special here, in addition to those of the syntax. */
  readonly reserved?: RegExp;
  /** It lists the packages of a workspace. */
  readonly listsPackages?: boolean;
}

/** One type of config file. */
export interface SettingsFormat {
  /** Tested on the path. */
  readonly files: RegExp;
  read(project: Project, file: string): PathSetting[];
  /** Splits a text into its strings, to check an edit. JSON, YAML, TOML and scripts do not need it. */
  strings?(file: string, text: string): WrittenString[];
  /** More files of this format that one of `files` refers to, such as the file that a tsconfig extends. */
  namedBy?(project: Project, files: readonly string[]): Iterable<string>;
}

type Description = Omit<PathSetting, "holder" | "path" | "offset">;

/** The setting that is the whole of a string, after any `prefix`. */
export function settingIn(holder: ConfigString, description: Description, prefix = /^!?/): PathSetting {
  const offset = prefix.exec(holder.value)?.[0].length ?? 0;
  const { list } = description;
  const isNegated = holder.value.startsWith("!");
  return {
    ...description,
    holder,
    // Knip marks a path for production with a `!` after it.
    path: holder.value.slice(offset).replace(/!$/, ""),
    offset,
    ...(isNegated && { list: list && `!${list}`, listsPackages: false }),
  };
}
