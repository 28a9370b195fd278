// oxlint runs ESLint's plugins, from a config that looks like an .eslintrc but merges by other rules.
import { dirname, resolve } from "node:path";
import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { Place } from "../../support/documents/place.ts";
import { isFile } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { NO_OPTIONS } from "./cascade.ts";
import { standsInFor } from "./loading/stand-in.ts";

const list = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.array(item), []);
const rules = v.nullish(mapOf(v.unknown()), {});
const jsPlugins = list(v.union([v.string(), v.object({ name: v.string(), specifier: v.string() })]));

const schema = v.object({
  extends: list(v.unknown()),
  jsPlugins,
  rules,
  settings: v.nullish(mapOf(v.unknown()), {}),
  ignorePatterns: list(v.string()),
  overrides: list(v.object({ files: v.array(v.string()), excludeFiles: list(v.string()), jsPlugins, rules })),
});

type OxlintConfig = v.InferOutput<typeof schema>;

/** Gives the data of a config file. */
type Load = (file: string) => Promise<unknown>;

const ESLINT_LEVELS: Record<string, string | undefined> = { allow: "off", deny: "error" };

/** Converts the config to an equivalent .eslintrc. Also returns the package of each plugin that the config names. */
export async function asEslintrc(file: string, load: Load) {
  const configs = await withExtended(await load(file), file, [file], load);
  // Unlike ESLint, oxlint takes neither of these from a config that is extended.
  const { settings, ignorePatterns } = configs.at(-1)!;
  const overrides = configs.flatMap((config) => config.overrides);
  const named = [...configs, ...overrides]
    .flatMap((config) => config.jsPlugins)
    .filter((plugin) => typeof plugin !== "string");
  return {
    plugins: Object.fromEntries(named.map(({ name, specifier }) => [name, packageNameOf(specifier)])),
    eslintrc: {
      settings,
      ignorePatterns,
      rules: eslintRules(
        configs.flatMap((config) => Object.entries(config.rules)),
        [],
      ),
      // The overrides of an extended config come after the rules of all configs.
      overrides: overrides.map((override) => ({
        files: override.files,
        excludedFiles: override.excludeFiles,
        rules: eslintRules(Object.entries(override.rules), [NO_OPTIONS]),
      })),
    },
  };
}

/** Lists the extended configs first, and the config itself last. `chain` has the files that extend this one. */
async function withExtended(
  data: unknown,
  file: string,
  chain: string[],
  load: Load,
): Promise<OxlintConfig[]> {
  const place = Place.named(file);
  const config = validate(schema, data, place);
  const configs: OxlintConfig[] = [];
  for (const [index, extended] of config.extends.entries()) {
    if (standsInFor(extended) !== undefined) continue;
    if (typeof extended !== "string") {
      configs.push(...(await withExtended(extended, file, chain, load)));
      continue;
    }
    const other = resolve(dirname(file), extended);
    const at = place.at("extends", index);
    if (!isFile(other)) throw at.error(`the config \`${extended}\` does not exist`);
    if (chain.includes(other)) throw at.error(`the config \`${extended}\` extends itself`);
    configs.push(...(await withExtended(await load(other), other, [...chain, other], load)));
  }
  return [...configs, config];
}

/** In oxlint, an entry with only a level removes the rule's earlier options. Such a rule gets `withoutOptions`. */
function eslintRules(entries: [string, unknown][], withoutOptions: unknown[]): Record<string, unknown> {
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const [written, ...options] = [value].flat();
      const level = ESLINT_LEVELS[String(written)] ?? written;
      const isOff = level === "off" || level === 0;
      return [name, [level, ...(options.length > 0 || isOff ? options : withoutOptions)]];
    }),
  );
}
