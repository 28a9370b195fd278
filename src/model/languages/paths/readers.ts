// The table of the languages in which a file can name another.
import { decode } from "../../../support/encoding.ts";
import { extname } from "../../../support/paths.ts";
import { pathsInGraphql } from "../graphql/references.ts";
import { pathsInScript } from "../javascript/read/loads/find.ts";
import { scriptOf } from "../javascript/read/script.ts";
import { isInstalledFile } from "../../project/roles.ts";
import { pathsInMarkdown } from "../markdown/references.ts";
import { pathsInComponent, pathsInHtml, pathsInInlineScript } from "../markup/references.ts";
import { NO_PATHS, type Wanted, type WrittenPaths } from "../reference.ts";
import { pathsInStyles } from "../styles/references.ts";
import type { Project } from "../../project/project.ts";
import { settled } from "./settle.ts";
import { type Fact, factOf } from "../../project/facts.ts";
import { scriptFactsOf } from "../javascript/imports.ts";
import { isComponentFile, isMdxFile } from "../javascript/source-files.ts";
import { loadsIn, pathsIn } from "../javascript/read/loads/from-facts.ts";

type Reader = (path: string, text: string, wanted: Wanted) => WrittenPaths;

const NODE_SHEBANG = /^#!.*\b(?:node|bun|deno|tsx|ts-node)\b/;

const LANGUAGES: readonly (readonly [extensions: string, Reader])[] = [
  [
    ".js .jsx .mjs .cjs .ts .tsx .mts .cts",
    (path, text, wanted) => pathsInScript(scriptOf(path, text), wanted),
  ],
  // An executable such as `bin/www` has no extension. It is no source file, so its imports count as loads.
  ["", (path, text) => (NODE_SHEBANG.test(text) ? pathsInInlineScript(text, `${path}.ts`) : NO_PATHS)],
  [".vue .svelte .astro", pathsInComponent],
  [".html .htm", (_, text) => pathsInHtml(text)],
  [
    ".css .pcss .postcss .scss .sass .less .styl",
    (path, text) => pathsInStyles(text, extname(path).slice(1).toLowerCase()),
  ],
  [".md .mdx .markdown .mdoc", pathsInMarkdown],
  [".graphql .gql .graphqls", (_, text) => pathsInGraphql(text)],
];

const READERS = new Map(
  LANGUAGES.flatMap(([extensions, read]) =>
    extensions.split(" ").map((extension) => [extension, read] as const),
  ),
);

function readerOf({ tree }: Project, path: string): Reader | undefined {
  const read = READERS.get(extname(path).toLowerCase());
  // A link has no references of its own: they are its target's.
  return read && !tree.symlinks.has(path) && !isInstalledFile(path) ? read : undefined;
}

/** Whether references in such a file are followed. */
export function holdsReferences(project: Project, path: string): boolean {
  return readerOf(project, path) !== undefined;
}

const allPaths: Fact<WrittenPaths> = { name: "paths", find: (project, path) => read(project, path, "all") };
const loadPaths: Fact<WrittenPaths> = {
  name: "loaded paths",
  find: (project, path) => read(project, path, "loads"),
};

function read(project: Project, path: string, wanted: Wanted): WrittenPaths | undefined {
  const text = wanted === "all" ? textOf(project, path) : passingText(project, path);
  return readerOf(project, path)!(path, text, wanted);
}

/** The paths in a file, other than the edges of the import graph. */
export function pathsOf(project: Project, path: string): WrittenPaths {
  return settledPaths(project, path, pathsIn, allPaths);
}

/** At least those of them that are loads. */
export function loadPathsOf(project: Project, path: string): WrittenPaths {
  return settledPaths(project, path, loadsIn, loadPaths);
}

/** Most scripts are answered from their facts. Other files, and the scripts that need the parser, have a fact of their own. */
function settledPaths(
  project: Project,
  path: string,
  fromFacts: typeof loadsIn,
  fact: Fact<WrittenPaths>,
): WrittenPaths {
  if (!holdsReferences(project, path)) return NO_PATHS;
  const facts = isComponentFile(path) || isMdxFile(path) ? undefined : scriptFactsOf(project, path);
  const paths =
    (facts && fromFacts(path, facts, () => passingText(project, path))) ?? factOf(project, fact, path);
  if (!paths?.references.length) return paths ?? NO_PATHS;
  return { ...paths, references: paths.references.map((reference) => settled(project, path, reference)) };
}

/** Every file of the project passes through here, so past this many their texts are not kept for the edits. */
const MOST_KEPT_FILES = 10_000;

export function textOf(project: Project, path: string): string {
  return project.tree.files.length <= MOST_KEPT_FILES
    ? (project.text(path) ?? "")
    : passingText(project, path);
}

/** The text, without keeping it for the life of the snapshot. */
export function passingText(project: Project, path: string): string {
  const bytes = project.borrow(path);
  return bytes ? decode(bytes) : "";
}
