// An import also runs the imported module. This finds the imports that must stay for that reason alone.
import { getOrCreate } from "../../../../../support/collections.ts";
import { type Fact, factOf } from "../../../../project/facts.ts";
import type { Project } from "../../../../project/project.ts";
import type { Import } from "../../../import.ts";
import { mayRun, runs } from "../../erasure.ts";
import { importedNames, importsOf } from "../../imports.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { isComponentFile, isGlobalStylesheet, isSourceFile } from "../../source-files.ts";
import { topLevelOf } from "../declarations/top-level.ts";
import { partHasEffects } from "./part-effects.ts";

/** `calls` is a declaration such as `const store = createStore()`. `statements` is code that exists only for its effect. */
type Effects = "none" | "calls" | "statements";

const GLOBAL_STYLE_BLOCK = /<style(?![^>]*\b(?:scoped|module)\b)/;

const scriptEffects: Fact<Effects> = {
  name: "effects at load",
  find(project, path) {
    // The script of a component runs for each instance, and not when the file loads.
    if (isComponentFile(path))
      return path.endsWith(".vue") && GLOBAL_STYLE_BLOCK.test(project.text(path) ?? "") ? "calls" : "none";
    const top = topLevelOf(project, path);
    if (!top) return undefined;
    const active = top.parts.filter((part) => partHasEffects(top, part));
    if (active.some(({ role }) => role === "statement")) return "statements";
    return active.length > 0 ? "calls" : "none";
  },
};

function effectsOf(project: Project, file: string): Effects {
  if (!isSourceFile(file)) return isGlobalStylesheet(file) ? "calls" : "none";
  if (resolverOf(project).packageOf(file)?.manifest.sideEffects === false) return "none";
  // A package is assumed to have side effects only if it is imported without names: `import "polyfill"`.
  const isBare = (edge: Import): boolean =>
    edge.to === undefined &&
    edge.form === "import" &&
    !edge.typeOnly &&
    importedNames(project, edge).length === 0;
  const own = factOf(project, scriptEffects, file) ?? "statements";
  return own === "none" && importsOf(project, file).some(isBare) ? "calls" : own;
}

/**
 * Returns the `stopping` imports that must stay as `import "./a"`. Without them, a module with side effects
 * would not load, or modules with top-level statements would run in a different order.
 */
export function neededLoads(project: Project, file: string, stopping: readonly Import[]): Import[] {
  const candidates = stopping.filter(({ to }) => to !== undefined);
  if (candidates.length === 0) return [];
  const before = loadOrder(project, file, new Set());
  const dropped = new Set<number>();
  return candidates.filter(({ start }) => {
    const isNeeded = differs(project, before, loadOrder(project, file, new Set([...dropped, start])));
    if (!isNeeded) dropped.add(start);
    return isNeeded;
  });
}

function differs(project: Project, before: readonly string[], after: readonly string[]): boolean {
  const loaded = new Set(after);
  if (before.some((file) => !loaded.has(file) && effectsOf(project, file) !== "none")) return true;
  const kept = before.filter((file) => loaded.has(file));
  const withStatements = (files: readonly string[], others: readonly string[]): string =>
    files
      .slice(
        files.findIndex((file, at) => file !== others[at]),
        files.findLastIndex((file, at) => file !== others[at]) + 1,
      )
      .filter((file) => effectsOf(project, file) === "statements")
      .join("\0");
  return withStatements(kept, after) !== withStatements(after, kept);
}

/** The files that run when `start` loads, in their order. `dropped` has the offsets of imports of `start`. */
function loadOrder(project: Project, start: string, dropped: ReadonlySet<number>): string[] {
  const order: string[] = [];
  const seen = new Set([start]);
  const loadedBy = (file: string): Import[] => runningImports(project, file).toReversed();
  const stack = [{ file: start, pending: loadedBy(start).filter((edge) => !dropped.has(edge.start)) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const file = top.pending.pop()?.to;
    if (file === undefined) order.push(stack.pop()!.file);
    else if (!seen.has(file)) {
      seen.add(file);
      stack.push({ file, pending: loadedBy(file) });
    }
  }
  return order;
}

const running = { compute: () => new Map<string, Import[]>() };

function runningImports(project: Project, file: string): Import[] {
  return getOrCreate(project.derive(running), file, () =>
    importsOf(project, file)
      .filter(mayRun(project))
      .filter((edge) => edge.to !== undefined && !edge.dynamic && runs(project, edge, "are erased")),
  );
}
