// The names that a file imports. `export … from` does not count as a use, because it only passes a name on.
import { groupBy, toList } from "../../support/collections.ts";
import { basename, dirname, stem } from "../../support/paths.ts";
import { importGraph } from "../graph/graph.ts";
import type { FileFacts } from "../languages/file-facts.ts";
import type { Import } from "../languages/import.ts";
import { importsOf, scriptFactsOf } from "../languages/javascript/imports.ts";
import { DECLARED_MODULE } from "../languages/javascript/read/loads/literals.ts";
import { membersInJsDoc } from "../languages/javascript/read/members.ts";
import { looksLikeAlias } from "../languages/javascript/resolve/unresolved/causes.ts";
import { resolverOf } from "../languages/javascript/resolve/resolver.ts";
import {
  isSourceFile,
  SCRIPT_EXTENSION,
  TYPESCRIPT_EXTENSION,
} from "../languages/javascript/source-files.ts";
import { concluded, concludedAbout } from "../project/conclusions.ts";
import type { Derivation, Project } from "../project/project.ts";
import { isIndexFile } from "../project/roles.ts";
import { passingText } from "../languages/paths/readers.ts";
import { moduleOf } from "./re-exports.ts";
import type { Taking } from "./taking.ts";

export function takingsOfImports(project: Project, from: string): Taking[] {
  const facts = scriptFactsOf(project, from);
  if (!facts) return [];
  if (isSourceFile(from) && !moduleOf(project, from).isKnown) return takingsOfBrokenFile(project, from);
  const takings: Taking[] = [];
  let index = -1;
  for (const edge of importsOf(project, from)) {
    const { to, start, form } = edge;
    if (!edge.isVariant) index++;
    if (to !== undefined && form !== "export-from") {
      const names = namesAt(project, facts, index, edge);
      takings.push({ from, to, names, via: "an import", start, edge });
    } else if (edge.target === "unresolved" && looksLikeAlias(project, edge)) {
      const names = namesAt(project, facts, index, edge);
      for (const meant of filesNamedLike(project, edge.specifier))
        takings.push({ from, to: meant, names, via: "an import that does not resolve", start });
    }
  }
  // `declare module "./a"` merges with the exports of that file, and only while they are exported.
  for (const specifier of facts.declaredModules) {
    const targets = concluded(project, "declared modules", `${from}\0${specifier}`, () =>
      toList(resolverOf(project).resolve(from, specifier).to ?? []),
    );
    for (const to of targets) takings.push({ from, to, names: undefined, via: DECLARED_MODULE, start: 0 });
  }
  return takings;
}

const QUOTED_WORD = /(?<=["'`])[^\s"'`]+(?=["'`])/g;

/** In a file with a syntax error, any string may be an import specifier, and the import may use any name. */
function takingsOfBrokenFile(project: Project, from: string): Taking[] {
  return concludedAbout(project, "takings of broken files", from, () =>
    Array.from(passingText(project, from).matchAll(QUOTED_WORD)).flatMap(({ 0: word, index: start }) => {
      const { to } = resolverOf(project).resolve(from, word);
      return to === undefined ? [] : { from, to, names: undefined, via: "a file that does not parse", start };
    }),
  );
}

function namesAt(project: Project, facts: FileFacts, index: number, { from, to }: Import) {
  const names = facts.namesAt(index).map(({ imported }) => imported);
  // Where a script has no default export, tools that compile to CommonJS give the whole module in its place.
  if (
    names.includes("default") &&
    to !== undefined &&
    SCRIPT_EXTENSION.test(to) &&
    !moduleOf(project, to).names.has("default")
  )
    return undefined;
  if (!names.includes("*")) return names;
  const members = facts.membersAt(index);
  if (!members) return undefined;
  // JSDoc types count only in JavaScript files. Read the file for them only if the target has ES exports.
  const mayUseJsDoc =
    !TYPESCRIPT_EXTENSION.test(from) && to !== undefined && moduleOf(project, to).hasEsExports;
  return [
    ...names.filter((name) => name !== "*"),
    ...members,
    ...(mayUseJsDoc ? membersInJsDoc(project, from) : []),
  ];
}

const filesByName: Derivation<Map<string, string[]>> = {
  compute: (project) =>
    groupBy(importGraph(project).files.filter(isSourceFile), (file) =>
      isIndexFile(file) ? basename(dirname(file)) : stem(file),
    ),
};

/** The files that an import by an unknown alias might mean: `@/lib/dates` might be any `dates.ts` or `dates/index.ts`. */
function filesNamedLike(project: Project, specifier: string): string[] {
  const name = basename(specifier.replace(/\/index(?:\.\w+)?$/, "")).replace(/^\W+/, "");
  const byName = project.derive(filesByName);
  return byName.get(name) ?? byName.get(stem(name)) ?? [];
}
