import type { Boundary } from "../../kind/boundary.ts";
import { groupBy } from "../../support/collections.ts";
import { childPath, dirname } from "../../support/paths.ts";
import type { Atlas, Module } from "./atlas.ts";

/**
 * The modules of the page's first view. It has fewer boxes than other diagrams, because a box can be opened.
 * One module of the rule is one box, even if it contains packages. Single files, such as configs, share a box.
 */
export function pageModules({ modules, files }: Atlas, boundary: Boundary<unknown> | undefined): Module[] {
  const merged = [...modules];
  const singles: number[] = [];
  for (const [index, [file]] of groupBy(files, ({ module }) => module)) {
    const { path } = file!;
    const whole = boundary?.partsOf(path).find(({ type }) => type === "module")?.name;
    if (whole === undefined) {
      if (modules[index]!.name === path) singles.push(index);
    } else if (path.startsWith(`${whole}/`))
      merged[index] = { ...modules[index]!, name: whole, folder: whole };
  }
  for (const [folder, inFolder] of groupBy(singles, (index) => dirname(modules[index]!.name))) {
    const name = childPath(folder, "*");
    const [alike] = [...groupBy(inFolder, (index) => modules[index]!.layer).values()].sort(
      (a, b) => b.length - a.length,
    );
    if (alike!.length < 2 || modules.some((module) => module.name === name)) continue;
    for (const index of alike!) merged[index] = { ...modules[index]!, name };
  }
  return merged;
}
