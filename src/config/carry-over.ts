// Converts the rules of configs that stay in use after `init`, such as ESLint's, so that the new config
// includes them.
import { Document } from "yaml";
import type { Declarations } from "../model/project/declarations.ts";
import type { Project } from "../model/project/project.ts";
import { shownPath } from "../support/documents/shown-path.ts";
import { LINE_WIDTH, printYaml } from "../support/documents/write.ts";
import { UserError } from "../support/errors.ts";
import { configsIn } from "./discover.ts";
import { type Translated, translateTogether } from "./foreign.ts";
import { startLoading } from "./layer.ts";
import { loadConfig } from "./load.ts";
import { confinedToCheckout } from "./trust.ts";
import { addTranslations } from "./write-translations.ts";

export interface CarriedRules {
  rules: Record<string, unknown>[];
  /** The same rules, as the items of a YAML list under `rules`. */
  text: string;
  /** The top-level keys that control how imports resolve. `declared` has the same settings as data. */
  settingsText: string;
  declared: Declarations | undefined;
  /** The configs that the rules come from. */
  sources: string[];
}

/** A config that cannot be read adds a notice to the project, and no rules. */
export async function carryOver(project: Project, untrusted: boolean): Promise<CarriedRules> {
  const { root } = project;
  const loading = startLoading(root, untrusted, () => project);
  const pathOf = (file: string): string => shownPath(file, root);
  const translations: Translated[] = [];
  for (const config of configsIn(root).foreign.filter(({ isSecondary }) => isSecondary)) {
    try {
      translations.push(
        ...(await confinedToCheckout({ cwd: root, untrusted }, () =>
          translateTogether([config], undefined, loading),
        )),
      );
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      project.notice({
        path: pathOf(config.file),
        message: `the rules of this config are not carried over: ${error.problem}`,
      });
    }
  }
  for (const notice of loading.notices) project.notice(notice);
  const resolution = new Document({});
  const withoutRules = translations.map((each) => ({
    ...each,
    config: { aliases: each.config.aliases, tsconfigs: each.config.tsconfigs, rules: [] },
  }));
  await addTranslations(resolution, withoutRules, pathOf);
  const settings = resolution.toJS() as object;
  const hasSettings = Object.keys(settings).length > 0;
  const document = new Document({});
  await addTranslations(
    document,
    translations.map((each) => ({ ...each, config: { rules: each.config.rules } })),
    pathOf,
    true,
  );
  return {
    rules: translations.flatMap(({ config }) => config.rules),
    text: translations.length > 0 ? printYaml(document, LINE_WIDTH).replace(/^rules:\n/, "") : "",
    settingsText: hasSettings ? printYaml(resolution) : "",
    declared: hasSettings ? (await loadConfig({ cwd: root, config: settings })).declared : undefined,
    sources: translations.map(({ file }) => pathOf(file)),
  };
}
