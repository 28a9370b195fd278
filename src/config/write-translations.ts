import { type Document, isCollection, isMap, isScalar, isSeq, type Node, type YAMLSeq } from "yaml";
import { getOrCreate } from "../support/collections.ts";
import { createNode } from "../support/documents/write.ts";
import type { Translated } from "./foreign.ts";
import { inPrintedSpelling } from "./spelling.ts";

/**
 * A value with this many characters is written once, with a YAML anchor that later rules refer to. A `graph` is
 * always shared, because it is a single setting in the other tool.
 */
const WORTH_SHARING = 50;

/** `alwaysCredit` says where the rules come from even if they are the only ones. */
export async function addTranslations(
  document: Document,
  translations: readonly Translated[],
  pathOf: (file: string) => string,
  alwaysCredit = false,
): Promise<void> {
  for (const key of ["extends", "ignore"] as const) {
    const present = (document.toJS() as Record<string, unknown>)[key] ?? [];
    const added = translations.flatMap(({ config }) => config[key] ?? []);
    if (added.length > 0) document.set(key, createNode(document, [...new Set([present, added].flat())]));
  }
  for (const key of ["aliases", "tsconfigs"] as const) {
    const entries = translations.flatMap(({ config }) => Object.entries<unknown>(config[key] ?? {}));
    if (entries.length > 0) document.set(key, createNode(document, Object.fromEntries(entries)));
  }
  if (translations.some(({ config }) => config.respect_gitignore === false))
    document.set("respect_gitignore", false);

  const firstUses = new Map<string, Node>();
  for (const { file, config } of translations.filter((source) => source.config.rules.length > 0)) {
    if (!isSeq(document.get("rules"))) document.set("rules", document.createNode([]));
    const list = document.get("rules") as YAMLSeq;
    list.flow = false;
    for (const [i, rule] of config.rules.entries()) {
      const node = createNode(document, await inPrintedSpelling(rule));
      shareRepeatedValues(document, node, firstUses);
      const previous = list.items.at(-1);
      const isOneLine = (item: unknown): boolean => isScalar(item) || (isMap(item) && item.flow === true);
      node.spaceBefore = previous !== undefined && (i === 0 || !isOneLine(previous) || !isOneLine(node));
      if (i === 0 && (alwaysCredit || translations.length > 1 || previous))
        node.commentBefore = ` From ${pathOf(file)}`;
      list.add(node);
    }
  }
}

/**
 * Also looks inside a map that is not a repeat itself, because rules often differ in only one key of a shared
 * setting.
 */
function shareRepeatedValues(document: Document, map: unknown, firstUses: Map<string, Node>): void {
  for (const pair of isMap(map) ? map.items : []) {
    const { value } = pair;
    const key = String(pair.key);
    const text = JSON.stringify(value);
    if (!isCollection(value) || !/^\w+$/.test(key) || (text.length < WORTH_SHARING && key !== "graph"))
      continue;
    const first = getOrCreate(firstUses, `${key} ${text}`, () => value);
    if (first === value || !isCollection(first)) {
      shareRepeatedValues(document, value, firstUses);
      continue;
    }
    const taken = [...firstUses.values()].filter(({ anchor }) => anchor?.replace(/-\d+$/, "") === key);
    first.anchor ??= taken.length === 0 ? key : `${key}-${taken.length + 1}`;
    pair.value = document.createAlias(first);
  }
}
