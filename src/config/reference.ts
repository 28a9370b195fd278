// The kinds and presets as data, for `explain`, `list` and the generated rule reference.
import type { Document } from "../support/documents/place.ts";
import { describeKeys, type KeyDescription } from "../support/documents/schemas.ts";
import type { Kind } from "../kind/kind.ts";
import { families, kindAliases, kindNames, loadKind } from "../rules/registry.ts";
import { idOf, type Loading, startLoading } from "./layer.ts";
import { presetNames, readPreset } from "./presets.ts";
import { directRoute, parseSource, readLayer } from "./read-layer.ts";
import { fieldAliases, printedNames } from "./spelling.ts";
import type { Example } from "../kind/example.ts";

export interface KindReference {
  name: string;
  aliases: string[];
  family: string;
  summary: string;
  core: boolean;
  why?: string;
  peer?: Kind["peer"];
  description?: string;
  paths: Kind["paths"];
  options: KeyDescription[];
  /** For each other name of an option or a common field, what it stands for. */
  option_aliases: Record<string, string>;
  /** For each name that is accepted but not printed, the name that espalier prints and documents. */
  printed_names: Record<string, string>;
  fixes: { operation: string; arguments: KeyDescription[] }[];
  examples: readonly Example[];
}

export interface PresetReference {
  name: string;
  /** What `extends` calls it. */
  address: string;
  description?: string;
  diagram?: string;
  vars: Record<string, string>;
  rules: Record<string, unknown>[];
}

export async function describeKind(nameOrAlias: string): Promise<KindReference | undefined> {
  const kind = await loadKind(nameOrAlias);
  if (!kind) return undefined;
  const name = kindAliases[nameOrAlias] ?? nameOrAlias;
  return {
    name,
    aliases: Object.keys(kindAliases).filter((alias) => kindAliases[alias] === name),
    family: Object.entries(families).find(([, kinds]) => Object.hasOwn(kinds, name))![0],
    summary: kind.summary,
    core: kind.core === true,
    why: kind.why,
    peer: kind.peer,
    description: kind.description,
    paths: kind.paths,
    options: describeKeys(kind.options),
    option_aliases: Object.fromEntries(fieldAliases(kind)),
    printed_names: Object.fromEntries(printedNames(kind)),
    fixes: Object.entries(kind.fixes ?? {}).map(([operation, entries]) => ({
      operation,
      arguments: describeKeys(entries),
    })),
    examples: kind.examples,
  };
}

export async function describeKinds(): Promise<KindReference[]> {
  return (await Promise.all(kindNames().map(describeKind))).filter((kind) => kind !== undefined);
}

export async function describePreset(name: string): Promise<PresetReference | undefined> {
  if (!presetNames().includes(name)) return undefined;
  return {
    name,
    address: `espalier:${name}`,
    ...(await contentsOf(await readPreset(name), startLoading("", true))),
  };
}

/** A preset in a package or a file. Undefined if there is none. */
export async function describePublished(
  name: string,
  root: string,
  untrusted: boolean,
): Promise<PresetReference | undefined> {
  const { findPublished } = await import("./published-presets.ts");
  const loading = startLoading(root, untrusted);
  const found = await findPublished(name, loading);
  return found && { name, address: name, ...(await contentsOf(found.document, loading)) };
}

async function contentsOf(
  document: Document,
  loading: Loading,
): Promise<Omit<PresetReference, "name" | "address">> {
  const source = parseSource(document);
  const { vars, rules } = await readLayer(source, { ...directRoute, extended: true }, loading);
  const { description, diagram } = source.config;
  return {
    description,
    diagram,
    vars,
    rules: rules.map((rule) => ({ id: idOf(rule), ...rule.fields })),
  };
}
