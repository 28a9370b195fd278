import type { KnownFinding } from "../kind/known-finding.ts";
import type { Project } from "../model/project/project.ts";
import type { Document } from "../support/documents/place.ts";

/** A native config as plain data: what `espalier migrate` writes as YAML. */
export interface NativeConfig {
  extends?: unknown[];
  aliases?: Record<string, string[]>;
  tsconfigs?: Record<string, string>;
  ignore?: string[];
  respect_gitignore?: boolean;
  rules: Record<string, unknown>[];
}

export interface Translation {
  config: NativeConfig;
  /** One sentence for each setting that could not be carried over. Shown as notices, and by `migrate`. */
  leftOut?: string[];
  /** What someone who migrates should know, and a direct run need not say. */
  notes?: string[];
  /** The file turned out to hold nothing for us, so it counts as no config. */
  isAbsent?: boolean;
  /** The violations that the tool has been told to accept. */
  known?: KnownFinding[];
  /** The absolute paths of any other files that were read. */
  files?: string[];
  /** Where a key of `config` comes from in the file, for a finding that is about the config itself. */
  locate?: Document["locate"];
}

export interface TranslationRequest {
  /** The foreign config. Absolute. */
  file: string;
  /** The folder that the native rules' paths start from. Absolute. */
  root: string;
  /** For formats that spread over the tree. Lazy: unused, it costs nothing. */
  project: Project;
  /** No code may be loaded or run. */
  untrusted?: boolean;
}

export type PresetRequest = Pick<TranslationRequest, "root" | "untrusted">;

export interface NativePreset extends NativeConfig {
  description?: string;
  diagram?: string;
}

/** Turns one tool's config into ours. It checks nothing itself, and reports a mistake at that file's own key. */
export interface Translator {
  translate(request: TranslationRequest): Promise<Translation>;
}

/** The cheap part of a translator, loaded on every run. */
export interface ForeignFormat {
  tool: string;
  /** The tool's config in a folder, as an absolute path. `names` is what the folder holds. */
  find(folder: string, names: ReadonlySet<string>): string | undefined;
  /** Whether a config under an unusual name, given to `--config` or `extends`, is this tool's. */
  recognizes?(data: Record<string, unknown>): boolean;
  /** The same for a config that is code, by its text: it may not be run to find out. */
  recognizesCode?(text: string): boolean;
  /** The same for a config that is neither YAML nor JSON. */
  recognizesText?(text: string): boolean;
  /**
   * Projects keep this tool beside others and in subfolders. So its config does not end the search for one,
   * and does not stand in the way of `init`.
   */
  isSecondary?: boolean;
  /**
   * An earlier release did not read this tool's config. A project that runs espalier on another tool's config
   * must not start to fail, so beside such a config these rules only warn, until the project migrates.
   */
  onlyWarnsBesideOthers?: boolean;
  load(): Promise<{ default: Translator }>;
  /** For a tool that has presets: one by its name, if it is that tool's. */
  findPreset?(name: string, request: PresetRequest): Promise<NativePreset | undefined>;
}
