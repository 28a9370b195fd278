import { statSync } from "node:fs";
import { resolve } from "node:path";
import { rules as grapes } from "../../compat/eslint/grapes.ts";
import { rules as projectStructure } from "../../compat/eslint/project-structure/rules.ts";
import { rules as imports } from "../../compat/eslint/restricted-paths.ts";
import type { RuleTranslator } from "../../compat/eslint/rule-translator.ts";
import { toPathFields } from "../../compat/eslint/scopes.ts";
import { unlessUnsupported } from "../../compat/unsupported.ts";
import { withoutUndefined } from "../../compat/without-undefined.ts";
import { Place } from "../../support/documents/place.ts";
import { readDocument } from "../../support/documents/read.ts";
import type { Notice } from "../../model/project/notice.ts";
import type { Project } from "../../model/project/project.ts";
import { buildRule } from "../../config/build-rule.ts";
import type { RuleSpec } from "../../kind/rule.ts";
import type { InlineRuleName, LintRequest } from "./messages.ts";
import type { Rule } from "../../kind/kind.ts";

type Options = LintRequest["options"];

interface Translated {
  rules: Options[];
  /** Where a mistake is reported. */
  place: Place;
  /** The files that the options pointed to. Absolute. */
  files?: string[];
  leftOut?: string[];
}

type Translate = (options: Options, place: Place, project: Project) => Translated | Promise<Translated>;

/** For the rules that take the same options as a rule of another plugin. */
const like =
  (translate: RuleTranslator): Translate =>
  async ({ configPath, ...inline }, own, project) => {
    const document =
      typeof configPath === "string" ? await readDocument(resolve(project.root, configPath)) : undefined;
    const place = document ? new Place(document) : own;
    const read = { files: document ? [document.file] : [], leftOut: [] as string[], aliases: {} };
    const request = {
      ...read,
      options: document ? document.data : inline,
      place,
      settings: {},
      settingsPlace: own,
      project,
      cwd: "",
    };
    const bodies = await unlessUnsupported(own.document.file, read.leftOut, () => translate(request));
    if (Object.keys(read.aliases).length > 0)
      read.leftOut.push("`pathAliases` is not applied: imports are resolved with your tsconfig");
    const rules = bodies.map(({ within = [], outside = [], ...body }) =>
      withoutUndefined({ ...toPathFields({ within, outside }, []), ...body, part: undefined }),
    );
    return { ...read, rules, place };
  };

const translators: Record<InlineRuleName, Translate> = {
  "no-internal-import": like(grapes["no-internal-import"]),
  "max-tsx-props": like(grapes["max-tsx-props"]),
  "no-restricted-paths": like(imports["no-restricted-paths"]),
  "file-composition": like(projectStructure["file-composition"]),
  "folder-structure": like(projectStructure["folder-structure"]),
  "independent-modules": like(projectStructure["independent-modules"]),

  async "enforce-boundaries"(
    { inlineConfig, configPath = ".stricture/config.json", checkDynamicImports },
    own,
    project,
  ) {
    const { translateStricture } = await import("../../compat/stricture/translate.ts");
    const { root } = project;
    const document = inlineConfig ? undefined : await readDocument(resolve(root, configPath as string));
    const place = document ? new Place(document) : own.at("inlineConfig");
    const request = { root, project, checkDynamicImports: checkDynamicImports !== false };
    const {
      config,
      leftOut,
      files = [],
    } = await translateStricture(document ? document.data : inlineConfig, place, request);
    return { rules: config.rules, place, leftOut, files: document ? [document.file, ...files] : files };
  },
};

export interface InlineRuleSet {
  rules: readonly Rule[];
  /** About the settings that could not be carried over. */
  notices: Notice[];
}

/**
 * Converts the options of ESLint rules to espalier rules. The result is cached until a file that the options
 * name changes.
 */
export class InlineRules {
  readonly #built = new Map<string, InlineRuleSet & { files: string[]; stamp: string }>();

  async of(name: InlineRuleName, options: Options, project: Project): Promise<InlineRuleSet> {
    const key = JSON.stringify([project.root, name, options]);
    const known = this.#built.get(key);
    if (known && known.stamp === stampOf(known.files)) return known;

    const own = Place.named(`the options of espalier/${name}`, options);
    const {
      rules: written,
      place,
      files = [],
      leftOut = [],
    } = await translators[name](options, own, project);
    const specs = written.map((fields): RuleSpec => ({ fields: { id: name, ...fields }, place }));
    const rules = (await Promise.all(specs.map(buildRule))).filter((rule) => rule !== undefined);
    const notices = leftOut.map((message) => ({ message: `${name}: ${message}` }));
    const built = { rules, notices, files, stamp: stampOf(files) };
    this.#built.set(key, built);
    return built;
  }
}

function stampOf(files: readonly string[]): string {
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs).join();
}
