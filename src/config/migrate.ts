import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { Document, isMap, isSeq, type YAMLMap } from "yaml";
import { shownPath } from "../support/documents/shown-path.ts";
import { LINE_WIDTH, printYaml } from "../support/documents/write.ts";
import { parseYaml } from "../support/documents/yaml.ts";
import type { KnownFinding } from "../kind/known-finding.ts";
import type { Notice } from "../model/project/notice.ts";
import { buildRule } from "./build-rule.ts";
import { groupBy } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import type { ConfigRequest } from "./config.ts";
import { namedConfig, searchUpward } from "./discover.ts";
import { finishRules } from "./finish.ts";
import { translateTogether } from "./foreign.ts";
import { skipsDictatedNames } from "../compat/dictated-names.ts";
import { isDictatedName } from "../model/languages/javascript/frameworks/dictated-names.ts";
import { type Layer, type Loading, startLoading } from "./layer.ts";
import { confinedToCheckout } from "./trust.ts";
import { readOwnFiles } from "./own-files.ts";
import { presetNameIn, presetNames } from "./presets.ts";
import { migrateAlintConfig } from "../compat/alint/migrate.ts";
import { PLACEHOLDER } from "./vars.ts";
import { addTranslations } from "./write-translations.ts";

const SCHEMA = "node_modules/espalier/schema.json";

export interface Migration {
  /** The absolute path of the new config. */
  file: string;
  text: string;
  /** The configs that it replaces, relative to the root. */
  sources: { tool: string; path: string }[];
  /** What could not be carried over, or changes its meaning. */
  leftOut: Notice[];
  notes: Notice[];
  /** The violations that those tools were told to accept, for the baseline. */
  known: KnownFinding[];
}

/**
 * Converts the other tools' configs to the text of an espalier.yml, or returns undefined if there are none. It
 * writes nothing.
 */
export function planMigration(request: ConfigRequest & { config?: string }): Promise<Migration | undefined> {
  return confinedToCheckout(request, () => migrationOf(request));
}

async function migrationOf(request: ConfigRequest & { config?: string }): Promise<Migration | undefined> {
  const { cwd, config, untrusted = false } = request;
  const { root, alint, foreign } =
    config === undefined ? searchUpward(cwd) : await namedConfig(resolve(cwd, config), cwd);
  if (alint === undefined && foreign.length === 0) return undefined;
  const loading = startLoading(root, untrusted);
  const pathOf = (file: string): string => shownPath(file, root);

  const alintLayer = alint === undefined ? undefined : await readOwnFiles(alint, loading);
  const document = alintLayer ? await fromAlint(alint!, alintLayer, loading) : new Document({ version: 1 });
  const translations = await translateTogether(foreign, alintLayer, loading);
  if (alint === undefined && translations.length === 0) {
    const [reason] = loading.notices;
    if (reason) throw new UserError(`no rule of ${reason.path} can be carried over: ${reason.message}`);
    return undefined;
  }
  await addTranslations(document, translations, pathOf);
  await keepDictatedNames(document, loading);
  const schemaLine = existsSync(join(root, SCHEMA)) ? `# yaml-language-server: $schema=${SCHEMA}\n` : "";
  // If the only source is an alint config, its line breaks are kept.
  const text = schemaLine + printYaml(document, translations.length > 0 ? LINE_WIDTH : 0);

  const file = join(root, "espalier.yml");
  const proof = { ...loading, notices: [] };
  await proveLoadable(file, text, proof);
  const sources = [...(alint === undefined ? [] : [{ tool: "alint", file: alint }]), ...translations];
  return {
    file,
    text,
    known: loading.known,
    sources: sources.map((source) => ({ tool: source.tool, path: pathOf(source.file) })),
    leftOut: distinctMessages([...loading.notices, ...proof.notices]),
    notes: translations.flatMap((source) =>
      source.notes.map((message) => ({ path: pathOf(source.file), message })),
    ),
  };
}

function distinctMessages(notices: readonly Notice[]): Notice[] {
  return [...groupBy(notices, ({ message }) => message).values()].map(([first]) => first!);
}

function fromAlint(file: string, { vars }: Layer, { root, notices }: Loading): Promise<Document> {
  return migrateAlintConfig(file, {
    presetAddress(address) {
      const preset = presetNameIn(address);
      return preset !== undefined && presetNames().includes(preset) ? `espalier:${preset}` : undefined;
    },
    placeholdersIn: (fields) =>
      [...JSON.stringify(fields).matchAll(PLACEHOLDER)].flatMap(([text, name]) =>
        Object.hasOwn(vars, name!) ? text : [],
      ),
    notice: (message) => void notices.push({ path: shownPath(file, root), message }),
  });
}

/**
 * Other tools also check the names that frameworks require. The option that keeps this behaviour is written
 * only if the project has such names.
 */
async function keepDictatedNames(document: Document, { root, openProject }: Loading): Promise<void> {
  const rulesIn = (list: unknown): YAMLMap[] =>
    (isSeq(list) ? list.items.filter(isMap) : []).flatMap((rule) => [rule, ...rulesIn(rule.get("require"))]);
  const project = openProject(root, { ignore: [], respectGitignore: true });
  let hasAny: boolean | undefined;
  for (const rule of rulesIn(document.get("rules"))) {
    if (!(await skipsDictatedNames({ kind: rule.get("kind") }))) continue;
    hasAny ??= [...project.tree.files, ...project.tree.folders].some((path) => isDictatedName(project, path));
    if (hasAny) rule.set("dictated_names", "count");
    else rule.delete("dictated_names");
  }
}

async function proveLoadable(file: string, text: string, loading: Loading): Promise<void> {
  try {
    const layer = await readOwnFiles(file, loading, parseYaml(file, text));
    for (const spec of (await finishRules(layer, loading)).rules) await buildRule(spec);
  } catch (cause) {
    if (!(cause instanceof UserError)) throw cause;
    throw new UserError(`the migrated config would not load: ${cause.problem}`, { help: cause.help, cause });
  }
}
