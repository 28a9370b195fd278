// References to a module that are not imports, for the rules that ask to count them as imports.
import type { CallExpression, Node } from "@oxc-project/types";
import { dottedName, itemsOf, literalText } from "../../model/languages/javascript/syntax/nodes.ts";
import { scriptOf } from "../../model/languages/javascript/read/script.ts";
import { syntaxTree, walkSyntax } from "../../model/languages/javascript/syntax/syntax.ts";
import { pathsOf, textOf } from "../../model/languages/paths/readers.ts";
import type { ScannedImport, WrittenImport } from "../../model/languages/import.ts";
import type { Span } from "../../model/languages/reference.ts";
import type { Project } from "../../model/project/project.ts";
import { LineIndex } from "../../support/positions.ts";
import { isCall } from "./extra-sorts.ts";
import { JSDOC_TYPE, REFERENCE_DIRECTIVE } from "../../model/languages/javascript/read/loads/comments.ts";

export interface Extra {
  /** The word in `extra_imports` that adds it to a graph, and then the narrower word if there is one. */
  readonly sorts: readonly string[];
}

type Found = WrittenImport & Extra;

/** A `/` may start a comment, and then only the parser can tell. */
const MAY_CALL_AMD = /\b(?:define|require)\s*\(\s*(?:["'][^"']*["']\s*,\s*)?[[/]/;
/** Names that the AMD loader provides itself. */
const AMD_HANDLES = ["require", "exports", "module"];
const AMD_DIRECTIVE = /^[ \t]*\/\/\/\s*<amd-dependency\b[^>]*?\bpath\s*=\s*["']([^"']+)["']/dgm;
/** The compiler reads a directive only above the first statement. */
const HEADER = /^(?:\s+|(?:#!|\/\/).*|\/\*[^]*?\*\/)*/;

/** In the order of the text. */
export function findExtras(
  project: Project,
  file: string,
  sorts: readonly string[],
): (ScannedImport & Extra)[] {
  const found = [...inComments(project, file, sorts), ...inCalls(project, file, sorts)];
  if (found.length === 0) return [];
  const lines = new LineIndex(project.text(file) ?? "");
  return found
    .filter((each) => sorts.includes(each.sorts[0]!))
    .sort((a, b) => a.start - b.start)
    .map((each) => ({ ...each, ...lines.position(each.start - 1) }));
}

/** A config may name any function, so this needs the parser. Only files that contain the function names are parsed. */
function inCalls(project: Project, file: string, sorts: readonly string[]): Found[] {
  const mayCall = (sort: string): boolean =>
    sort === "amd"
      ? MAY_CALL_AMD.test(textOf(project, file))
      : isCall(sort) &&
        sort
          .slice(0, -2)
          .split(".")
          .every((word) => textOf(project, file).includes(word));
  const tree = sorts.some(mayCall) ? syntaxTree(project, file) : undefined;
  if (!tree) return [];
  const found: Found[] = [];
  walkSyntax(tree.program, (node) => {
    if (node.type === "CallExpression") found.push(...namedBy(node, sorts));
  });
  return found;
}

function namedBy(call: CallExpression, sorts: readonly string[]): Found[] {
  const written = dottedName(call.callee);
  const name = sorts.includes(`${written}()`) ? written : written.replace(/^globalThis\./, "");
  const at = (literal: Node | undefined, sort: string): Found[] => {
    const specifier = literalText(literal);
    if (!literal || !specifier) return [];
    const place = { keywordStart: call.start, start: literal.start + 1, end: literal.end - 1 };
    return [{ specifier, form: "require", typeOnly: false, ...place, sorts: [sort] }];
  };
  const list = call.arguments.slice(0, 2).find(({ type }) => type === "ArrayExpression");
  if (list && (name === "define" || name === "require"))
    return itemsOf(list)
      .flatMap((item) => at(item, "amd"))
      .filter(({ specifier }) => !AMD_HANDLES.includes(specifier));
  // A plain `require` is in the graph already.
  return name === "require" ? [] : at(call.arguments[0], `${name}()`);
}

function inComments(project: Project, file: string, sorts: readonly string[]): Found[] {
  if (!sorts.includes("jsdoc") && !sorts.includes("triple-slash")) return [];
  const found = (specifier: string, { start, end }: Span, ...sorts: string[]): Found => {
    return { specifier, form: "import-type", typeOnly: true, keywordStart: start, start, end, sorts };
  };
  const header = (): string => HEADER.exec(scriptOf(file, textOf(project, file)).code)![0];
  const types = pathsOf(project, file, "loads").references.flatMap((path) => {
    const { specifier, start, syntax, via } = path;
    if (via === JSDOC_TYPE) {
      const before = textOf(project, file).slice(Math.max(0, start - 40), start - 1);
      if (/\{@link\w*\s+import\(\s*$/.test(before)) return [];
      return found(specifier, path, "jsdoc", /\(\s*$/.test(before) ? "jsdoc-type" : "jsdoc-tag");
    }
    if (via !== REFERENCE_DIRECTIVE || start > header().length) return [];
    return syntax === "file"
      ? found(specifier.replace(/^(?!\.{0,2}\/)/, "./"), path, "triple-slash", "reference-path")
      : found(specifier, path, "triple-slash", "reference-types");
  });
  if (!sorts.includes("triple-slash")) return types;
  const modules = Array.from(header().matchAll(AMD_DIRECTIVE), ({ 1: specifier, indices }) => {
    const [start, end] = indices![1]!;
    return found(specifier!, { start, end }, "triple-slash", "amd-dependency");
  });
  return [...types, ...modules];
}
