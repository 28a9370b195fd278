import { dirname, resolve } from "node:path";
import type * as v from "valibot";
import { type Document, Place } from "../../support/documents/place.ts";
import { isFile, isModule, readDocument, readText } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { presetNamed } from "./presets.ts";
import { configSchema, type CruiserRule } from "./schema.ts";

export type CruiserConfig = v.InferOutput<typeof configSchema>;

interface Reading {
  untrusted: boolean | undefined;
  /** Each file that is read is added to this list. */
  files: string[];
}

/** Reads a config, and merges in all the configs that it extends. */
export async function readConfig(
  file: string,
  reading: Reading,
  children: string[] = [],
): Promise<CruiserConfig> {
  const document = await (isModule(file) ? readDocument(file, reading) : readJson5(file));
  reading.files.push(file);
  const place = new Place(document);
  let config = validate(configSchema, document.data, place);
  for (const [index, name] of config.extends.entries()) {
    const preset = presetNamed(name);
    if (preset) {
      config = merge(config, validate(configSchema, preset, Place.named(name)));
      continue;
    }
    const base = await findBase(name, file);
    if (base === undefined) throw place.at("extends", index).error(`\`${name}\` was not found`);
    if ([file, ...children].includes(base))
      throw place.at("extends", index).error(`\`${name}\` extends itself`);
    config = merge(config, await readConfig(base, reading, [file, ...children]));
  }
  return config;
}

/**
 * Nearly all these files are JSON with comments. That reader is preferred, because it has line numbers and
 * better errors.
 */
async function readJson5(file: string): Promise<Document> {
  try {
    return await readDocument(file, { syntax: "json" });
  } catch (error) {
    const { default: json5 } = await import("json5");
    try {
      return Place.named(file, json5.parse(readText(file))).document;
    } catch {
      throw error;
    }
  }
}

async function findBase(name: string, child: string): Promise<string | undefined> {
  const path = resolve(dirname(child), name);
  const beside = ["", ".js", ".cjs", ".mjs", ".json"].map((extension) => path + extension).find(isFile);
  return beside ?? (await import("../../support/documents/module.ts")).resolveModule(name, child);
}

function merge(child: CruiserConfig, base: CruiserConfig): CruiserConfig {
  return {
    extends: child.extends,
    forbidden: mergeRules(child.forbidden, base.forbidden),
    required: mergeRules(child.required, base.required),
    allowed: mergeRules(child.allowed, base.allowed),
    allowedSeverity: child.allowedSeverity ?? base.allowedSeverity,
    options: { ...base.options, ...child.options },
  };
}

function mergeRules(own: CruiserRule[], inherited: CruiserRule[]): CruiserRule[] {
  const keyOf = (rule: CruiserRule): string => rule.name ?? JSON.stringify(rule);
  const bases = new Map(inherited.map((rule) => [keyOf(rule), rule]));
  const ownKeys = new Set(own.map(keyOf));
  return [
    ...own.map((rule) => ({ ...bases.get(keyOf(rule)), ...rule })),
    ...inherited.filter((rule) => !ownKeys.has(keyOf(rule))),
  ];
}
