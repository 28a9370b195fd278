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
/** Something after which a local path may stand. Most documents of a site have only its routes, and are not parsed. */
const HINT = new RegExp(
  [
    String.raw`(?:\]\(|\]:|\b(?:src|href|poster|srcset)=["']?)\s*<?(?![\s"'<#]|[a-z]+:|\/[^\s)."']*[\s)"'])`,
    LOAD_HINT.source,
  ].join("|"),
  "im",
);
/** A value of YAML or TOML, quoted or not, that ends in an extension or starts with a way to a folder. */
const PATH_VALUE =
  /(?<=(?:[:=,[]|^\s*-)\s*)(?:(["'])([^"'\r\n]+)\1|([^\s"'#,[\]{}:=-][^\r\n,[\]{}:#]*?))(?=[ \t]*(?:$|[,\]}]|[ \t]#))/dgm;
const LOOKS_LIKE_PATH = /\.[a-z]\w{1,10}$|^\.\.?\//i;

/** Links, images, HTML and front matter. The statements of MDX are the graph's. */
export function pathsInMarkdown(path: string, text: string, wanted: Wanted): WrittenPaths {
  const inFrontMatter = { references: pathsInFrontMatter(frontMatterOf(text)), computed: [] };
  const inBody = (wanted === "all" ? HINT.test(text) : mayLoad(path, text))
    ? pathsInBody(path, text)
    : NO_PATHS;
  return mergePaths([inFrontMatter, pathsInStatements(path, text), inBody]);
}

/** Most such words stand in samples of code. */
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

/** A picture in a document is a link, whichever way it is written. */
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
