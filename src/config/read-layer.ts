import { dialectOf, NATIVE_DIALECT } from "../compat/alint/dialect.ts";
import { type Document, Place } from "../support/documents/place.ts";
import { validate } from "../support/documents/validate.ts";
import { isRecord } from "../support/collections.ts";
import { unsupportedRuleset } from "../compat/alint/unsupported.ts";
import { readDeclarations } from "./declarations.ts";
import { withEnvValues } from "./env-values.ts";
import {
  writtenRule,
  emptyLayer,
  type WrittenRule,
  joinLayers,
  type Layer,
  type Loading,
  mergeEntries,
  mergeLayers,
  noticeAt,
  type Origin,
} from "./layer.ts";
import { type ConfigFile, configSchema, OWN_KEYS, SETTINGS } from "./schema.ts";
import { refuseCode } from "./trust.ts";
import { fillVars, resolveVars } from "./vars.ts";

/** How a file was reached. Its `vars` win over the file's own. */
export interface Route extends Omit<Origin, "place"> {
  /** The files that led here by `extends`. */
  chain: readonly string[];
}

export const directRoute: Route = {
  extended: false,
  inherited: false,
  dialect: NATIVE_DIALECT,
  vars: {},
  chain: [],
};

export interface Source {
  place: Place;
  config: ConfigFile;
}

/** For the user's own files, which may use environment variables. Published configs may not. */
export function parseLocalSource(document: Document, { untrusted }: Loading): Source {
  const { refusesMisspeltNamespaces } = dialectOf(document.file);
  return parseSource(withEnvValues(document, { untrusted, refusesMisspeltNamespaces }));
}

export function parseSource(document: Document): Source {
  const place = new Place(document);
  if (document.data === null || document.data === undefined) {
    throw place.error(
      "the config is empty",
      "Add `rules` or `extends`. A JavaScript or TypeScript config must be the default export.",
    );
  }
  if (!isRecord(document.data)) throw place.error("a config must be a map with `rules` or `extends`");
  if (document.repeatedKey) throw place.at(...document.repeatedKey).error("this key is written twice");
  return { place, config: validate(configSchema, document.data, place) };
}

/** Reads the configs in a file's `extends`, and merges the file itself on top. */
export async function readLayer(source: Source, route: Route, loading: Loading): Promise<Layer> {
  const { place, config } = source;
  const base = await readBases(source, route, loading);
  const declared = Object.keys(config.vars);
  const written = { ...config.vars, ...route.vars };
  const { fillsVars, mergesRepeatedIds } = route.dialect;
  const vars = fillsVars ? resolveVars(written, base.vars) : written;
  const filled = fillsVars ? vars : {};

  const entriesOf = (key: "rules" | "templates"): WrittenRule[] => {
    const entries = config[key].map((fields, i) => {
      const origin = { ...route, place: place.at(key, i), vars: filled };
      return writtenRule(key === "rules" ? fillVars(fields, origin.vars) : fields, origin);
    });
    if (mergesRepeatedIds && config.extends.length > 0) {
      return entries.reduce<WrittenRule[]>((merged, entry) => mergeEntries(merged, [entry]), []);
    }
    refuseRepeatedIds(config[key], place.at(key));
    return entries;
  };
  refuseRepeatedIds(config.facts, place.at("facts"));
  if (route.extended || loading.untrusted) await refuseCode(source, route.extended);

  const ownKey = route.extended ? OWN_KEYS.find((key) => config[key] !== undefined) : undefined;
  if (ownKey) throw place.at(ownKey).error("an extended config cannot have this key");
  if (loading.untrusted && config.allow_out_of_root)
    throw place.at("allow_out_of_root").error("--untrusted forbids reading outside the root");

  const settings = SETTINGS.map((key) => [key, config[key]] as const);
  return mergeLayers(base, {
    rules: entriesOf("rules"),
    templates: entriesOf("templates"),
    facts: config.facts,
    vars: Object.fromEntries(declared.map((name) => [name, vars[name]!])),
    declared: await readDeclarations(config, place),
    ignore: fillVars(config.ignore, filled),
    settings: Object.fromEntries(settings.filter(([, value]) => value !== undefined)),
  });
}

async function readBases({ place, config }: Source, route: Route, loading: Loading): Promise<Layer> {
  let base = emptyLayer();
  if (config.extends.length === 0) return base;
  const { openExtension, filterExtension } = await import("./extends.ts");
  const chain = [...route.chain, place.document.file];
  const vars = resolveVars({ ...config.vars, ...route.vars }, {});
  const seen = new Set<string>();
  for (const [i, item] of config.extends.entries()) {
    const extension = typeof item === "string" ? { url: item } : item;
    const at = place.at("extends", i);
    const skipped = unsupportedRuleset(extension.url);
    if (skipped) {
      noticeAt(at, `\`${extension.url}\` is skipped, since espalier does not have that ruleset`, loading);
      loading.skippedIds.push(skipped.idPrefix);
      continue;
    }
    const { document, published } = await openExtension(extension.url, at, chain, loading);
    const onward: Route = {
      extended: true,
      inherited: route.inherited || published,
      address: route.address ?? (published ? extension.url : undefined),
      dialect: dialectOf(document.file, published ? NATIVE_DIALECT : route.dialect),
      vars: { ...vars, ...fillVars(extension.vars, vars) },
      chain,
    };
    const source = onward.inherited ? parseSource(document) : parseLocalSource(document, loading);
    const layer = filterExtension(await readLayer(source, onward, loading), extension, at);
    // A preset that is extended again with other vars is meant for a second folder, so both sets of rules are
    // kept.
    base = extension.vars && seen.has(extension.url) ? joinLayers(base, layer) : mergeLayers(base, layer);
    seen.add(extension.url);
  }
  return base;
}

function refuseRepeatedIds(items: readonly { id?: unknown }[], place: Place): void {
  const seen = new Set<unknown>();
  for (const [i, { id }] of items.entries()) {
    if (id === undefined) continue;
    if (seen.has(id))
      throw place.at(i, "id").error(`\`${id as string}\` is already the id of an earlier entry`);
    seen.add(id);
  }
}
