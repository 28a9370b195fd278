// Updates the imports and the dotted strings of one Python file, so that they refer to the same modules.
import { basename, dirname } from "../../../../support/paths.ts";
import { MARKS, UNCERTAIN } from "../read/holders.ts";
import { type Scan, scan } from "../read/scan.ts";
import { findIn, type Module } from "../resolve/modules.ts";
import { isInitFile } from "../source-files.ts";
import { staleNameIn } from "./follow-name.ts";
import { followFromImport } from "./from-import.ts";
import type { Outcome } from "./outcome.ts";
import { followPlainImports } from "./plain-import.ts";
import { locationOf } from "./renaming.ts";
import { type Chain, type Uses, usesIn } from "./uses.ts";

export function followSource(outcome: Outcome): void {
  const { text, names } = outcome;
  const scanned = scan(text);
  let known: Uses | undefined;
  const uses = (): Uses => (known ??= usesIn(text, scanned.statements));

  for (const statement of scanned.statements)
    if (statement.source) followFromImport(outcome, statement, statement.source);
  const plain = scanned.statements.flatMap(({ source, items }) => (source ? [] : items));
  const handled = followPlainImports(outcome, plain, () => uses().chains);
  followStrings(outcome, scanned);

  const packages = packagesBoundBy(outcome, scanned);
  if (packages.size > 0)
    for (const chain of uses().chains) if (!handled.has(chain)) listAttributes(outcome, chain, packages);
  if (isInitFile(names.path)) listSubmodulesByName(outcome, scanned, uses());
  if (dirname(names.path) !== dirname(names.newPath) && text.includes("__file__"))
    listOwnPath(outcome, uses());
}

function followStrings(outcome: Outcome, { calls }: Scan): void {
  for (const { callee, argument, start } of calls) {
    const stale = argument === undefined ? undefined : staleNameIn(outcome, argument);
    if (!stale) continue;
    const { name, newName, module } = stale;
    // A relative module name depends on the package argument of the call.
    const isCertain = callee !== UNCERTAIN && callee !== MARKS.computedImport && !name.startsWith(".");
    const isEntryPoint = basename(outcome.names.path) === "setup.py" && argument!.includes(":");
    if ((isCertain || isEntryPoint) && newName !== undefined)
      outcome.replace({ start, end: start + name.length }, newName, module);
    else outcome.listOldName(start, name, module);
  }
}

/** The local names that refer to a package. Its submodules can be used as attributes of these names. */
function packagesBoundBy({ names }: Outcome, { statements }: Scan): Map<string, Module> {
  const packages = new Map<string, Module>();
  for (const { source, items } of statements) {
    for (const { name, alias } of items) {
      const own = source || alias ? name : name.split(".")[0]!;
      const specifier = source ? source.name + (source.name.endsWith(".") ? "" : ".") + own : own;
      const found = names.before.find(names.path, specifier);
      if (found.is === "local" && found.missing.length === 0 && found.module.folders.length > 0)
        packages.set(alias ?? own, found.module);
    }
  }
  return packages;
}

function listAttributes(outcome: Outcome, chain: Chain, packages: ReadonlyMap<string, Module>): void {
  const { names } = outcome;
  let parent = packages.get(chain[0]!.name);
  for (const { name, start } of chain.slice(1)) {
    const child = parent && findIn(names.before.tree, parent.folders, name);
    if (!child) return;
    if (!names.staysIn(parent!, child, name) && !bindsName(outcome, parent!, name))
      return outcome.listOldName(start, name, locationOf(child));
    parent = child;
  }
}

/** Whether a package imports something under this name. That import is rewritten, so the attribute stays. */
function bindsName({ names }: Outcome, { file }: Module, name: string): boolean {
  const text = file === undefined ? "" : (names.move.before.text(file) ?? "");
  return scan(text).statements.some(({ items }) => items.some((item) => (item.alias ?? item.name) === name));
}

/** In `__init__.py`, `__all__` and tables for lazy loading name submodules by their last name alone. */
function listSubmodulesByName(outcome: Outcome, { statements }: Scan, { strings, chains }: Uses): void {
  const { names } = outcome;
  const own: Module = { file: names.path, folders: [dirname(names.path)] };
  const bound = new Set(statements.flatMap(({ items }) => items.map(({ name, alias }) => alias ?? name)));
  const heads = chains.filter((chain) => chain.length > 1).map(([head]) => ({ ...head!, value: head!.name }));
  for (const { value, start } of [...strings, ...heads]) {
    const child =
      /^\w+$/.test(value) && !bound.has(value) ? findIn(names.before.tree, own.folders, value) : undefined;
    if (child?.file !== undefined && !names.staysIn(own, child, value))
      outcome.listOldName(start, value, locationOf(child));
  }
}

/**
 * Reports uses of `__file__`, unless the whole folder is only renamed and so all relative paths stay valid.
 */
function listOwnPath(outcome: Outcome, { chains }: Uses): void {
  const { path, newPath, move } = outcome.names;
  const movesWithFolder = move.relocation.newPath(dirname(path)) === dirname(newPath);
  if (movesWithFolder && dirname(dirname(path)) === dirname(dirname(newPath))) return;
  for (const [head] of chains)
    if (head!.name === "__file__")
      outcome.list(
        head!.start,
        { path, file: path },
        "this file moved to another folder, so check the path that is built from `__file__`",
      );
}
