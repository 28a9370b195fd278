// Reads the naming rules that a project already has in its ESLint and oxlint configs. The configs are never
// run.
import {
  leavesOf,
  type Table,
  tablesOf,
  type Value,
  valuesAt,
} from "../../model/languages/javascript/frameworks/config/value.ts";
import { frameworksOf } from "../../model/languages/javascript/frameworks/frameworks.ts";
import { isInstalledFile, isTestOrSample } from "../../model/project/roles.ts";
import type { Project } from "../../model/project/project.ts";
import { basename, childPath, commonFolder, dirname } from "../../support/paths.ts";
import { hasWildcard } from "../../support/patterns/glob.ts";
import { type NameCase, parseNameCase } from "../../support/patterns/name-case.ts";

const CONFIG = /^(?:\.eslintrc(?:\.(?:c?js|json|ya?ml))?|eslint\.config\.[cm]?[jt]s|\.oxlintrc\.json)$/;
const UNICORN = "unicorn/filename-case";
const UNICORN_PRESET = /unicorn\S*?(?:recommended|\ball\b)/i;
const CHECK_FILE = {
  file: "check-file/filename-naming-convention",
  folder: "check-file/folder-naming-convention",
};
const SCRIPTS = "**/*.{js,jsx,ts,tsx}";

/** Extended glob syntax, which espalier's globs do not support. */
const EXTENDED_GLOB = /[!@+?*]\(/;

export interface StatedRule {
  about: "file" | "folder";
  /** The folder of the config, which `globs` start from. */
  folder: string;
  globs: string[];
  cases: NameCase[];
  /** The name of the ESLint rule. */
  source: string;
}

/** A config object, or one of its `overrides`. */
interface Block {
  files: string[];
  ignores: string[];
  /** The level and options of a rule, if the block sets it. */
  setting(rule: string): Value[] | undefined;
}

export function statedRules(project: Project): StatedRule[] {
  return project.tree.files
    .filter((path) => CONFIG.test(basename(path)) && !isInstalledFile(path) && !isTestOrSample(path))
    .flatMap((path) => {
      const folder = dirname(path);
      const isFlat = basename(path).startsWith("eslint.config");
      const blocks = blocksOf(frameworksOf(project).config(path, folder).root, isFlat);
      const text = project.text(path) ?? "";
      const unread = [UNICORN, ...Object.values(CHECK_FILE)].find(
        (rule) => text.includes(rule) && !blocks.some((block) => block.setting(rule)),
      );
      if (unread)
        project.notice({
          path,
          message: `\`${unread}\` could not be read, so the naming rule is based only on the existing file names`,
        });
      const usesPreset = UNICORN_PRESET.test(text);
      const rules = [
        ...ofUnicorn(blocks, usesPreset),
        ...ofCheckFile(blocks, "file"),
        ...ofCheckFile(blocks, "folder"),
      ];
      return rules
        .filter(({ globs, cases }) => cases.length > 0 && !globs.some((glob) => EXTENDED_GLOB.test(glob)))
        .map((rule) => ({ ...rule, folder }));
    });
}

function textsOf(values: readonly Value[]): string[] {
  return values
    .flatMap((value) => leavesOf(value))
    .flatMap((leaf) => (leaf.type === "text" ? leaf.text : []));
}

function blocksOf(config: Value, isFlat: boolean): Block[] {
  return tablesOf(config).flatMap((table) => {
    const globsAt = (key: string): string[] =>
      textsOf(valuesAt(table, [key])).map((glob) =>
        // The older format matches a glob without a slash against the name alone.
        isFlat || glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`,
      );
    const block: Block = {
      files: globsAt("files"),
      ignores: [...globsAt("ignores"), ...globsAt("excludedFiles")].filter((glob) => !glob.startsWith("!")),
      setting(rule) {
        const written = valuesAt(table, ["rules", rule]).at(-1);
        return written && leavesOf(written);
      },
    };
    return [block, ...valuesAt(table, ["overrides"]).flatMap((overrides) => blocksOf(overrides, isFlat))];
  });
}

function isOff([level]: readonly Value[]): boolean {
  return (
    (level?.type === "text" && level.text === "off") || (level?.type === "constant" && level.value === 0)
  );
}

/** The blocks that turn a rule on, each with exclusions for the files that a later block overrides. */
function inForce(blocks: readonly Block[], rule: string) {
  const setting = blocks.filter((block) => block.setting(rule));
  return setting.flatMap((block, i) => {
    const later = setting.slice(i + 1);
    if (isOff(block.setting(rule)!) || later.some(({ files }) => files.length === 0)) return [];
    const excluded = [...block.ignores, ...later.flatMap(({ files }) => files)];
    const options = block.setting(rule)!.find((value): value is Table => value.type === "table");
    return { files: block.files, exclusions: excluded.map((glob) => `!${glob}`), options };
  });
}

function ofUnicorn(blocks: readonly Block[], usesPreset: boolean): Omit<StatedRule, "folder">[] {
  const preset: Block = { files: [], ignores: [], setting: () => (usesPreset ? [] : undefined) };
  return inForce([preset, ...blocks], UNICORN).map(({ files, exclusions, options }) => {
    const chosen = (options ? valuesAt(options, ["cases"]) : [])
      .flatMap(tablesOf)
      .flatMap(({ entries }) => [...entries])
      .flatMap(([name, value]) => (value.type === "constant" && value.value ? name : []));
    const names = [...textsOf(options ? valuesAt(options, ["case"]) : []), ...chosen];
    return {
      about: "file",
      globs: [...(files.length > 0 ? files : [SCRIPTS]), ...exclusions],
      cases: (names.length > 0 ? names : ["kebab"]).flatMap((name) => parseNameCase(name) ?? []),
      source: UNICORN,
    };
  });
}

function ofCheckFile(blocks: readonly Block[], about: StatedRule["about"]): Omit<StatedRule, "folder">[] {
  const source = CHECK_FILE[about];
  return inForce(blocks, source).flatMap(({ files, exclusions, options }) => {
    // The rule sees only the files that its block selects.
    const segments = commonFolder(files).split("/");
    const firstWildcard = segments.findIndex((segment) => hasWildcard(segment));
    const start = segments.slice(0, firstWildcard < 0 ? undefined : firstWildcard).join("/");
    return [...(options?.entries ?? [])].map(([key, value]) => {
      const glob = key.replace(/\/$/, "").replace(/\*\*\/\*$/, "**");
      // Except for the names that Next.js requires, both `NEXT_JS_` conventions are kebab-case.
      const names = textsOf([value]).map((name) => (name.startsWith("NEXT_JS_") ? "kebab" : name));
      return {
        about,
        globs: [glob.startsWith("**") ? childPath(start, glob) : glob, ...exclusions],
        cases: names.flatMap((name) => (/^\w+$/.test(name) && parseNameCase(name)) || []),
        source,
      };
    });
  });
}
