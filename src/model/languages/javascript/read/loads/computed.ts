// The paths that a script builds at run time, and the files that they may refer to.
import type { Node } from "@oxc-project/types";
import { escapeGlob } from "../../../../../support/patterns/glob.ts";
import { type ComputedPath, type Purpose, type Selection, splitGlob } from "../../../reference.ts";
import { dottedName, keyOf, literalText } from "../../syntax/nodes.ts";
import { FOLDER_LOADERS } from "./callees.ts";
import { sortOfCall } from "./literals.ts";
import { type Constants, isOwnUrl, type PathExpression } from "./path-expression.ts";

const COMPUTED: Purpose = { strength: "load", via: "a computed path" };
const BUILDS_PATHS = new Set(["CallExpression", "NewExpression", "BinaryExpression", "TemplateLiteral"]);
/** `index.js` alone is too vague. */
const SCRIPT_ENDING = /^\/+(?:\.\/)?(?!index\.)((?:\w[\w.-]*\/)*\w[\w.-]*\.[cm]?[jt]sx?)$/;
const LISTS_FOLDER = /(?:^|\.)(?:read[dD]ir|opendir|glob)(?:Sync)?$/;
const LOADS_FOLDER = new RegExp(`(?:^|\\.)(?:${FOLDER_LOADERS.join("|")})$`);
/** Unlike other loaders, these resolve a path from the working directory. */
const AUTOLOADS_FOLDER = /(?:^|\.)autoload\w*$/;

export function computedPaths(nodes: readonly Node[], constants: Constants): ComputedPath[] {
  const found: ComputedPath[] = [];
  let loadsAnything = false;
  /** The end offset of the latest path. The expressions inside that path are not separate paths. */
  let covered = 0;
  for (const node of nodes) {
    if (node.start < covered) continue;
    const loaded = loadedBy(node, constants);
    if (loaded && literalText(loaded) === undefined) {
      const path = constants.pathOf(node.type === "NewExpression" && isUrl(node) ? node : loaded);
      found.push(loadedPath(path, node.start));
      loadsAnything ||= path.pieces.length > 1;
      if (path.pieces[0] !== "") covered = loaded.end;
    } else if (BUILDS_PATHS.has(node.type)) {
      const path = constants.pathOf(node);
      const ending = SCRIPT_ENDING.exec(path.pieces.at(-1) ?? "")?.[1];
      if (path.pieces[0] === "" && ending !== undefined) {
        found.push({ ...writtenPart(path, node.start), ending });
        covered = node.end;
      }
      if (!path.fromOwnFolder) continue;
      if (isReportedElsewhere(node, path)) covered = node.end;
      else if (!isWrapper(node)) {
        found.push(builtPath(path, node.start));
        covered = node.end;
      }
    }
  }
  const folders = nodes.flatMap((node) => loadedFolder(node, constants, loadsAnything));
  const isOpenEnded = found.some(({ prefix, ending }) => prefix === "" && ending === undefined);
  return [...found, ...folders, ...(isOpenEnded ? nodes.flatMap(pathInTable) : [])];
}

/** The argument of anything that loads a module. */
function loadedBy(node: Node, constants: Constants): Node | undefined {
  if (node.type === "ImportExpression") return node.source;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const [first] = node.arguments;
  // In `vi.mock(import("./a"))`, the `import()` already records the file.
  if (!first || first.type === "ImportExpression") return undefined;
  if (isUrl(node) || dottedName(node.callee) === "require") return first;
  const sort = sortOfCall(node, constants);
  return sort && sort.syntax === undefined ? first : undefined;
}

function isUrl(node: Node): boolean {
  return node.type === "NewExpression" && dottedName(node.callee) === "URL" && isOwnUrl(node.arguments[1]);
}

/** A URL in a single string is a plain reference, and the file's own folder alone is not a path to any file. */
function isReportedElsewhere(node: Node, { pieces }: PathExpression): boolean {
  if (isUrl(node)) return !/^\.\/?$/.test(pieces[0] ?? "");
  return node.type === "CallExpression" && dottedName(node.callee).endsWith("dirname") && pieces[0] === ".";
}

function isWrapper(node: Node): boolean {
  return node.type === "CallExpression" && /(?:fileURLToPath|pathToFileURL)$/.test(dottedName(node.callee));
}

function writtenPart({ pieces }: PathExpression, start: number): ComputedPath {
  return { ...COMPUTED, prefix: pieces[0] ?? "", whole: pieces.length === 1, start };
}

/** As in ``import(`./locales/${name}.js`)``. Near the file itself, an unknown part is assumed to be a single name. */
function loadedPath(path: PathExpression, start: number): ComputedPath {
  const written = { ...writtenPart(path, start), isModule: true };
  const folder = written.prefix.slice(0, written.prefix.lastIndexOf("/") + 1);
  if (written.whole || folder === "") return written;
  const pieces = [written.prefix.slice(folder.length), ...path.pieces.slice(1)];
  const name = pieces
    .map((piece) => escapeGlob(piece.replace(/\?.*/s, "")).replaceAll("(", "\\("))
    .join("*")
    .replace(/\*+/g, "*")
    .replace(/\.([cm]?)js$/, ".$1{js,ts,jsx,tsx}");
  const isNear = /^[./]*$/.test(folder);
  const depth = pieces[0] === "" && !isNear ? "**/" : "";
  return { ...written, selects: { glob: `${depth}${name}{,.*,/index.*}` } };
}

/** As in `join(__dirname, "schema.json")`, or in `__dirname + "/*.entity.js"`, which a library will expand. */
export function builtPath(path: PathExpression, start: number): ComputedPath {
  const written = writtenPart(path, start);
  if (!written.whole || !written.prefix.includes("*")) return written;
  const { folder, rest } = splitGlob(written.prefix);
  // A glob for all files, or for several types of file, only tells a tool what to read.
  const isLoaded = /^(?:\*\*\/)?\*(?:\.\w+)+\.?[.{]/.test(rest) || /^\*\.?[.{]/.test(rest);
  const strength = isLoaded ? "load" : "setting";
  return { ...written, strength, prefix: folder, whole: false, selects: { glob: rest } };
}

/** A folder that is passed to a loader, or that is listed in a file which loads computed paths. */
function loadedFolder(node: Node, constants: Constants, loadsAnything: boolean): ComputedPath[] {
  if (node.type !== "CallExpression") return [];
  const name = dottedName(node.callee);
  const [first, second] = node.arguments;
  const isAutoload = first !== undefined && /autoload/i.test(dottedName(first));
  const options = isAutoload && second?.type === "ObjectExpression" ? second.properties : [];
  const option = options.find((each) => keyOf(each) === "dir");
  const start = LOADS_FOLDER.test(name) ? "./" : AUTOLOADS_FOLDER.test(name) ? "/" : undefined;
  const isLoader = start !== undefined || (loadsAnything && LISTS_FOLDER.test(name));
  const folder = option?.type === "Property" ? option.value : isLoader ? first : undefined;
  const path = folder && constants.pathOf(folder);
  const [written = "", ...unknown] = path?.pieces ?? [];
  if (written === "" || unknown.length > 0 || written.includes("*")) return [];
  if (!path?.fromOwnFolder && start === undefined) return [];
  const prefix = path?.fromOwnFolder ? written : `${start}${written.replace(/^\.\//, "")}`;
  const selects: Selection = { glob: /^[./]*$/.test(prefix) ? "{*,*/index.*}" : "**" };
  const via = "code that loads a whole folder";
  return [{ strength: "load", via, prefix: `${prefix}/`, whole: false, start: node.start, selects }];
}

/** If a file has `import(chosen)`, a string in a table may be what it loads: `{ csv: "./writers/csv.js" }`. */
function pathInTable(node: Node): ComputedPath[] {
  const values =
    node.type === "Property" ? [node.value] : node.type === "ArrayExpression" ? node.elements : [];
  return values.flatMap((value) => {
    const prefix = literalText(value) ?? "";
    return value && /^\.\.?\/[^*]*\w$/.test(prefix)
      ? { ...COMPUTED, prefix, whole: true, isModule: true, start: value.start }
      : [];
  });
}
