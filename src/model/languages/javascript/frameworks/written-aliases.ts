// The tables of aliases in a tool's config.
import { joinPath } from "../../../../support/paths.ts";
import { pathOf } from "../syntax/path-functions.ts";
import { itemsOf } from "./config/operations.ts";
import {
  leavesOf,
  type Regex,
  type Table,
  type Text,
  text,
  textOf,
  type Unknown,
  type Value,
} from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { onceForEach } from "./frameworks.ts";

export interface WrittenAlias {
  readonly find: string | Regex;
  /** Empty if none could be read. */
  readonly targets: readonly Text[];
  readonly config: FoundConfig;
}

export const writtenAliasesOf = onceForEach((detected: DetectedFramework): WrittenAlias[] =>
  detected.configs.flatMap((config) => aliasesIn(detected, config)),
);

function aliasesIn(detected: DetectedFramework, config: FoundConfig): WrittenAlias[] {
  if (!config.shape.aliases) return [];
  const read = detected.read(config);
  read.reportFault();
  const unreadable = (value: Value): void =>
    leavesOf(value.type === "call" ? value.result : value)
      .filter((leaf): leaf is Unknown => leaf.type === "unknown")
      .forEach((unknown) => read.reportUnknown("an alias", unknown));

  return config.shape.aliases
    .flatMap((key) => detected.valuesAt(key, [config]))
    .flatMap((value) => {
      const leaves = leavesOf(value);
      if (value.type === "call" && leaves.some(({ type }) => type === "text")) unreadable(value);
      return leaves;
    })
    .flatMap((leaf) => {
      (leaf.type === "table" ? leaf.gaps : [leaf]).forEach(unreadable);
      return leaf.type === "table" ? pairsOf(leaf) : [];
    })
    .flatMap(([key, value]): WrittenAlias[] => {
      const find = key.type === "regex" ? key : keyOf(textOf(key), config);
      const targets = itemsOf(value).flatMap((each) => textOf(each) ?? []);
      if (find === undefined) unreadable(key);
      else if (targets.length === 0) leavesOf(value).forEach(unreadable);
      return find === undefined ? [] : [{ find, targets, config }];
    });
}

/** A table is either `{ find, replacement }` or a map. */
function pairsOf({ entries }: Table): [Value, Value][] {
  const find = entries.get("find") ?? entries.get("name");
  const replacement = entries.get("replacement") ?? entries.get("alias");
  return find && replacement
    ? [[find, replacement]]
    : Array.from(entries, ([key, value]) => [text(key), value]);
}

/** Babel treats a key as a regex if it starts with `^`. */
function keyOf(key: Text | undefined, { shape }: FoundConfig): string | Regex | undefined {
  const isRegex = key && (shape.mapsByRegex === true || key.text.startsWith("^"));
  return isRegex ? { type: "regex", source: key.text, flags: "" } : key?.text;
}

export const INSTALLED = /(?:^|\/)node_modules(?:\/|$)/;

/** Undefined for a package. */
export function pathOfTarget(
  detected: DetectedFramework,
  { shape }: FoundConfig,
  target: Text,
): string | undefined {
  const path = detected.locate(target, shape.base);
  if (INSTALLED.test(path)) return undefined;
  if (pathOf(target) !== undefined || /^(?:[./]|<rootDir>)/.test(target.text)) return path;
  const { base, rest } = detected.anchor(target.text, shape.base);
  const first = rest.split("/")[0]!;
  const isFolder = first !== "" && detected.project.tree.hasFolder(joinPath(base, first));
  return rest !== target.text || isFolder ? path : undefined;
}
