import type { Project } from "../../model/project/project.ts";
import type { Place } from "../../support/documents/place.ts";
import type { Globs } from "./scopes.ts";

export interface RuleRequest {
  /** Undefined if the config gives the rule no options. */
  options: unknown;
  /** The location of the options in the config. */
  place: Place;
  settings: Record<string, unknown>;
  settingsPlace: Place;
  project: Project;
  /** The folder in which ESLint is run, relative to the root. */
  cwd: string;
  /** The translator adds a sentence for each setting that it cannot translate. */
  leftOut: string[];
  /** The translator adds the absolute path of each file that it reads. */
  files: string[];
  /** The translator adds the aliases that only the options define, in the format of a tsconfig's `paths`. */
  aliases: Record<string, string[]>;
  /** The translator adds any tsconfig that has a custom name. */
  tsconfigs?: Record<string, string>;
}

/** A native rule's kind and options. */
export interface RuleBody extends Record<string, unknown> {
  kind: string;
  /** The suffix of the id, if one ESLint rule becomes several rules. */
  part?: string;
  /** This field and the next one narrow the files that ESLint runs the rule on. */
  within?: Globs[];
  outside?: Globs[];
}

/** Converts the options of one ESLint rule to native rules. Throws `Unsupported` if there is no equivalent. */
export type RuleTranslator = (request: RuleRequest) => RuleBody[] | Promise<RuleBody[]>;
