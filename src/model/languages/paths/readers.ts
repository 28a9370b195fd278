// The table of the languages in which a file can name another.
import { getOrCreate } from "../../../support/collections.ts";
import { decode } from "../../../support/encoding.ts";
import { extname } from "../../../support/paths.ts";
import { pathsInGraphql } from "../graphql/references.ts";
import { pathsInScript } from "../javascript/read/loads/find.ts";
import { scriptOf } from "../javascript/read/script.ts";
import { isInstalledFile } from "../../project/roles.ts";
import { pathsInMarkdown } from "../markdown/references.ts";
import { pathsInComponent, pathsInHtml } from "../markup/references.ts";
import { NO_PATHS, type Wanted, type WrittenPaths } from "../reference.ts";
import { pathsInStyles } from "../styles/references.ts";
import { perFile } from "../../project/derivation.ts";
import type { Project } from "../../project/project.ts";
import { storedFact } from "../../project/stored-facts.ts";
import { settled } from "./settle.ts";

type Reader = (path: string, text: string, wanted: Wanted) => WrittenPaths;

const LANGUAGES: readonly (readonly [extensions: string, Reader])[] = [
  [
    ".js .jsx .mjs .cjs .ts .tsx .mts .cts",
    (path, text, wanted) => pathsInScript(scriptOf(path, text), wanted),
  ],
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

const known = {
  all: perFile<WrittenPaths>(),
  loads: perFile<WrittenPaths>(),
  "possible loads": perFile<WrittenPaths>(),
};

/** The paths in a file, other than the edges of the import graph. Pass its text if that is at hand. */
export function pathsOf(project: Project, path: string, text?: string): WrittenPaths {
  return readPaths(project, path, "all", text);
}

/** At least those of them that are loads. */
export function loadPathsOf(project: Project, path: string, wanted: Exclude<Wanted, "all">): WrittenPaths {
  return readPaths(project, path, wanted);
}

function readPaths(project: Project, path: string, wanted: Wanted, text?: string): WrittenPaths {
  const read = readerOf(project, path);
  if (!read) return NO_PATHS;
  const paths = getOrCreate(project.derive(known[wanted]), path, () =>
    wanted === "all"
      ? read(path, text ?? textOf(project, path), wanted)
      : storedFact(project, wanted.replace(" ", "-"), path, () =>
          read(path, passingText(project, path), wanted),
        ),
  );
  if (paths.references.length === 0) return paths;
  return { ...paths, references: paths.references.map((reference) => settled(project, path, reference)) };
}

/** Every file of the project passes through here, so past this many their texts are not kept for the edits. */
const MOST_KEPT_FILES = 10_000;

export function textOf(project: Project, path: string): string {
  return project.tree.files.length <= MOST_KEPT_FILES
    ? (project.text(path) ?? "")
    : passingText(project, path);
}

function passingText(project: Project, path: string): string {
  const bytes = project.borrow(path);
  return bytes ? decode(bytes) : "";
}
