import type { Project } from "../../project/project.ts";
import type { ConfigString, WrittenString } from "./strings.ts";

/**
 * How a setting's path is read. A tsconfig's and a manifest's patterns have only `star`s. `glob` has our
 * escapes, which other tools' globs and the shell may not share.
 */
export type PatternSyntax = "star" | "glob" | "ignore" | "tool" | "shell" | "regex";

/** A path or a pattern in a config. */
export interface Setting {
  readonly holder: ConfigString;
  /** The part of the holder's value that is the path, without a `!` or a placeholder before it. */
  readonly path: string;
  readonly offset: number;
  readonly syntax: PatternSyntax;
  /** The folder that it starts from, unless that is wherever its file is. */
  readonly base?: string;
  /**
   * `declared`: its key holds paths, so it counts even if nothing is there. `found`: it counts because it names
   * something. `doubtful`: it may be a mere word, and is never edited.
   */
  readonly certainty: "declared" | "found" | "doubtful";
  /** It cannot lead out of its base. */
  readonly isConfined?: boolean;
  /** It matches at any depth, like a name in an ignore file. */
  readonly isFloating?: boolean;
  /** As in an import, a folder stands for its index file. */
  readonly isModule?: boolean;
  /** Names the list that it is in, if a file that drops out of that list is treated differently for it. */
  readonly list?: string;
  /** What has a special meaning in a name here, on top of what its syntax reserves. */
  readonly reserved?: RegExp;
  /** It lists the packages of a workspace. */
  readonly listsPackages?: boolean;
}

/** One sort of config. */
export interface SettingsFormat {
  /** Tested on the path. */
  readonly files: RegExp;
  read(project: Project, file: string): Setting[];
  /** Splits a text into its strings, to check an edit. JSON, YAML, TOML and scripts do not need it. */
  strings?(file: string, text: string): WrittenString[];
  /** The files that have this format whatever their names, because one of `files` names them. */
  namedBy?(project: Project, files: readonly string[]): Iterable<string>;
}

type Description = Omit<Setting, "holder" | "path" | "offset">;

/** The setting that is the whole of a string, after any `prefix`. */
export function settingIn(holder: ConfigString, description: Description, prefix = /^!?/): Setting {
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
