import { getOrCreate } from "../../support/collections.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { NamedRule, Rule } from "./read.ts";

type Entries = Record<string, unknown>;

/** A list with its rule ids expanded, in the order in which project-lint tries it. */
interface Expanded {
  named: NamedRule[];
  isOpen: boolean;
}

/**
 * A folder's contents are identified by their rule id if they have exactly one, and otherwise by their list
 * of rules.
 */
type Contents = string | Rule[];

/**
 * Converts rule lists to the `entries` and `shapes` of a `tree`. Contents that are used several times become
 * a shape.
 */
export function toEntries(
  root: Rule[],
  rules: ReadonlyMap<string, Rule[]>,
): { entries: Entries; shapes: Entries } {
  const folders = new Map<Contents, Expanded & { uses: number }>([
    [root, { ...expand(root, rules), uses: 1 }],
  ]);
  for (const { named } of folders.values()) {
    for (const { children } of named) {
      if (children)
        getOrCreate(folders, contentsOf(children), () => ({ ...expand(children, rules), uses: 0 })).uses++;
    }
  }

  const names = new Map<Contents, string>();
  const taken = new Set([...folders.keys()].filter((contents) => typeof contents === "string"));
  const freeName = (rule: NamedRule): string => {
    const owner = [...rules].find(([, list]) => list.includes(rule))?.[0];
    const base = owner ?? (rule.isLiteral ? rule.key.slice(0, -1) : "folder");
    let name = base;
    for (let n = 2; taken.has(name); n++) name = `${base}_${n}`;
    taken.add(name);
    return name;
  };
  const valueOf = (rule: NamedRule): unknown => {
    if (!rule.children) return "optional";
    const contents = contentsOf(rule.children);
    if (typeof contents !== "string" && folders.get(contents)!.uses === 1) return entriesOf(contents);
    return `$${getOrCreate(names, contents, () => (typeof contents === "string" ? contents : freeName(rule)))}`;
  };
  const entriesOf = (contents: Contents): Entries => {
    const { named, isOpen } = folders.get(contents)!;
    const entries = Object.fromEntries(named.map((rule) => [rule.key, valueOf(rule)]));
    return isOpen || named.length === 0 ? { $open: isOpen, ...entries } : entries;
  };

  const entries = entriesOf(root);
  const shapes = new Map<string, Entries>();
  for (const [contents, name] of names) shapes.set(name, entriesOf(contents));
  return { entries, shapes: Object.fromEntries(shapes) };
}

function contentsOf(children: Rule[]): Contents {
  const [only] = children;
  return children.length === 1 && only && "ruleId" in only ? only.ruleId : children;
}

function expand(list: Rule[], rules: ReadonlyMap<string, Rule[]>): Expanded {
  const byKey = new Map<string, NamedRule>();
  const done = new Set<string>();
  let isOpen = false;
  const add = (items: Rule[], chain: string[]): void => {
    for (const rule of items) {
      if ("allowAny" in rule) isOpen = true;
      else if ("key" in rule) getOrCreate(byKey, rule.key, () => rule);
      else if (!done.has(rule.ruleId)) {
        const { ruleId, place } = rule;
        const included = rules.get(ruleId);
        if (!included)
          throw place.error(`unknown rule id \`${ruleId}\``, suggestSpelling(ruleId, rules.keys()));
        if (chain.includes(ruleId))
          throw place.error(`\`${ruleId}\` includes itself without a folder in between`);
        add(included, [...chain, ruleId]);
        done.add(ruleId);
      }
    }
  };
  add(list, []);
  return { named: [...byKey.values()].sort((a, b) => Number(b.isLiteral) - Number(a.isLiteral)), isOpen };
}
