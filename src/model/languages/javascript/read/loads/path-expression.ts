// Works out as much of a path as can be known from the text of its expression.
import type { Node } from "@oxc-project/types";
import { getOrCreate } from "../../../../../support/collections.ts";
import { dottedName, literalText } from "../../syntax/nodes.ts";
import {
  absolute,
  type CallSite,
  callPathFunction,
  GAP,
  isAnchored,
  LONGEST_TEXT,
  ownPath,
  ROOT,
  text,
} from "../../syntax/path-functions.ts";

export interface PathExpression {
  /** Whether it starts at the file's own folder, in which case the first piece starts with a dot. */
  readonly fromOwnFolder: boolean;
  /** The known pieces. Between two pieces is something that is known only at run time. */
  readonly pieces: readonly string[];
}

/** Paths are computed as if the file were at the root, with a name that no real string contains. */
const SITE: CallSite = { file: "\u0002", source: "" };
const OWN_FILE = absolute(SITE.file).text;
/** Imports are not checked, so a function with one of these names is assumed to be Node's. */
const PATH_FUNCTION = /^(?:(?!require\.|Promise\.|import\.)[\w$]+\.)?(?:posix\.)?(?:join|resolve|dirname)$/;
const URL_FUNCTION = /(?:^|\.)(?:fileURLToPath|pathToFileURL)$/;
/** A real path is never built in more steps than this, but other text may be. */
const DEEPEST = 24;

export function isOwnUrl(node: Node | undefined): boolean {
  return node !== undefined && dottedName(node) === "import.meta.url";
}

/** What `callee(__dirname, relative)` gives. Undefined unless the callee is `join` or `resolve`. */
export function pathFromOwnFolder(callee: string, relative: string): PathExpression | undefined {
  if (!PATH_FUNCTION.test(callee) || callee.endsWith("dirname")) return undefined;
  const parts = [ownPath("__dirname", SITE.file)!, text(relative.replaceAll(ROOT, GAP))];
  return toExpression(callPathFunction({ module: "path", name: callee }, parts, SITE)?.text ?? GAP);
}

function toExpression(evaluated: string): PathExpression {
  const path = evaluated.replaceAll(OWN_FILE, GAP);
  const fromOwnFolder = path.startsWith(ROOT);
  const written = fromOwnFolder ? `.${path.slice(1)}` : path;
  return { fromOwnFolder, pieces: written.replaceAll(ROOT, GAP).split(GAP) };
}

/** The variables of a file that are assigned once. Scopes are ignored, so a name that is declared twice is unknown. */
export class Constants {
  readonly #texts = new Map<Node, string>();
  readonly #values = new Map<string, Node | undefined>();

  constructor(nodes: readonly Node[]) {
    for (const node of nodes) {
      if (node.type === "VariableDeclarator" && node.id.type === "Identifier") {
        this.#values.set(node.id.name, this.#values.has(node.id.name) ? undefined : (node.init ?? undefined));
      } else if (node.type === "AssignmentExpression" && node.left.type === "Identifier") {
        this.#values.set(node.left.name, undefined);
      }
    }
  }

  /** Whether it is a `require` that was created for this same file. */
  isOwnRequire(node: Node): boolean {
    const call = this.#valueOf(node);
    if (call.type !== "CallExpression" || !/(?:^|\.)createRequire$/.test(dottedName(call.callee)))
      return false;
    return call.arguments[0] !== undefined && this.#textOf(call.arguments[0], 0) === OWN_FILE;
  }

  pathOf(node: Node): PathExpression {
    return toExpression(this.#textOf(node, 0));
  }

  #textOf(node: Node, depth: number): string {
    return getOrCreate(this.#texts, node, () => {
      // In `const a = a + "/"`, the inner `a` is unknown.
      this.#texts.set(node, GAP);
      const value = this.#evaluate(node, depth);
      return value.length > LONGEST_TEXT ? GAP : value;
    });
  }

  #evaluate(node: Node, depth: number): string {
    // Bundler plugins start the names of virtual modules with `\0`, which is also our `ROOT` placeholder.
    const known = literalText(node)?.replaceAll(ROOT, GAP) ?? ownPath(dottedName(node), SITE.file)?.text;
    if (known !== undefined || depth > DEEPEST) return known ?? GAP;
    const inner = (part: Node | undefined): string => (part ? this.#textOf(part, depth + 1) : "");

    switch (node.type) {
      case "Identifier":
        return inner(this.#valueOf(node));
      case "TSAsExpression":
      case "TSNonNullExpression":
        return inner(node.expression);
      case "BinaryExpression":
        return node.operator === "+" ? inner(node.left) + inner(node.right) : GAP;
      case "TemplateLiteral":
        return node.quasis
          .map(
            ({ value }, index) => (value.cooked ?? "").replaceAll(ROOT, GAP) + inner(node.expressions[index]),
          )
          .join("");
      case "MemberExpression":
        return /\.(?:href|pathname)$/.test(dottedName(node)) ? inner(node.object) : GAP;
      case "NewExpression":
      case "CallExpression": {
        const name = dottedName(node.callee);
        const isUrl = name === "URL" && isOwnUrl(node.arguments[1]);
        if (!isUrl && !URL_FUNCTION.test(name) && !PATH_FUNCTION.test(name)) return GAP;
        const parts = node.arguments.map((argument) => text(inner(argument)));
        const [first = text("")] = parts;
        // Such a URL may not point to a nearby file, and a relative path starts at the unknown working directory.
        const isElsewhere = isUrl
          ? isAnchored(first) || /^(?:\/|\w+:|$)/.test(first.text)
          : PATH_FUNCTION.test(name) && !isAnchored(first);
        return isElsewhere ? GAP : (callPathFunction({ module: "path", name }, parts, SITE)?.text ?? GAP);
      }
      default:
        return GAP;
    }
  }

  #valueOf(node: Node): Node {
    return (node.type === "Identifier" && this.#values.get(node.name)) || node;
  }
}
