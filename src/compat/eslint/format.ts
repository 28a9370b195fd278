import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isFile, readText } from "../../support/documents/read.ts";
import type { ForeignFormat } from "../translator.ts";

export const FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (extension) => `eslint.config.${extension}`,
);
export const RC_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map(
  (extension) => `.eslintrc${extension}`,
);
export const OXLINT_NAMES = [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "oxlint.config.mts"];

const NAMES_A_RULE =
  /eslint-plugin-(?:boundaries|project-structure|grapes)\b|["'\s:](?:boundaries|project-structure|grapes)\/[a-z-]+["':]|(?<!espalier)\/no-restricted-paths/;
const NAMES_NX = /enforce-module-boundaries|@nx\/eslint-plugin|@nrwl\/eslint-plugin-nx/;
const RELATIVE_PATH = /["'](\.\.?\/[^"'*\n]+)["']/g;

/** The endings that an import may omit. */
const ENDINGS = [
  "",
  ".js",
  ".mjs",
  ".cjs",
  ".ts",
  ".mts",
  ".cts",
  ".json",
  "/index.js",
  "/index.mjs",
  "/index.ts",
];

export const format: ForeignFormat = {
  tool: "eslint",
  find(folder, names) {
    const name = [...FLAT_NAMES, ...RC_NAMES].find((each) => names.has(each));
    return name !== undefined && namesOurRules(join(folder, name)) ? join(folder, name) : undefined;
  },
  isSecondary: true,
  load: () => import("./translate.ts"),
};

export const oxlintFormat: ForeignFormat = {
  tool: "oxlint",
  find(folder, names) {
    const name = OXLINT_NAMES.find((each) => names.has(each));
    if (name === undefined) return undefined;
    const file = join(folder, name);
    // oxlint has none of these rules built in, so a config needs `jsPlugins`, or another config that has that key.
    return /jsPlugins|extends|\bimport\s/.test(textOf(file)) && namesOurRules(file) ? file : undefined;
  },
  isSecondary: true,
  load: () => import("./translate.ts"),
};

/**
 * Nearly every project has an ESLint config, and it is code. So we load it only if its text names a rule that
 * we translate.
 */
export function namesOurRules(config: string): boolean {
  const isNxRoot = existsSync(join(dirname(config), "nx.json"));
  const manifest = join(dirname(config), "package.json");
  const files = new Set([config, manifest]);
  for (const file of files) {
    const text = textOf(file);
    if (NAMES_A_RULE.test(text) || (isNxRoot && NAMES_NX.test(text))) return true;
    for (const [, path] of file === manifest ? [] : text.matchAll(RELATIVE_PATH)) {
      const imported = importedFile(file, path!);
      if (imported !== undefined && !imported.includes("node_modules")) files.add(imported);
    }
  }
  return false;
}

export function importedFile(importer: string, path: string): string | undefined {
  const stem = resolve(dirname(importer), path);
  const candidates = [...ENDINGS.map((ending) => stem + ending), stem.replace(/\.([cm]?)js$/, ".$1ts")];
  return candidates.find((file) => /\.(?:[cm]?[jt]s|jsonc?|ya?ml|eslintrc)$/.test(file) && isFile(file));
}

function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    return "";
  }
}
