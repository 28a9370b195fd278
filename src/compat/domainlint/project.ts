import type { Tree } from "../../model/project/tree.ts";
import { settingsSchema } from "../../analysis/domainlint-settings.ts";
import { groupBy } from "../../support/collections.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { basename, childPath, joinPath, relativePath, toSlashes } from "../../support/paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { escapeRegex } from "../../support/text.ts";
import { hiddenFileExclusions, matchesAsGlobs, toGlob } from "../micromatch.ts";
import { unwrapped } from "../unwrapped.ts";
import type { RuleName, ProjectConfig } from "./settings.ts";

type NativeRule = Record<string, unknown>;

const LEVELS = { off: "off", warn: "warning", error: "error" } as const;

/** Installed packages are never read, and hidden folders are excluded wherever there is one. */
const SKIPPED_ANYWAY = ["**/node_modules/**", "**/.next/**"];

/** One project, with its settings resolved to paths in the tree. */
export class DomainProject {
  readonly folder: string;
  readonly settings: ProjectConfig;
  readonly source: string;
  readonly features: string;
  /** The glob of the files that are analysed, and the exclusions from it. */
  readonly included: string;
  readonly excluded: readonly string[];
  readonly #tree: Tree;
  readonly #fileName: string;

  constructor(folder: string, settings: ProjectConfig, tree: Tree) {
    const { srcDir, featuresDir, extensions, exclude } = settings.values;
    this.folder = folder;
    this.settings = settings;
    this.#tree = tree;
    this.source = this.locate(srcDir);
    this.features = this.locate(featuresDir);
    const endings = extensions
      .filter((each) => !extensions.some((other) => other !== each && each.endsWith(other)))
      .map((each) => escapeGlob(each.slice(1)));
    this.#fileName = endings.length === 1 ? `*.${endings[0]}` : `*.{${endings.join(",")}}`;
    this.included = this.#filesIn(this.source);

    const excluded = exclude
      .filter((foreign) => !SKIPPED_ANYWAY.includes(foreign))
      .flatMap((foreign) => toGlob(foreign, this.source) ?? this.#spellOut(foreign))
      .map((glob) => `!${glob}`);
    this.excluded = [...excluded, ...hiddenFileExclusions(tree, this.source, [this.included, ...excluded])];
  }

  #spellOut(foreign: string): string[] {
    this.settings.notes.push(
      `exclude: \`${foreign}\` has no equivalent glob, so it is replaced by the paths that it matches now`,
    );
    return matchesAsGlobs(foreign, this.source, this.#tree);
  }

  /** Notices for the names in `overrides` that match no feature. */
  unknownFeatures(): string[] {
    const known = this.#tree.foldersIn(this.features).map(basename);
    return Object.keys(this.settings.values.overrides.features)
      .filter((name) => !known.includes(name))
      .map((name) =>
        `overrides: the feature \`${name}\` matches nothing. ${suggestSpelling(name, known) ?? ""}`.trimEnd(),
      );
  }

  locate(path: string): string {
    return joinPath(this.folder, toSlashes(path));
  }

  /** The file of custom rules that the key names, or else the file with the default name. */
  rulesModule(key: "rulesFile" | "packageRulesFile"): string | undefined {
    const named = this.settings.values[key];
    if (named === undefined)
      return ["domainlint.rules.ts", "domainlint.rules.js"]
        .map((name) => this.locate(name))
        .find((path) => this.#tree.hasFile(path));
    return this.locate(named);
  }

  rules(): NativeRule[] {
    const { barrelFiles, includeDynamicImports } = this.settings.values;
    const paths = [this.included, ...this.excluded];
    const features = escapeGlob(this.features);
    const barrels = barrelFiles.map((each) => joinPath(toSlashes(each)));
    const nested = barrels.filter((each) => each.includes("/")).map(escapeGlob);
    const names = barrels.filter((each) => !each.includes("/")).map(escapeRegex);
    const dynamic = includeDynamicImports ? {} : { dynamic_imports: "allow" };
    const importersIn = (folders: readonly string[], others: readonly string[]): string[] => [
      ...folders.map((folder) => this.#filesIn(folder)),
      ...this.excluded,
      ...others,
    ];

    return [
      ...this.#byLevel("cross-feature-imports", "error", (only, except) => ({
        kind: "no_internal_imports",
        paths: importersIn(only ?? [this.source], except),
        modules: childPath(features, "*"),
        index_pattern: names.length === 1 ? `^${names[0]}$` : `^(?:${names.join("|")})$`,
        ...(nested.length > 0 && { public: nested }),
        to: paths,
        ...dynamic,
      })),
      ...this.#byLevel("no-external-feature-imports", "off", (only, except) => ({
        kind: "forbidden_imports",
        paths: only
          ? importersIn(only, [])
          : [childPath(features, `*/**/${this.#fileName}`), ...this.excluded, ...except],
        to: [...paths, `!${childPath(features, "**")}`],
        ...dynamic,
      })),
      ...this.#byLevel("import-cycles", "error", (only, except) => ({
        kind: "no_cycles",
        paths,
        ...((only || except.length > 0) && {
          report_in: unwrapped(only?.map((folder) => `${escapeGlob(folder)}/**`) ?? except),
        }),
        type_imports: "deny",
        ...(includeDynamicImports && { dynamic_imports: "deny" }),
      })),
      ...this.#customRules(),
    ];
  }

  /** One rule for the global level, and one for each other level that some features have. */
  #byLevel(
    name: RuleName,
    fallback: keyof typeof LEVELS,
    rule: (only: readonly string[] | undefined, except: readonly string[]) => NativeRule,
  ): NativeRule[] {
    const { global, features } = this.settings.values.overrides;
    const usual = global.rules[name] ?? fallback;
    const special = Object.entries(features)
      .map(([feature, { rules }]) => ({
        folder: childPath(this.features, feature),
        level: rules[name] ?? usual,
      }))
      .filter(({ level }) => level !== usual);
    const variant = (id: string, level: keyof typeof LEVELS, fields: NativeRule): NativeRule[] =>
      level === "off"
        ? []
        : [{ id: this.#id(id), ...fields, ...(level !== "error" && { level: LEVELS[level] }) }];
    return [
      ...variant(
        name,
        usual,
        rule(
          undefined,
          special.map(({ folder }) => `!${escapeGlob(folder)}/**`),
        ),
      ),
      ...[...groupBy(special, ({ level }) => level)].flatMap(([level, group]) =>
        variant(
          `${name}-${LEVELS[level]}`,
          level,
          rule(
            group.map(({ folder }) => folder),
            [],
          ),
        ),
      ),
    ];
  }

  #customRules(): NativeRule[] {
    const module = this.rulesModule("rulesFile");
    if (module === undefined) return [];
    const visible = Object.entries(this.settings.written).filter(
      ([key]) => key !== "rulesFile" && Object.hasOwn(settingsSchema.entries, key),
    );
    const exclude = this.settings.values.exclude.flatMap(
      (foreign) =>
        toGlob(foreign) ??
        matchesAsGlobs(foreign, this.source, this.#tree).map((glob) =>
          relativePath(escapeGlob(this.source), glob),
        ),
    );
    const config = visible.map(([key, value]) => [key, key === "exclude" ? exclude : value]);
    return [
      {
        id: this.#id("custom-rules"),
        kind: "domainlint_rules",
        module,
        ...(this.folder !== "" && { root: this.folder }),
        ...(visible.length > 0 && { config: Object.fromEntries(config) }),
      },
    ];
  }

  #id(name: string): string {
    return childPath(this.folder, name);
  }

  #filesIn(folder: string): string {
    return childPath(escapeGlob(folder), `**/${this.#fileName}`);
  }
}
