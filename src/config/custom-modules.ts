import { join, resolve } from "node:path";
import { resolveModule, runModule } from "../support/documents/module.ts";
import { Place } from "../support/documents/place.ts";
import { isFile, readText } from "../support/documents/read.ts";
import { isRecord } from "../support/collections.ts";
import { toSlashes } from "../support/paths.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { writtenRule, type WrittenRule, WrittenRulePlace, type Loading, overridden } from "./layer.ts";

/** Merges a `kind: custom` rule from the config over the definition that its `module` exports. */
export async function withDefinition(
  entry: WrittenRule,
  module: string,
  loading: Loading,
): Promise<WrittenRule> {
  const place = new WrittenRulePlace(entry);
  const local = resolve(loading.root, toSlashes(module));
  const file = isFile(local) ? local : await resolveModule(module, join(loading.root, "package.json"));
  if (file === undefined)
    throw place.at("module").error(`\`${module}\` is neither a file nor an installed package`);
  loading.files.add(file);

  const exports = await runModule(file, readText(file));
  const name = typeof entry.fields.export === "string" ? entry.fields.export : "default";
  // A CommonJS module may be the rule itself.
  const definition = name === "default" && isRule(exports) ? exports : exports[name];
  if (!isRule(definition)) {
    const names = Object.keys(exports).filter((other) => isRule(exports[other]));
    const help = suggestSpelling(name, names) ?? "Write `export default defineRule({ id, check })`.";
    throw place.at("export").error(`\`${module}\` does not export a rule as \`${name}\``, help);
  }
  const merged = overridden(writtenRule(definition, { ...entry.origin, place: Place.named(file) }), entry);
  if (isRecord(definition.options) && isRecord(entry.fields.options)) {
    merged.fields.options = { ...definition.options, ...entry.fields.options };
  }
  return merged;
}

function isRule(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && typeof value.check === "function";
}
