import { isAbsolute } from "node:path";
import type { Dialect } from "../compat/alint/dialect.ts";
import { shownPath } from "../support/documents/shown-path.ts";
import { type KeyPath, Place } from "../support/documents/place.ts";
import type { KnownFinding } from "../kind/known-finding.ts";
import type { Declarations } from "../model/project/declarations.ts";
import type { Notice } from "../model/project/notice.ts";
import { Project } from "../model/project/project.ts";
import { groupBy, isRecord, toList } from "../support/collections.ts";
import type { ProjectOpener } from "./config.ts";
import { mergeDeclarations } from "./declarations.ts";
import type { ConfigFile, Fact, SETTINGS } from "./schema.ts";

/** What all the files of one config share while they load. */
export interface Loading {
  root: string;
  untrusted: boolean;
  files: Set<string>;
  notices: Notice[];
  known: KnownFinding[];
  /** The id prefix of each ruleset that was skipped. */
  skippedIds: string[];
  /** For nested configs and translators, which look at the tree. */
  openProject: ProjectOpener;
}

export function startLoading(
  root: string,
  untrusted: boolean,
  openProject: ProjectOpener = (folder, walk) => new Project(folder, walk),
): Loading {
  return { root, untrusted, files: new Set(), notices: [], known: [], skippedIds: [], openProject };
}

export function noticeAt({ location: { file, line } }: Place, message: string, loading: Loading): void {
  loading.notices.push(
    isAbsolute(file)
      ? { path: shownPath(file, loading.root), line, message }
      : { message: `${file}: ${message}` },
  );
}

/** Where a rule was written. */
export interface Origin {
  place: Place;
  /** It came through `extends`, so it may not run code. */
  extended: boolean;
  /** It came from a preset. */
  inherited: boolean;
  /**
   * The address of the preset that the user chose, if the rule came from that preset or one that it extends.
   */
  address?: string;
  dialect: Dialect;
  vars: Readonly<Record<string, string>>;
}

/** A rule or template that may have been put together from several files. */
export interface WrittenRule {
  fields: Record<string, unknown>;
  /** The last place where the rule is written. */
  origin: Origin;
  /** In the order in which the fields were last written. */
  fieldOrigins: Record<string, Origin>;
}

/** One file with everything that it extends. */
export interface Layer {
  rules: WrittenRule[];
  templates: WrittenRule[];
  facts: Fact[];
  vars: Record<string, string>;
  ignore: string[];
  declared: Declarations;
  /** Only the settings that were written, without defaults. */
  settings: Pick<ConfigFile, (typeof SETTINGS)[number]>;
}

export const emptyLayer = (): Layer => ({
  rules: [],
  templates: [],
  facts: [],
  vars: {},
  ignore: [],
  declared: {},
  settings: {},
});

export function writtenRule(fields: Record<string, unknown>, origin: Origin): WrittenRule {
  return {
    fields,
    origin,
    fieldOrigins: Object.fromEntries(Object.keys(fields).map((key) => [key, origin])),
  };
}

export function idOf({ fields }: Pick<WrittenRule, "fields">): string {
  return String(fields.id ?? fields.kind ?? fields.extends_template);
}

/** Any way of writing `paths`, as a list in which exclusions start with `!`. */
export function pathsAsList(paths: unknown): unknown[] {
  if (!isRecord(paths)) return toList(paths);
  return [...toList(paths.include), ...toList(paths.exclude).map((glob) => `!${String(glob)}`)];
}

export function overridden(base: WrittenRule, override: WrittenRule): WrittenRule {
  const kept = Object.entries(base.fieldOrigins).filter(
    ([key]) => !Object.hasOwn(override.fieldOrigins, key),
  );
  return {
    fields: { ...base.fields, ...override.fields },
    origin: override.origin,
    fieldOrigins: { ...Object.fromEntries(kept), ...override.fieldOrigins },
  };
}

export function mergeLayers(base: Layer, over: Layer): Layer {
  return {
    rules: mergeEntries(base.rules, over.rules),
    templates: mergeEntries(base.templates, over.templates),
    facts: [...new Map([...base.facts, ...over.facts].map((fact) => [fact.id, fact])).values()],
    vars: { ...base.vars, ...over.vars },
    ignore: [...base.ignore, ...over.ignore],
    declared: mergeDeclarations(base.declared, over.declared),
    settings: { ...base.settings, ...over.settings },
  };
}

/** Like `mergeLayers`, but keeps all the rules of both layers, even those with the same id. */
export function joinLayers(first: Layer, second: Layer): Layer {
  return { ...mergeLayers(first, { ...second, rules: [] }), rules: [...first.rules, ...second.rules] };
}

/** An entry overrides earlier entries with the same id, field by field. An entry with a new id is added. */
export function mergeEntries(base: readonly WrittenRule[], over: readonly WrittenRule[]): WrittenRule[] {
  const merged = [...base];
  const positions = groupBy(base.keys(), (position) => idOf(base[position]!));
  for (const entry of over) {
    const targets = canOverride(entry) ? positions.get(idOf(entry)) : undefined;
    if (!targets) merged.push(entry);
    for (const position of targets ?? []) merged[position] = overridden(merged[position]!, entry);
  }
  return merged;
}

/** A rule without an id is added as a new rule, unless it has only `kind` and `level`. */
function canOverride({ fields }: WrittenRule): boolean {
  return fields.id !== undefined || Object.keys(fields).every((key) => key === "kind" || key === "level");
}

/** The location of a merged rule. Each field points to the file that last set it. */
export class WrittenRulePlace extends Place {
  readonly #fieldOrigins: WrittenRule["fieldOrigins"];

  constructor({ origin, fieldOrigins }: WrittenRule) {
    super(origin.place.document, origin.place.key);
    this.#fieldOrigins = fieldOrigins;
  }

  override at(...key: KeyPath): Place {
    const [field] = key;
    if (field === undefined) return this;
    return Object.hasOwn(this.#fieldOrigins, field)
      ? this.#fieldOrigins[field]!.place.at(...key)
      : super.at(...key);
  }
}
