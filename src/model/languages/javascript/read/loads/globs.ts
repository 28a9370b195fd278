// The calls by which a bundler loads many files at once.
import type { Node } from "@oxc-project/types";
import { type ComputedPath, globAt } from "../../../reference.ts";
import { dottedName, itemsOf, literalText, propertyOf } from "../../syntax/nodes.ts";

export function globsIn(node: Node): ComputedPath[] {
  if (node.type !== "CallExpression") return [];
  const name = dottedName(node.callee);
  const [first, second, third] = node.arguments;
  if (/^import\.meta\.glob\w*$|^Astro\.glob$/.test(name))
    return globs(name, first, propertyOf(second, "base"));
  if (name === "require.context") return context(name, first, second, third);
  if (name !== "import.meta.webpackContext") return [];
  return context(name, first, propertyOf(second, "recursive"), propertyOf(second, "regExp"));
}

function globs(callee: string, patterns: Node | undefined, baseOption: Node | undefined): ComputedPath[] {
  const written = itemsOf(patterns).flatMap((item) => {
    const glob = literalText(item);
    return glob === undefined ? [] : { glob, start: item.start + 1 };
  });
  const except = written.flatMap(({ glob }) => (glob.startsWith("!") ? glob.slice(1) : []));
  const base = literalText(baseOption);
  const via = `\`${callee}\``;

  return written.flatMap(({ glob, start }): ComputedPath | [] => {
    if (glob.startsWith("!")) {
      const excluded = globAt(glob.slice(1), start + 1, { strength: "setting", via });
      return excluded.prefix === "" || base !== undefined ? [] : excluded;
    }
    const path = globAt(glob, start, { strength: "load", via });
    const selects = { glob: glob.slice(path.prefix.length), except };
    if (base === undefined || !glob.startsWith("."))
      return { ...path, selects, givesKeys: callee !== "Astro.glob" };
    return { ...path, selects, prefix: `${base}/${path.prefix}`, folder: undefined };
  });
}

function context(
  callee: string,
  folder: Node | undefined,
  recursive: Node | undefined,
  filter: Node | undefined,
): ComputedPath[] {
  const path = literalText(folder);
  if (!folder || path === undefined) return [];
  const isFlat = recursive?.type === "Literal" && recursive.value === false;
  const regex = filter?.type === "Literal" && "regex" in filter ? filter.regex : undefined;
  return [
    {
      strength: "load",
      via: `\`${callee}\``,
      prefix: path.replace(/\/?$/, "/"),
      whole: false,
      start: folder.start,
      selects: { glob: isFlat ? "*" : "**", regex },
      folder: { start: folder.start + 1, end: folder.end - 1 },
    },
  ];
}
