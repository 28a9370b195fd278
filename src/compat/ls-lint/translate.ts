import * as v from "valibot";
import { Place } from "../../support/documents/place.ts";
import { readDocument } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { mapOf } from "../../support/documents/map-of.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { ancestors } from "../../support/paths.ts";
import { matchFolders } from "../../support/patterns/folder-glob.ts";
import { ignoreLines } from "../ignore-lines.ts";
import type { Translator } from "../translator.ts";
import { unwrapped } from "../unwrapped.ts";
import { type Block, isGlob, readBlocks } from "./blocks.ts";
import { countRules } from "./counts.ts";
import { CASES } from "./rules.ts";

const schema = v.nullish(
  v.object({
    ls: v.nullish(mapOf(v.unknown())),
    ignore: v.nullish(v.array(v.pipe(v.union([v.string(), v.number()]), v.transform(String)))),
  }),
);

const translator: Translator = {
  async translate({ file }) {
    const document = await readDocument(file, { syntax: "yaml" });
    const place = new Place(document);
    const { ls, ignore } = validate(schema, document.data, place) ?? {};
    const blocks = readBlocks(ls ?? {}, place.at("ls"));
    const ignored = (ignore ?? []).map((text) => (isGlob(text) ? text : escapeGlob(text)));
    const lines = ignored.flatMap((glob, i) => place.at("ignore", i).blame(() => ignoreLines(glob)));
    const counts = blocks.flatMap((block) => (isHidden(block, ignored) ? [] : countRules(block, blocks)));
    const rules = [...namesRule(blocks), ...counts.map((rule) => ({ id: "ls-lint-exists", ...rule }))];
    return {
      config: { respect_gitignore: false, ...(lines.length > 0 && { ignore: lines }), rules },
      leftOut:
        rules.length === 0
          ? ["there are no rules under `ls`, so nothing is checked"]
          : blocks.flatMap(uselessKeys),
    };
  },
};

export default translator;

/** The contents of an ignored folder are not counted, and the folder is not reported as missing. */
function isHidden({ path }: Block, ignored: readonly string[]): boolean {
  const folders = [path, ...ancestors(path)].filter((folder) => folder !== "");
  return ignored.some((glob) => folders.some(matchFolders(glob)));
}

function namesRule(blocks: readonly Block[]): Record<string, unknown>[] {
  const patterns = blocks.flatMap(({ keys }) => [...keys.values()].flatMap((rules) => rules.patterns));
  if (patterns.length === 0) return [];
  const tables = blocks.map((block) => [block.glob, tableOf(block)] as const);
  const cases = Object.entries(CASES).filter(([name]) => patterns.includes(`{${name}}`));
  // A block without name rules matters only if it turns off the rules of an outer block.
  const matters = ([glob, table]: (typeof tables)[number]): boolean =>
    glob !== "." || Object.keys(table).length > 0;
  return [
    {
      id: "ls-lint",
      kind: "names",
      folders: Object.fromEntries(tables.filter(matters)),
      ...(cases.length > 0 && { placeholders: Object.fromEntries(cases) }),
    },
  ];
}

function tableOf({ keys }: Block): Record<string, string | string[]> {
  const hasWildcardKey = [...keys.keys()].some((key) => key.includes("*"));
  const table: Record<string, string | string[]> = {};
  for (const [key, { patterns }] of keys) {
    if (!key.startsWith(".")) continue;
    // A key with only `exists` still stops less specific keys from applying to its files.
    const choices = patterns.length === 0 && hasWildcardKey ? ["*"] : patterns;
    if (choices.length > 0) table[key === ".dir" ? "/" : key] = unwrapped(choices);
  }
  return table;
}

function uselessKeys({ keys }: Block): string[] {
  return [...keys]
    .filter(([key, { patterns }]) => !key.startsWith(".") && patterns.length > 0)
    .map(([key]) => `the key \`${key}\` is not an extension, so its name rules apply to nothing`);
}
