// The top-level keys that say by hand what detection misses.
import * as v from "valibot";
import { compiled, described, folderGlobs, globs, oneOrMany, projectPath } from "../kind/options.ts";
import type { Declarations } from "../model/project/declarations.ts";
import { toList } from "../support/collections.ts";
import { mapOf } from "../support/documents/map-of.ts";
import type { Place } from "../support/documents/place.ts";
import { UserError } from "../support/errors.ts";
import { joinPath } from "../support/paths.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { listed } from "../support/text.ts";

const aliasPart = v.pipe(
  v.string(),
  compiled((text: string) => {
    if (text === "" || text.split("*").length > 2)
      throw new UserError("an alias is text with at most one `*`");
    return text;
  }),
);

export const declarationFields = {
  languages: described(
    "The [languages](languages.md) whose imports the rules judge, such as `[javascript, python]`. `javascript` includes TypeScript.",
    v.nullish(v.pipe(v.array(v.string()), v.nonEmpty("name at least one language"))),
  ),
  python_roots: described(
    "More folders from which Python's absolute imports start. They come before those that the project's files name.",
    v.nullish(oneOrMany(projectPath), []),
  ),
  aliases: described(
    "From a specifier, or the start of one, to a path from the root. They come before all other aliases.",
    v.nullish(mapOf(oneOrMany(aliasPart), aliasPart), {}),
  ),
  tsconfigs: described(
    "From a folder to the tsconfig that resolves the imports in it, in place of the nearest one.",
    v.nullish(mapOf(projectPath), {}),
  ),
  entry_points: described("Files that are in use although nothing imports them.", v.nullish(globs, [])),
  frameworks: described(
    "Frameworks to add, at the root or in some folders, or with `false` to switch off.",
    v.nullish(v.union([v.array(v.string()), mapOf(v.union([v.boolean(), folderGlobs]))]), {}),
  ),
};

type Written = v.InferOutput<v.ObjectSchema<typeof declarationFields, undefined>>;

export async function readDeclarations(written: Written, place: Place): Promise<Declarations> {
  const { aliases, entry_points: entryPoints, frameworks } = written;
  const languages = written.languages ?? [];
  if (languages.length > 0) await checkLanguages(languages, place.at("languages"));
  const pairs = Array.isArray(frameworks)
    ? frameworks.map((name) => [name, true] as const)
    : Object.entries(frameworks);
  if (pairs.length > 0) {
    const names = (await import("../model/languages/javascript/frameworks/known.ts")).FRAMEWORKS.map(
      ({ name }) => name,
    );
    for (const [index, [name]] of pairs.entries()) {
      if (names.includes(name)) continue;
      const help = suggestSpelling(name, names) ?? "docs/known-frameworks.md lists them.";
      throw place
        .at("frameworks", Array.isArray(frameworks) ? index : name)
        .error(`there is no framework \`${name}\``, help);
    }
  }
  const folders = pairs.map(
    ([name, where]) => [name, where === true ? ["."] : where && toList(where)] as const,
  );
  const tsconfigs = Object.entries(written.tsconfigs).map(
    ([folder, file]) => [joinPath(folder), file] as const,
  );
  return {
    languages,
    pythonRoots: written.python_roots.map((root) => joinPath(root)),
    aliases,
    tsconfigs: Object.fromEntries(tsconfigs),
    entryPoints,
    frameworks: Object.fromEntries(folders),
  };
}

async function checkLanguages(written: readonly string[], place: Place): Promise<void> {
  const ids = (await import("../model/languages/languages.ts")).LANGUAGES.map(({ id }) => id);
  for (const [index, id] of written.entries()) {
    if (ids.includes(id)) continue;
    const help = /^(?:typescript|ts)$/i.test(id)
      ? "`javascript` includes TypeScript."
      : (suggestSpelling(id, ids) ??
        `It reads ${listed(
          ids.map((each) => `\`${each}\``),
          "and",
        )}.`);
    throw place.at(index).error(`espalier does not read the imports of \`${id}\``, help);
  }
}

/** What is empty is left out, so that a config without these keys shares its snapshot with the walk that loaded it. */
export function mergeDeclarations(base: Declarations, over: Declarations): Declarations {
  const merged = {
    languages: over.languages?.length ? over.languages : (base.languages ?? []),
    pythonRoots: [...(over.pythonRoots ?? []), ...(base.pythonRoots ?? [])],
    aliases: { ...base.aliases, ...over.aliases },
    tsconfigs: { ...base.tsconfigs, ...over.tsconfigs },
    entryPoints: [...(base.entryPoints ?? []), ...(over.entryPoints ?? [])],
    frameworks: { ...base.frameworks, ...over.frameworks },
  };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => Object.keys(value).length > 0));
}
