// Imports that a rule treats as if they did not exist, so they also break chains and cycles.
import * as v from "valibot";
import type { JudgedImport } from "../../kind/boundary.ts";
import type { Finding, Level } from "../../kind/finding.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import type { ImportFilter } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { Place } from "../../support/documents/place.ts";
import { shownPath } from "../../support/documents/shown-path.ts";
import { filePattern, PatternIndex } from "../../support/patterns/path-pattern.ts";
import {
  FilePatterns,
  filesSchema,
  targetPatterns,
  targetsSchema,
  type TargetTest,
} from "./pattern-lists.ts";

export const ignoreOptions = {
  ignore_imports: described(
    "Imports that the rule treats as if they did not exist, so no chain or cycle passes through them. Each entry is `{ from, to }`, with " +
      "patterns as in `forbidden_imports`. An entry may have a `name` for messages.",
    v.optional(
      v.array(v.strictObject({ name: v.optional(v.string()), from: filesSchema, to: targetsSchema })),
    ),
  ),
  unused_ignores: described(
    "The level of the finding for an entry of `ignore_imports` that matches no import.",
    v.optional(v.picklist(["error", "warning", "info", "off"]), "warning"),
  ),
};

interface Entry {
  name: string;
  place: Place;
  from: FilePatterns;
  isTarget: TargetTest;
  /** The path segments that every matching importer has. */
  pattern: { literals: readonly string[] };
}

export class IgnoredImports {
  readonly #entries: readonly Entry[];
  /** A large project can list thousands of entries, and only a few of them apply to any one file. */
  readonly #index: PatternIndex<Entry>;
  readonly #byImporter = new Map<string, Entry[]>();
  readonly #level: Level | "off";

  /** Undefined if the rule ignores nothing. */
  static of(options: OptionsOf<typeof ignoreOptions>, place: Place): IgnoredImports | undefined {
    return options.ignore_imports?.length ? new IgnoredImports(options, place) : undefined;
  }

  private constructor(
    { ignore_imports = [], unused_ignores }: OptionsOf<typeof ignoreOptions>,
    place: Place,
  ) {
    this.#level = unused_ignores;
    this.#entries = ignore_imports.map(({ name, from, to }, index) => ({
      name: name ?? `${from.join(", ")} -> ${to.join(", ")}`,
      place: place.at("ignore_imports", index),
      from: new FilePatterns(from),
      isTarget: targetPatterns(to),
      pattern: from.length === 1 && !/^!|:/.test(from[0]!) ? filePattern(from[0]!) : { literals: [] },
    }));
    this.#index = new PatternIndex(this.#entries);
  }

  has(edge: JudgedImport, project: Project): boolean {
    return this.#entriesFor(edge.from).some((entry) => matches(entry, edge, project));
  }

  /** A finding in the config for each entry that matches none of the imports that `counts` accepts. */
  unused({ project, rule }: Context<unknown>, graph: ImportGraph, counts: ImportFilter): Finding[] {
    const level = this.#level;
    if (level === "off") return [];
    const used = new Set(
      graph.files.flatMap((file) =>
        this.#entriesFor(file).filter((entry) =>
          graph.importsOf(file).some((edge) => counts(edge) && matches(entry, edge, project)),
        ),
      ),
    );
    return this.#entries
      .filter((entry) => !used.has(entry))
      .map(({ name, place }) => {
        const { file, line, column } = place.location;
        return {
          path: shownPath(file, project.root),
          line,
          column,
          message: `the ignored import \`${name}\` matches no import`,
          help: "Remove it from `ignore_imports`, or correct it.",
          // A rule that only warns never fails a run.
          level: level === "error" ? rule.level : level,
          keepMessage: true,
          identity: { subject: name },
        };
      });
  }

  #entriesFor(file: string): Entry[] {
    return getOrCreate(this.#byImporter, file, () =>
      this.#index.candidates(file).filter(({ from }) => from.matches(file)),
    );
  }
}

function matches({ from, isTarget }: Entry, edge: JudgedImport, project: Project): boolean {
  const captures = from.capturesOf(edge.from);
  return captures !== undefined && isTarget(edge, project, (name) => captures[name]);
}
