import { report } from "../helpers.js";

/** A source file that imports each specifier on a line of its own. */
export const importing = (...specifiers) => specifiers.map((each) => `import "${each}";\n`).join("");

/** Checks a tree with the config that it holds. A place is `path:line`, with the level unless that is `error`. */
export async function placesAndNotices(tree) {
  const { results, notices } = await report(tree);
  const places = results.flatMap(({ level, violations }) =>
    violations.map(
      ({ path, line }) => `${path}${line ? `:${line}` : ""}${level === "error" ? "" : ` ${level}`}`,
    ),
  );
  return { places: places.sort(), notices: notices.map(({ message }) => message) };
}

export const places = async (tree) => (await placesAndNotices(tree)).places;
