import * as v from "valibot";
import type { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { Translator } from "../translator.ts";
import { unknownKeys } from "../unknown-keys.ts";
import { unwrapped } from "../unwrapped.ts";
import { forbidden, protectedModules } from "./bans.ts";
import type { ContractType, NativeRule } from "./contract.ts";
import { acyclicSiblings } from "./cycles.ts";
import { independence, layers } from "./layers.ts";
import { Modules } from "./modules.ts";
import { readSections, type Section } from "./read.ts";
import { commonSchema, headingSchema, settingsSchema } from "./schema.ts";

const TYPES = new Map<string, ContractType>([
  ["forbidden", forbidden],
  ["protected", protectedModules],
  ["layers", layers],
  ["independence", independence],
  ["acyclic_siblings", acyclicSiblings],
]);

const LEVELS = { error: "error", warn: "warning", none: "off" };

/** Matches no file. It is used for a pattern that matches no module. */
const NO_FILE = "regex:^$";

interface Setting {
  settings: v.InferOutput<typeof settingsSchema>;
  modules: Modules;
  leftOut: string[];
}

export default {
  async translate({ file, root, project }) {
    const sections = await readSections(file);
    const { data, place } = sections.settings;
    const settings = validate(settingsSchema, data, place);
    const leftOut = unknownKeys(settingsSchema, data, place);
    const key = settings.root_packages ? "root_packages" : "root_package";
    if (!settings[key]?.length) throw place.error("`root_package` or `root_packages` is missing");
    const modules = new Modules(project, pathFrom(root, file), settings[key], place.at(key));
    const translated = sections.contracts.flatMap((contract) =>
      rulesOf(contract, { settings, modules, leftOut }).map((rule) => ({ rule, origin: contract.place })),
    );
    return {
      config: { rules: translated.map(({ rule }) => rule) },
      leftOut,
      locate([, index, ...inner]) {
        const origin = translated[Number(index)]?.origin;
        return origin?.document.locate([...origin.key, ...inner]);
      },
    };
  },
} satisfies Translator;

function rulesOf({ data, place }: Section, { settings, modules, leftOut }: Setting): NativeRule[] {
  const { id, name, type } = validate(headingSchema, data, place);
  if (settings.contract_types.some((line) => line.split(":")[0]!.trim() === type)) {
    leftOut.push(
      `the contract \`${name}\` is not checked: its type \`${type}\` is Python code, which espalier never runs`,
    );
    return [];
  }
  const common = validate(commonSchema, data, place);
  const rules = typeNamed(
    type,
    place,
  )({
    place,
    modules,
    includesExternalPackages: settings.include_external_packages,
    graph: { leaves: unwrapped(modules.sources.map((glob) => `!${glob}`)) },
    read(schema) {
      const options = validate(schema, data, place);
      leftOut.push(...unknownKeys(v.object({ ...commonSchema.entries, ...schema.entries }), data, place));
      return options;
    },
  });
  if (rules.length === 0) leftOut.push(`the contract \`${name}\` checks nothing, since it names no module`);
  const ignored = common.ignore_imports.map((expression) => ignoredImport(expression, modules));
  return rules.map(({ kind, ...options }, index) => {
    // If a contract becomes several rules, one of them is enough to report an unused entry.
    const level = index === 0 ? LEVELS[common.unmatched_ignore_imports_alerting] : "off";
    return {
      id: id || idFrom(name) || type,
      kind,
      paths: unwrapped(modules.sources),
      ...options,
      ...(kind === "no_cycles" && { type_imports: "count", dynamic_imports: "count" }),
      ...(settings.exclude_type_checking_imports && { type_imports: "ignore" }),
      ...(ignored.length > 0 && { ignore_imports: ignored, unused_ignores: level }),
    };
  });
}

function typeNamed(name: string, place: Place): ContractType {
  const type = TYPES.get(name);
  if (type) return type;
  throw place
    .at("type")
    .error(`\`${name}\` is not a type of contract`, suggestSpelling(name, [...TYPES.keys()]));
}

function ignoredImport(expression: string, modules: Modules): object {
  const [importer = "", imported = ""] = expression.split("->").map((side) => side.trim());
  const from = modules.fileGlobs([importer], "module");
  return {
    name: `${importer} -> ${imported}`,
    from: from.length > 0 ? unwrapped(from) : NO_FILE,
    to: unwrapped(modules.targets([imported], "module")),
  };
}

function idFrom(name: string): string {
  return (
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).join("-");
}
