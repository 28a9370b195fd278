import { isMdxFile } from "../javascript/source-files.ts";
import { importsInBraces } from "../markup/expressions.ts";
import { pathsInHtml, pathsInInlineScript } from "../markup/references.ts";
import {
  type FoundReference,
  isExternalUrl,
  mergePaths,
  NO_PATHS,
  type Wanted,
  type WrittenPaths,
} from "../reference.ts";
import { parseMarkdown } from "./document.ts";
import { type FrontMatter, frontMatterOf } from "./front-matter.ts";
import { blocksInMdx } from "./mdx.ts";

const LOAD_HINT = /<script|<style|require\(/;
/**
 * Matches where a local path may follow. Most pages of a site link only to routes, so they need no parsing.
 */
const HINT = new RegExp(
  [
    String.raw`(?:\]\(|\]:|\b(?:src|href|poster|srcset)=["']?)\s*<?(?![\s"'<#]|[a-z]+:|\/[^\s)."']*[\s)"'])`,
    LOAD_HINT.source,
  ].join("|"),
  "im",
);
/** A YAML or TOML value, quoted or not. `LOOKS_LIKE_PATH` then tests for an extension or a leading `./`. */
const PATH_VALUE =
  /(?<=(?:[:=,[]|^\s*-)\s*)(?:(["'])([^"'\r\n]+)\1|([^\s"'#,[\]{}:=-][^\r\n,[\]{}:#]*?))(?=[ \t]*(?:$|[,\]}]|[ \t]#))/dgm;
const LOOKS_LIKE_PATH = /\.[a-z]\w{1,10}$|^\.\.?\//i;

/**
 * The paths in links, images, HTML and front matter. The import graph handles the `import` statements of MDX.
 */
export function pathsInMarkdown(path: string, text: string, wanted: Wanted): WrittenPaths {
  const inFrontMatter = { references: pathsInFrontMatter(frontMatterOf(text)), computed: [] };
  const inBody = (wanted === "all" ? HINT.test(text) : mayLoad(path, text))
    ? pathsInBody(path, text)
    : NO_PATHS;
  return mergePaths([inFrontMatter, pathsInStatements(path, text), inBody]);
}

/** Whether the document may load a file. Most hints are inside code samples, where they do not count. */
function mayLoad(path: string, text: string): boolean {
  if (!LOAD_HINT.test(text)) return false;
  const samples = isMdxFile(path) ? blocksInMdx(text).filter(({ isStatement }) => !isStatement) : [];
  return [...text.matchAll(new RegExp(LOAD_HINT, "g"))].some(
    ({ index }) => !samples.some(({ start, end }) => start <= index && index < end),
  );
}

function pathsInStatements(path: string, text: string): WrittenPaths {
  if (isMdxFile(path) || !/^(?:import|export)\s/m.test(text)) return NO_PATHS;
  // Docusaurus reads `.md` as MDX too.
  const { references, computed } = pathsInInlineScript(text, "inline.mdx");
  return { references: references.map((reference) => ({ ...reference, tentative: true })), computed };
}

function pathsInBody(path: string, text: string): WrittenPaths {
  const { links, markup } = parseMarkdown(path, text);
  const linked = links.flatMap(({ url: specifier, sort, start, end }): FoundReference | [] => {
    if (isExternalUrl(specifier)) return [];
    const via = sort === "image" ? "an image" : "a link";
    return {
      specifier,
      start,
      end,
      syntax: "document",
      quoting: "markdown",
      tentative: true,
      strength: "link",
      via,
    };
  });
  const required = (markup.includes("require(") ? importsInBraces(markup) : []).map(
    ({ specifier, form, start, end }): FoundReference => {
      return { specifier, form, start, end, tentative: true, strength: "load", via: "an MDX expression" };
    },
  );
  const inHtml = markup.includes("<") ? asShown(pathsInHtml(markup, "document")) : NO_PATHS;
  return mergePaths([{ references: [...linked, ...required], computed: [] }, inHtml]);
}

/** An image in a document counts as a link, also when it is written in HTML. */
function asShown({ references, computed }: WrittenPaths): WrittenPaths {
  return {
    references: references.map((each) => (each.syntax === "document" ? { ...each, strength: "link" } : each)),
    computed,
  };
}

function pathsInFrontMatter(frontMatter: FrontMatter | undefined): FoundReference[] {
  if (!frontMatter) return [];
  return [...frontMatter.text.matchAll(PATH_VALUE)].flatMap((match): FoundReference | [] => {
    const specifier = match[2] ?? match[3] ?? "";
    if (!LOOKS_LIKE_PATH.test(specifier) || isExternalUrl(specifier)) return [];
    const start = frontMatter.start + (match.indices?.slice(2).find(Boolean)?.[0] ?? 0);
    // Astro wraps a page in the component that its `layout` names.
    const strength =
      /\.(?:astro|vue|svelte|[jt]sx?)$/.test(specifier) && isLayout(frontMatter, start) ? "load" : "link";
    const end = start + specifier.length;
    return {
      specifier,
      start,
      end,
      syntax: "file",
      quoting: "yaml",
      tentative: true,
      strength,
      via: "front matter",
    };
  });
}

function isLayout({ text, start }: FrontMatter, value: number): boolean {
  return /(?:^|[\r\n])layout\s*[:=]\s*["']?$/.test(text.slice(0, value - start));
}
