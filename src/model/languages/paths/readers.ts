// The reader for each type of file that can refer to other files.
import { decode } from "../../../support/encoding.ts";
import { extname } from "../../../support/paths.ts";
import { pathsInGraphql } from "../graphql/references.ts";
import { parsedPaths } from "../javascript/read/loads/find.ts";
import { scriptOf } from "../javascript/read/script.ts";
import { isInstalledFile } from "../../project/roles.ts";
import { pathsInMarkdown } from "../markdown/references.ts";
import { pathsInComponent, pathsInHtml, pathsInInlineScript } from "../markup/references.ts";
import { mergePaths, NO_PATHS, type Wanted, type WrittenPaths } from "../reference.ts";
import { pathsInStyles } from "../styles/references.ts";
import type { Project } from "../../project/project.ts";
import { settled } from "./settle.ts";
import { type Fact, factOf } from "../../project/facts.ts";
import { scriptFactsOf } from "../javascript/imports.ts";
import { loadsIn, pathsIn } from "../javascript/read/loads/from-facts.ts";
import { isSourceFile } from "../javascript/source-files.ts";
import { parseFailure, parseScript } from "../javascript/syntax/parser.ts";

/** The paths outside the code of a source file, or all the paths of another file. */
type Reader = (path: string, text: string, wanted: Wanted) => WrittenPaths;

const NODE_SHEBANG = /^#!.*\b(?:node|bun|deno|tsx|ts-node)\b/;

const LANGUAGES: readonly (readonly [extensions: string, Reader])[] = [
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

function readerOf(path: string): Reader | undefined {
  return READERS.get(extname(path).toLowerCase());
}

/**
 * Whether the references in this file are read. A symlink is skipped, because its text belongs to its target.
 */
export function holdsReferences({ tree }: Project, path: string): boolean {
  return (
    (isSourceFile(path) || readerOf(path) !== undefined) && !tree.symlinks.has(path) && !isInstalledFile(path)
  );
}

const outsideCode: Record<Wanted, Fact<WrittenPaths>> = {
  all: { name: "paths", find: (project, path) => readerOf(path)!(path, textOf(project, path), "all") },
  loads: {
    name: "loaded paths",
    find: (project, path) => readerOf(path)!(path, passingText(project, path), "loads"),
  },
};

/** The fallback for the few scripts whose paths the lexer cannot read with certainty. */
const parsedFromCode: Fact<WrittenPaths> = {
  name: "parsed paths",
  find(project, path, doubt) {
    const script = scriptOf(path, passingText(project, path));
    const tree = parseScript(script);
    if (tree.isRefused) doubt(...parseFailure(tree.errors[0]!, script.code));
    return parsedPaths(script, scriptFactsOf(project, path)?.docComments, tree);
  },
};

/** The paths in a file, other than the edges of the import graph. With `loads`, weaker ones may be left out. */
export function pathsOf(project: Project, path: string, wanted: Wanted = "all"): WrittenPaths {
  if (!holdsReferences(project, path)) return NO_PATHS;
  const facts = scriptFactsOf(project, path);
  const inCode =
    facts &&
    ((wanted === "all" ? pathsIn : loadsIn)(facts, () => passingText(project, path)) ??
      factOf(project, parsedFromCode, path));
  const outside = readerOf(path) && factOf(project, outsideCode[wanted], path);
  const paths = inCode && outside ? mergePaths([inCode, outside]) : (inCode ?? outside ?? NO_PATHS);
  if (paths.references.length === 0) return paths;
  return { ...paths, references: paths.references.map((reference) => settled(project, path, reference)) };
}

/** A move reads every file. In a project with more files than this, the texts are not kept in memory. */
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
