import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Expression, ObjectPropertyKind } from "@oxc-project/types";
import { packageRoot } from "../package-root.ts";
import { isRecord } from "../support/collections.ts";
import { describeError, type Location, UserError } from "../support/errors.ts";
import { toSlashes } from "../support/paths.ts";
import { LineIndex } from "../support/positions.ts";
import { awaitOrFail } from "../support/promises.ts";
import { escapeRegex } from "../support/text.ts";
import type { Document, KeyPath } from "./place.ts";

async function loaderFor(file: string) {
  const { createJiti } = await import("jiti");
  return createJiti(file, {
    moduleCache: false,
    interopDefault: false,
    // The running copy answers, so that a project need not install espalier to configure it.
    alias: { espalier: join(packageRoot, "dist/index.cjs") },
  });
}

/** The file that an import in `importer` would load. */
export async function resolveModule(specifier: string, importer: string): Promise<string | undefined> {
  const url = (await loaderFor(importer)).esmResolve(specifier, { try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** Runs a JavaScript or TypeScript file and returns its exports. Each call runs it anew. */
export async function runModule(file: string, text: string): Promise<Record<string, unknown>> {
  const jiti = await loaderFor(file);
  try {
    // Left to Node, an ES module would be cached for good and would not see the alias.
    const exports = await awaitOrFail(
      jiti.evalModule(text, { filename: file, async: true, forceTranspile: true }),
    );
    return isRecord(exports) ? exports : { default: exports };
  } catch (cause) {
    const [reason] = describeError(cause).split("\n");
    throw new UserError(`the file failed to load: ${reason?.trim()}`, {
      location: locationOfThrow(cause, file),
      cause,
    });
  }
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
  return {
    file,
    data: isCommonJs ? exports : await exports.default,
    locate(key) {
      const offset = offsetOf(key, file, text);
      return offset === undefined ? undefined : new LineIndex(text).position(offset);
    },
  };
}

/** Follows a key through the literals of the default export, as far as they are written out. */
function offsetOf(key: KeyPath, file: string, text: string): number | undefined {
  const { parseSync } = createRequire(import.meta.url)("oxc-parser") as typeof import("oxc-parser");
  const exported = parseSync(file, text).program.body.find(
    (node) => node.type === "ExportDefaultDeclaration",
  );
  let node = exported?.declaration as Expression | undefined;
  let offset = exported?.start;
  for (const part of key) {
    const child = node && childOf(node, part);
    if (!child) break;
    offset = child.start;
    node = child.type === "Property" ? child.value : (child as Expression);
  }
  return offset;
}

function childOf(node: Expression, part: string | number): Expression | ObjectPropertyKind | undefined {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return childOf(node.expression, part);
    case "CallExpression":
      return node.arguments[0] && childOf(node.arguments[0] as Expression, part);
    case "ArrayExpression": {
      const upToIt = node.elements.slice(0, Number(part) + 1);
      const isCountable = upToIt.every((element) => element && element.type !== "SpreadElement");
      return isCountable ? (upToIt[Number(part)] as Expression | undefined) : undefined;
    }
    case "ObjectExpression":
      return node.properties
        .filter((property) => property.type === "Property")
        .findLast(({ key }) => ("name" in key ? key.name : "value" in key && key.value) === part);
    default:
      return undefined;
  }
}
