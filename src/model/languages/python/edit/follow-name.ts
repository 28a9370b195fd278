// The new spelling of one module name, in an import or in a string.
import { dirname } from "../../../../support/paths.ts";
import { moduleNamedBy } from "../entries/named-modules.ts";
import type { DottedName } from "../read/statement.ts";
import { splitSpecifier } from "../resolve/modules.ts";
import type { Outcome } from "./outcome.ts";
import { type Location, locationOf, spellingObstacle } from "./renaming.ts";

/** The name after `from` or `import`. If no name can work, the move is refused and the old name is returned. */
export function followName(outcome: Outcome, { name: written, start }: DottedName): string {
  const { names } = outcome;
  const found = names.before.find(names.path, written);
  if (found.is !== "local") {
    const now = names.after.find(names.newPath, written);
    const rival = now.is === "local" ? now.module.file : undefined;
    if (rival !== undefined)
      outcome.refuse(start, undefined, { problem: `${rival} would hide the library \`${written}\``, rival });
    return written;
  }
  // A module that is generated or compiled has no file. It stays in its package.
  const { module, missing } = found;
  if (missing.length > 0 && module.folders.length === 0) return written;
  const { level, names: parts } = splitSpecifier(written);
  const known = ".".repeat(level) + parts.slice(0, parts.length - missing.length).join(".");
  const old = locationOf(module);
  const target = names.moved(old);
  // A namespace package has no new name if all its files moved out of it.
  if (!target || (old.file === undefined && !names.after.tree.hasFolder(target.path))) return written;

  const name = names.nameOf(target, known, old.path);
  const obstacle = typeof name === "string" ? spellingObstacle(name) : name;
  if (obstacle) outcome.refuse(start, old, obstacle);
  if (obstacle || typeof name !== "string") return written;
  if (name !== known) listNewNeeds(outcome, start, { known, name }, old, target);
  return name + (missing.length === 0 || name.endsWith(".") ? "" : ".") + missing.join(".");
}

/** The new name may need something that the old one did not: a dependency, or another folder on the search path. */
function listNewNeeds(
  outcome: Outcome,
  offset: number,
  { known, name }: { known: string; name: string },
  old: Location,
  target: Location,
): void {
  const { before, after, path, newPath } = outcome.names;
  const [was, is] = [before.searchPathOf(path), after.searchPathOf(newPath)];
  const rootOf = (dotted: string, modulePath: string): string =>
    dotted.split(".").reduce(dirname, modulePath);
  if (name.startsWith(".")) return;
  const root = rootOf(name, target.path);
  const cause = outcome.names.path === newPath ? old : { path, file: path };
  if (![...is.roots, ...is.linkedRoots, is.base].includes(root)) {
    const owner = after.projects.around(target.file ?? `${target.path}/x`)[0]!;
    outcome.list(
      offset,
      cause,
      `this import now needs the project \`${owner.name ?? owner.folder}\`. Add it to the dependencies of this project`,
    );
  } else if (
    !known.startsWith(".") &&
    rootOf(known, old.path) === was.base &&
    !was.roots.includes(was.base) &&
    root !== is.base
  )
    outcome.list(
      offset,
      cause,
      `\`${known}\` was found in the same folder as this file. \`${name}\` works only with ${root || "the root folder"} on Python's search path`,
    );
}

export interface StaleName {
  /** The start of the string, which names the module. */
  readonly name: string;
  readonly module: Location;
  /** Undefined if the module has no name any more. */
  readonly newName: string | undefined;
}

/** Undefined if a dotted string names no module, or one that keeps its name. */
export function staleNameIn({ names }: Outcome, text: string): StaleName | undefined {
  const found = moduleNamedBy(names.move.before, names.path, text);
  if (!found) return undefined;
  const module = locationOf(found);
  const target = names.moved(module);
  if (!target || names.leadsTo(found.name, target)) return undefined;
  // Any folder can be a namespace package, so a folder that does not move is no evidence that the string is a
  // module.
  if (module.file === undefined && (target.path === module.path || !found.name.includes(".")))
    return undefined;
  const newName = names.nameOf(target, found.name, module.path);
  return { name: found.name, module, newName: typeof newName === "string" ? newName : undefined };
}
