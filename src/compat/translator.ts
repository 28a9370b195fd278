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
  /** Notes that only `migrate` prints. A check does not need them. */
  notes?: string[];
  /** The file contains nothing that we translate, so it is treated as if it did not exist. */
  isAbsent?: boolean;
  /** The violations that the tool has been told to accept. */
  known?: KnownFinding[];
  /** The absolute paths of any other files that were read. */
  files?: string[];
  /** Where a key of `config` comes from in the file, for a finding that is about the config itself. */
  locate?: Document["locate"];
}

export interface TranslationRequest {
  /** The absolute path of the other tool's config. */
  file: string;
  /** The absolute path of the folder that the native rules' paths are relative to. */
  root: string;
  /** For tools that have configs in many folders. The project is lazy, so it costs nothing if it is not used. */
  project: Project;
  /** No code may be loaded or run. */
  untrusted?: boolean;
}

export type PresetRequest = Pick<TranslationRequest, "root" | "untrusted">;

export interface NativePreset extends NativeConfig {
  description?: string;
  diagram?: string;
}

/**
 * Converts one tool's config to a native config. It checks no files, and reports errors at the keys of the
 * tool's config.
 */
export interface Translator {
  translate(request: TranslationRequest): Promise<Translation>;
}

/** The cheap part of a translator, loaded on every run. */
export interface ForeignFormat {
  tool: string;
  /** The absolute path of the tool's config in a folder. `names` are the entries of the folder. */
  find(folder: string, names: ReadonlySet<string>): string | undefined;
  /** Whether a config with an unusual name, given to `--config` or `extends`, belongs to this tool. */
  recognizes?(data: Record<string, unknown>): boolean;
  /** Like `recognizes`, for a config that is code. It tests the text, because the code must not be run to find out. */
  recognizesCode?(text: string): boolean;
  /** Like `recognizes`, for a config that is neither YAML nor JSON. */
  recognizesText?(text: string): boolean;
  /**
   * Projects use this tool together with other tools, and in subfolders. So its config does not end the search
   * for a config, and does not block `init`.
   */
  isSecondary?: boolean;
  /**
   * An earlier release did not read this tool's config. A project that runs espalier on another tool's config
   * must not start to fail, so with such a config these rules only warn, until the project migrates.
   */
  onlyWarnsBesideOthers?: boolean;
  load(): Promise<{ default: Translator }>;
  /** For a tool that has presets: finds a preset by name. Undefined if the name is not a preset of this tool. */
  findPreset?(name: string, request: PresetRequest): Promise<NativePreset | undefined>;
}
