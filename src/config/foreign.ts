import type { NativeConfig } from "../compat/translator.ts";
import type { ForeignConfig } from "../compat/translators.ts";
import type { Document } from "../support/documents/place.ts";
import { isModule } from "../support/documents/read.ts";
import { shownPath } from "../support/documents/shown-path.ts";
import { UserError } from "../support/errors.ts";
import { loadKind } from "../rules/registry.ts";
import { judgingEveryName } from "../compat/dictated-names.ts";
import { type Layer, type Loading, pathsAsList } from "./layer.ts";

/** Another tool's config, translated to an espalier config. */
export interface Translated {
  tool: string;
  file: string;
  config: NativeConfig;
  notes: string[];
  isAbsent?: boolean;
  locate?: Document["locate"];
}

/** A config's settings for the file walk. All rules share one walk. */
interface WalkSettings {
  ignore?: string[];
  respect_gitignore?: boolean;
}

/**
 * Translates configs that run together, possibly with an alint config. The results have unique rule ids and the
 * same `respect_gitignore`. Where possible, one config's `ignore` does not hide files from another.
 *
 * `isRun` is true when the rules will be checked now, and false when they will be written to a config.
 */
export async function translateTogether(
  configs: readonly ForeignConfig[],
  beside: Layer | undefined,
  loading: Loading,
  isRun = false,
): Promise<Translated[]> {
  const translations: Translated[] = [];
  const hasPrimary = beside !== undefined || configs.some(({ isSecondary }) => !isSecondary);
  for (const config of configs) {
    if (config.isSecondary && hasPrimary && loading.untrusted && isModule(config.file)) {
      noticeAt(
        config.file,
        "the rules of this config are not checked, because it is code, which --untrusted forbids",
        loading,
      );
      continue;
    }
    const onlyWarns =
      isRun && config.onlyWarnsBesideOthers && (beside !== undefined || translations.length > 0);
    const translation = await (onlyWarns ? translateAsWarnings : translate)(config, loading);
    if (translation && !translation.isAbsent) translations.push(translation);
  }
  const walks: WalkSettings[] = translations.map(({ config }) => config);
  if (beside) walks.push({ ignore: beside.ignore, ...beside.settings });
  if (beside?.ignore.length && translations.length > 0) {
    loading.notices.push({ message: "alint's `ignore` now applies to the other tools' rules too" });
  }
  const takenIds = new Set(beside?.rules.map(({ fields }) => fields.id));
  const results: Translated[] = [];
  for (const translation of translations) {
    const config = await confineWalk(translation, walks, loading);
    results.push({ ...translation, config: { ...config, rules: withFreeIds(config.rules, takenIds) } });
  }
  return results;
}

/**
 * Translates another tool's config that is named in `extends`. It may not load code or change the file walk.
 */
export async function translateExtended(foreign: ForeignConfig, loading: Loading): Promise<Document> {
  const translation = await translate(foreign, { ...loading, untrusted: true });
  const config = await confineWalk(translation, [{}], loading);
  return documentOf({ ...translation, config: { ...config, rules: withFreeIds(config.rules, new Set()) } });
}

export function documentOf({ file, config, locate }: Translated): Document {
  return { file, data: config, locate: locate ?? (() => undefined) };
}

/** A mistake in the config gives a notice, and no rules. */
async function translateAsWarnings(
  foreign: ForeignConfig,
  loading: Loading,
): Promise<Translated | undefined> {
  try {
    const translation = await translate(foreign, loading);
    const rules = translation.config.rules.map((rule) => ({ ...rule, level: "warning" }));
    const message =
      "the rules of this config are only warnings, because another tool's config is also in use. `espalier migrate` makes them errors";
    if (rules.length > 0) noticeAt(foreign.file, message, loading);
    return { ...translation, config: { ...translation.config, rules } };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    noticeAt(foreign.file, `the rules of this config are not checked: ${error.problem}`, loading);
    return undefined;
  }
}

async function translate(foreign: ForeignConfig, loading: Loading): Promise<Translated> {
  const { tool, file } = foreign;
  const { root, untrusted } = loading;
  const { default: translator } = await foreign.load();
  const project = loading.openProject(root, { ignore: [], respectGitignore: true });
  const translation = await translator.translate({ file, root, project, untrusted });
  for (const read of [file, ...(translation.files ?? [])]) loading.files.add(read);
  loading.known.push(...(translation.known ?? []));
  for (const message of translation.leftOut ?? []) noticeAt(file, message, loading);
  const rules = await Promise.all(translation.config.rules.map(judgingEveryName));
  return {
    tool,
    file,
    config: { ...translation.config, rules },
    notes: translation.notes ?? [],
    isAbsent: translation.isAbsent,
    locate: translation.locate,
  };
}

function noticeAt(file: string, message: string, { root, notices }: Loading): void {
  notices.push({ path: shownPath(file, root), message });
}

/**
 * Moves the `ignore` patterns that the other configs do not have into the `paths` of this config's own rules.
 */
async function confineWalk(
  { file, config }: Translated,
  walks: readonly WalkSettings[],
  loading: Loading,
): Promise<NativeConfig> {
  const confined = { ...config };
  if (config.respect_gitignore === false && walks.some((walk) => walk.respect_gitignore !== false)) {
    delete confined.respect_gitignore;
    noticeAt(
      file,
      "the rules of this config skip git-ignored files, because the other configs in use do",
      loading,
    );
  }
  const isShared = (pattern: string): boolean => walks.every(({ ignore }) => ignore?.includes(pattern));
  const own = config.ignore?.filter((pattern) => !isShared(pattern)) ?? [];
  if (own.length === 0) return confined;

  const kinds = await Promise.all(config.rules.map(({ kind }) => loadKind(String(kind))));
  if (config.extends?.length || kinds.some((kind) => kind?.paths === "none")) {
    noticeAt(file, `the rules of the other configs now ignore ${own.join(", ")} too`, loading);
    return confined;
  }
  const exclusions = own.flatMap(globsOfIgnorePattern).map((glob) => `!${glob}`);
  const rules = config.rules.map((rule) => ({ ...rule, paths: [...pathsAsList(rule.paths), ...exclusions] }));
  return { ...confined, ignore: config.ignore?.filter(isShared), rules };
}

function globsOfIgnorePattern(pattern: string): string[] {
  const bare = pattern.replace(/^!|\/$/g, "").replace(/(?<!\\)[{}]/g, "\\$&");
  const glob = bare.includes("/") ? bare.replace(/^\//, "") : `**/${bare}`;
  return glob.endsWith("/**") ? [glob] : [glob, `${glob}/**`];
}

function withFreeIds(rules: NativeConfig["rules"], taken: Set<unknown>): NativeConfig["rules"] {
  return rules.map((rule) => {
    if (typeof rule.id !== "string") return rule;
    let { id } = rule;
    for (let n = 2; taken.has(id); n++) id = `${rule.id}-${n}`;
    taken.add(id);
    return { ...rule, id };
  });
}
