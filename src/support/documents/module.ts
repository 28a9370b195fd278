import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Expression } from "@oxc-project/types";
import { packageRoot } from "../package-root.ts";
import { isRecord } from "../collections.ts";
import { describeError, type Location, UserError } from "../errors.ts";
import { toSlashes } from "../paths.ts";
import { awaitOrFail } from "../promises.ts";
import { escapeRegex } from "../text.ts";
import type { Document } from "./place.ts";
import { type DataNode, locator } from "./tree.ts";
import { parseSafely } from "../oxc/parse.ts";

async function loaderFor(file: string) {
  const { createJiti } = await import("jiti");
  return createJiti(file, {
    moduleCache: false,
    interopDefault: false,
    // `espalier` resolves to the running copy, so that a project does not need to install espalier to configure it.
    alias: { espalier: join(packageRoot, "dist/index.cjs") },
  });
}

/** The file that an import in `importer` would load. */
export async function resolveModule(specifier: string, importer: string): Promise<string | undefined> {
  const url = (await loaderFor(importer)).esmResolve(specifier, { try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** Runs a JavaScript or TypeScript file and returns its exports. Each call runs the file again. */
export async function runModule(file: string, text: string): Promise<Record<string, unknown>> {
  const jiti = await loaderFor(file);
  try {
    // If Node loaded an ES module itself, it would cache the module forever, and the alias would not apply.
    const exports = await awaitOrFail(
      jiti.evalModule(text, { filename: file, async: true, forceTranspile: true }),
    );
    return isRecord(exports) ? exports : { default: exports };
  } catch (cause) {
    throw failedToLoad(cause, file);
  }
}

export function failedToLoad(cause: unknown, file: string): UserError {
  const [reason] = describeError(cause).split("\n");
  return new UserError(`the file failed to load: ${reason?.trim()}`, {
    location: locationOfThrow(cause, file),
    cause,
  });
}

/** The line of `file` that an error came from, as far as its stack tells. */
export function locationOfThrow(error: unknown, file: string): Location {
  const stack = toSlashes(error instanceof Error ? `${error.message}\n${error.stack}` : "");
  const line = new RegExp(`${escapeRegex(toSlashes(file))}:(\\d+)`).exec(stack)?.[1];
  return line === undefined ? { file } : { file, line: Number(line) };
}

export async function moduleDocument(file: string, text: string): Promise<Document> {
  const exports = await runModule(file, text);
  const isCommonJs = !("default" in exports) && !("__esModule" in exports);
  const data = isCommonJs ? exports : await exports.default;
  return { file, data, locate: locator(text, () => exportedTree(file, text)) };
}

/** The literals of the default export, as far as they are written out. */
function exportedTree(file: string, text: string): DataNode | undefined {
  for (const node of parseSafely(file, text).program.body) {
    const assigned =
      node.type === "ExpressionStatement" && text.startsWith("module.exports", node.start)
        ? node.expression
        : undefined;
    const exported =
      node.type === "ExportDefaultDeclaration"
        ? (node.declaration as Expression)
        : assigned?.type === "AssignmentExpression" && assigned.right;
    if (exported) return treeOf(exported, node.start);
  }
  return undefined;
}

function treeOf(node: Expression | undefined, offset: number): DataNode {
  switch (node?.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return treeOf(node.expression, offset);
    case "CallExpression":
      return treeOf(node.arguments[0] as Expression | undefined, offset);
    case "ArrayExpression": {
      // After a spread, an index no longer tells which element it was.
      const spread = node.elements.findIndex((element) => !element || element.type === "SpreadElement");
      const elements = node.elements.slice(0, spread < 0 ? undefined : spread) as Expression[];
      return { type: "list", offset, items: elements.map((element) => treeOf(element, element.start)) };
    }
    case "ObjectExpression": {
      const entries = node.properties
        .filter((property) => property.type === "Property")
        .map(({ key, start, value }) => {
          const name = key.type === "Identifier" ? key.name : key.type === "Literal" ? String(key.value) : "";
          return [{ type: "scalar", offset: start, value: name }, treeOf(value, start)] as const;
        });
      return { type: "map", offset, entries };
    }
    default:
      return { type: "scalar", offset, value: null };
  }
}
