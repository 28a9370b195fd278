// Rewrites `import a.b`, and the expressions that use `a.b`.
import type { ImportItem } from "../read/statement.ts";
import { followName, staleNameIn } from "./follow-name.ts";
import type { Outcome } from "./outcome.ts";
import type { Chain } from "./uses.ts";

const firstOf = (name: string): string => name.split(".")[0]!;
const startsWithName = (name: string, start: string): boolean => `${name}.`.startsWith(`${start}.`);

/** `items` are those of all the plain imports in a file. Returns the chains that it has dealt with. */
export function followPlainImports(
  outcome: Outcome,
  items: readonly ImportItem[],
  chains: () => readonly Chain[],
): Set<Chain> {
  const renamed = new Map(items.map((item) => [item, followName(outcome, item)]));
  const dotted = items.filter(({ name, alias }) => alias === undefined && name.includes("."));
  const changed = dotted.filter((item) => renamed.get(item) !== item.name);
  const imported = dotted.map((item) => renamed.get(item)!);
  const bound = new Set([
    ...imported.map(firstOf),
    ...items.flatMap(({ name, alias }) => alias ?? (name.includes(".") ? [] : name)),
  ]);

  const handled = new Set<Chain>();
  const stillNeeded = new Set<string>();
  for (const first of new Set(changed.map(({ name }) => firstOf(name)))) {
    const own = chains().filter(([head]) => head!.name === first);
    // If the name appears without an attribute, it may be a parameter or a variable instead of the package.
    const isAmbiguous = own.some(
      (chain) => chain.length === 1 && !/^\s*\(/.test(outcome.text.slice(chain[0]!.end)),
    );
    for (const chain of own) {
      handled.add(chain);
      const stale = staleNameIn(outcome, chain.map(({ name }) => name).join("."));
      if (!stale) {
        if (!bound.has(first) && chain.length > 1) stillNeeded.add(first);
        continue;
      }
      const { name, newName = "", module } = stale;
      const isLoaded = imported.some(
        (each) => startsWithName(each, newName) || startsWithName(newName, each),
      );
      const isTaken =
        firstOf(newName) !== first &&
        chains().some((other) => other.length === 1 && other[0]!.name === firstOf(newName));
      const { start } = chain[0]!;
      if (isLoaded && !isAmbiguous && !isTaken)
        outcome.replace({ start, end: chain[name.split(".").length - 1]!.end }, newName, module);
      else if (chain.length > 1) outcome.listOldName(start, name, module);
    }
  }

  for (const [item, name] of renamed) {
    if (name === item.name) continue;
    const first = firstOf(item.name);
    if (!dotted.includes(item))
      outcome.replace(item, item.alias === undefined ? `${name} as ${item.name}` : name);
    else outcome.replace(item, stillNeeded.delete(first) ? `${first}, ${name}` : name);
  }
  return handled;
}
