import { posix } from "node:path";
import { expect, test } from "vitest";
import { report } from "../helpers.js";

export const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

/** A file's text that imports a path from the root, or `pkg:NAME`. */
export function importOf(from, to) {
  const specifier = to.startsWith("pkg:") ? to.slice(4) : `./${posix.relative(posix.dirname(from), to)}`;
  return `import "${specifier}";\n`;
}

/** The rules of a preset that fail, without the preset's prefix. */
export async function failing(preset, tree, vars) {
  const { results, notices } = await report(tree, {
    extends: [{ url: `espalier:${preset}`, ...(vars && { vars }) }],
  });
  expect(notices).toEqual([]);
  return results
    .filter(({ passed }) => !passed)
    .map(({ id }) => id.replace(`${preset}-`, ""))
    .sort();
}

/** One test for each row of `from, to, ...failing rules`. Both files are in `src`, and join the files of `base`. */
export function testImports(preset, base, rows, vars) {
  test.each(rows.map(([from, to, ...rules]) => [from, rules.length > 0 ? "may not" : "may", to, rules]))(
    "%s %s import %s",
    async (from, _, to, rules) => {
      const target = to.startsWith("pkg:") ? {} : empty(`src/${to}`);
      const text = importOf(`src/${from}`, to.startsWith("pkg:") ? to : `src/${to}`);
      const tree = { ...empty(...base.map((path) => `src/${path}`)), ...target, [`src/${from}`]: text };
      expect(await failing(preset, tree, vars)).toEqual(rules);
    },
  );
}

/** One test for each row of `title, files in src, ...failing rules`. */
export function testTrees(preset, rows) {
  test.each(rows.map(([title, files, ...rules]) => [title, files, rules]))("%s", async (_, files, rules) => {
    const tree = Object.fromEntries(Object.entries(files).map(([path, text]) => [`src/${path}`, text]));
    expect(await failing(preset, tree)).toEqual(rules);
  });
}
