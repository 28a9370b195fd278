// The one reader of JavaScript and TypeScript, also inside a component or a page of MDX.
import { decode } from "../../../../support/encoding.ts";
import type { FileFacts } from "../../file-facts.ts";
import { packFacts } from "../../pack-facts.ts";
import { parseScript } from "../syntax/parser.ts";
import { mayHoldDocPaths } from "./loads/comments.ts";
import { mayLink, mayLoad } from "./loads/hints.ts";
import { namesIn } from "./names.ts";
import { scanImports } from "./scan/scan.ts";
import { scriptOf } from "./script.ts";

const DIRECTIVE = /espalier-ignore-|eslint-(?:dis|en)able/;
const TYPE_STATEMENT = /^(?:import|export)\s+type\b(?!\s*(?:,|from\s*["']))/;

/** Code that does not parse still gives its imports. Nothing keeps `bytes`, so the caller may use them again. */
export function readScript(path: string, bytes: Buffer): FileFacts {
  const text = decode(bytes);
  const script = scriptOf(path, text);
  const { code } = script;
  const comments = DIRECTIVE.test(code) ? parseScript(script).comments : [];
  return packFacts({
    imports: scanImports(path, text).map((found) => ({
      ...found,
      names: namesIn(text, found),
      isTypeStatement: found.typeOnly && TYPE_STATEMENT.test(text.slice(found.keywordStart, found.start)),
    })),
    calls: mayLoad(code) || mayHoldDocPaths(code) ? undefined : [],
    mayLink: mayLink(code),
    directiveComments: comments.filter(({ value }) => DIRECTIVE.test(value)),
    declaredModules: Array.from(
      code.matchAll(/^\s*declare\s+module\s+["'](.*?)["']/gm),
      (match) => match[1]!,
    ),
  });
}
