import { pathsInScript } from "../javascript/read/loads/find.ts";
import { scanImports } from "../javascript/read/scan/scan.ts";
import { scriptOf } from "../javascript/read/script.ts";
import {
  type FoundReference,
  isExternalUrl,
  mergePaths,
  NO_PATHS,
  type Purpose,
  shiftPaths,
  type Syntax,
  type WrittenPaths,
} from "../reference.ts";
import { pathsInStyles } from "../styles/references.ts";
import { type Block, splitBlocks } from "./blocks.ts";

const TAG_OR_PATH_ATTRIBUTE =
  /<([a-z][\w:.-]*)|\s(src|href|poster|data|xlink:href|srcset|style)\s*=\s*(?:"([^"<>]*)"|'([^'<>]*)'|([^\s"'<>]+))/gi;
/** What Create React App and SvelteKit write for the root of the site. */
const SITE_ROOT = /^%(?:PUBLIC_URL|sveltekit\.assets)%(?=\/)/;
const SRCSET_URL = /(?<=(?:^|,)\s*)[^\s,]+/g;
const LANGUAGE = /\blang\s*=\s*["']?(\w+)/;

/**
 * The paths in the markup and styles of a Vue, Svelte or Astro file. The import graph handles the imports.
 */
export function pathsInComponent(path: string, text: string): WrittenPaths {
  const { markup, blocks } = splitBlocks(text);
  const { references, computed } = mergePaths([
    ...blocks.filter(({ tag }) => tag === "style").map(inBlock),
    // Only Vue hands the URLs in its markup to the bundler.
    inAttributes(markup, (url) => (url.startsWith("/") && !path.endsWith(".vue") ? "public" : "url")),
  ]);
  if (references.length === 0) return { references, computed };
  const script = scriptOf(path, text);
  const linked = new Set(script.linked.map(({ start }) => start));
  return {
    references: references.filter(({ start }) => script.code[start] === " " && !linked.has(start)),
    computed,
  };
}

/** The paths in HTML: in its attributes, its styles and its scripts. */
export function pathsInHtml(text: string, syntax: Syntax = "url"): WrittenPaths {
  const { markup, blocks } = splitBlocks(text);
  return mergePaths([...blocks.map(inBlock), inAttributes(markup, () => syntax)]);
}

function inBlock({ tag, attributes, body, start }: Block): WrittenPaths {
  const language = LANGUAGE.exec(attributes)?.[1];
  if (tag === "style") return shiftPaths(pathsInStyles(body, language ?? "css"), start);
  return shiftPaths(pathsInInlineScript(body, language === "ts" ? "inline.ts" : "inline.js"), start);
}

/** The paths in a script that the import graph does not read. The result therefore includes its imports. */
export function pathsInInlineScript(code: string, name = "inline.js"): WrittenPaths {
  const imports = scanImports(name, code).map(({ specifier, form, start, end }): FoundReference => {
    return { specifier, form, start, end, strength: "load", via: "an inline script" };
  });
  return mergePaths([{ references: imports, computed: [] }, pathsInScript(scriptOf(name, code))]);
}

function inAttributes(markup: string, syntaxOf: (url: string) => Syntax): WrittenPaths {
  const found: WrittenPaths[] = [];
  let element = "";
  for (const match of markup.matchAll(TAG_OR_PATH_ATTRIBUTE)) {
    const { 0: whole, 1: tag, 2: name = "", 3: double, 4: single, 5: unquoted, index } = match;
    if (tag !== undefined) element = tag.toLowerCase();
    else {
      const value = double ?? single ?? unquoted!;
      const start = index + whole.length - value.length - (unquoted === undefined ? 1 : 0);
      found.push(shiftPaths(inAttribute(element, name.toLowerCase(), value, syntaxOf), start));
    }
  }
  return mergePaths(found);
}

function inAttribute(
  element: string,
  name: string,
  value: string,
  syntaxOf: (url: string) => Syntax,
): WrittenPaths {
  if (name === "style") {
    const { references } = pathsInStyles(value, "css");
    return { references: references.map((reference) => ({ ...reference, tentative: true })), computed: [] };
  }
  const lead = SITE_ROOT.exec(value)?.[0].length ?? 0;
  if (value.includes("{") || (name === "data" && element !== "object")) return NO_PATHS;
  const purpose: Purpose = { strength: element === "a" ? "link" : "load", via: `\`<${element} ${name}>\`` };
  const urls = value.slice(lead).matchAll(name === "srcset" ? SRCSET_URL : /^.+$/g);
  const references = [...urls].flatMap(({ 0: specifier, index }): FoundReference | [] => {
    if (isExternalUrl(specifier)) return [];
    const start = lead + index;
    const syntax = lead > 0 ? "public" : element === "script" ? "script" : syntaxOf(specifier);
    const end = start + specifier.length;
    return { ...purpose, specifier, start, end, syntax, quoting: "attribute", tentative: true };
  });
  return { references, computed: [] };
}
