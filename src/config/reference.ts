// The kinds and presets as data, for `explain`, `list` and the generated rule reference.
import { describeKeys, type KeyDescription } from "../documents/schemas.ts";
import type { Example, Kind } from "../rules/kind.ts";
import { families, kindAliases, loadKind } from "../rules/registry.ts";
import { idOf, startLoading } from "./layer.ts";
import { presetNames, readPreset } from "./presets.ts";
import { directRoute, parseSource, readLayer } from "./read-layer.ts";

export interface KindReference {
  name: string;
  aliases: string[];
  family: string;
  summary: string;
  description?: string;
  paths: Kind["paths"];
  options: KeyDescription[];
  fixes: { operation: string; arguments: KeyDescription[] }[];
  examples: readonly Example[];
}

export interface PresetReference {
  name: string;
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
    description: kind.description,
    paths: kind.paths,
    options: describeKeys(kind.options),
    fixes: Object.entries(kind.fixes ?? {}).map(([operation, entries]) => ({
      operation,
      arguments: describeKeys(entries),
    })),
    examples: kind.examples,
  };
}

export async function describePreset(name: string): Promise<PresetReference | undefined> {
  if (!presetNames().includes(name)) return undefined;
  const source = parseSource(await readPreset(name));
  const { vars, rules } = await readLayer(source, directRoute, startLoading("", true));
  const { description, diagram } = source.config;
  return {
    name,
    description,
    diagram,
    vars,
    rules: rules.map((rule) => ({ id: idOf(rule), ...rule.fields })),
  };
}
