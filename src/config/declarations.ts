// The top-level keys with which users declare what espalier cannot detect.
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
      throw new UserError("an alias must not be empty, and can have at most one `*`");
    return text;
  }),
);

export const declarationFields = {
  languages: described(
    "The [languages](languages.md) whose imports the rules check, such as `[javascript, python]`. `javascript` includes TypeScript.",
    v.nullish(v.pipe(v.array(v.string()), v.nonEmpty("name at least one language"))),
  ),
  python_roots: described(
    "Extra folders where Python's absolute imports start. They are searched before the folders that the project's own files configure.",
    v.nullish(oneOrMany(projectPath), []),
  ),
  aliases: described(
    "Maps an import specifier, or a prefix of one, to a path relative to the root. These aliases are tried before all others.",
    v.nullish(mapOf(oneOrMany(aliasPart), aliasPart), {}),
  ),
  tsconfigs: described(
    "Maps a folder to the tsconfig that resolves its imports, instead of the nearest tsconfig.",
    v.nullish(mapOf(projectPath), {}),
  ),
  entry_points: described("Files that are used even though no file imports them.", v.nullish(globs, [])),
  frameworks: described(
    "Frameworks that were not detected, for the root or for some folders. `false` turns a framework off.",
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
      const help = suggestSpelling(name, names) ?? "docs/known-frameworks.md lists the known frameworks.";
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
        `espalier reads ${listed(
          ids.map((each) => `\`${each}\``),
          "and",
        )}.`);
    throw place.at(index).error(`espalier does not read the imports of \`${id}\``, help);
  }
}

/**
 * Empty values are dropped, so that a config without these keys can reuse the snapshot that was made while
 * loading it.
 */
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
