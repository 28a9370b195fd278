// Works out as much of a path as the text of its expression tells.
import type { Node } from "@oxc-project/types";
import { dottedName, literalText } from "../../syntax/nodes.ts";

export interface PathExpression {
  /** Whether it starts at the file's own folder, in which case the first piece starts with a dot. */
  readonly fromOwnFolder: boolean;
  /** The known pieces. Between each two stands something that is known only when the program runs. */
  readonly pieces: readonly string[];
}

const UNKNOWN: PathExpression = { fromOwnFolder: false, pieces: ["", ""] };
const OWN_FOLDER: PathExpression = { fromOwnFolder: true, pieces: ["."] };
const OWN_FOLDER_NAME = /^(?:__dirname|import\.meta\.dir(?:name)?)$/;
const PATH_FUNCTION = /^(?:(?!require\.|Promise\.|import\.)[\w$]+\.)?(?:posix\.)?(join|resolve|dirname)$/;
/** No path is put together in more steps, but other text is. */
const DEEPEST = 24;

const known = (text: string): PathExpression => ({ fromOwnFolder: false, pieces: [text] });

export function isOwnUrl(node: Node | undefined): boolean {
  return node !== undefined && dottedName(node) === "import.meta.url";
}

/** The variables of a file that are given a value once. Scopes are not told apart: a name used twice is unknown. */
export class Constants {
  readonly #paths = new Map<Node, PathExpression>();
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

  /** Whether it is a `require` made for this very file. */
  isOwnRequire(node: Node): boolean {
    const call = this.#valueOf(node);
    if (call.type !== "CallExpression" || !/(?:^|\.)createRequire$/.test(dottedName(call.callee)))
      return false;
    return this.#isOwnFile(call.arguments[0]);
  }

  pathOf(node: Node, depth = 0): PathExpression {
    let path = this.#paths.get(node);
    if (!path) {
      // What a constant that is defined by itself finds.
      this.#paths.set(node, UNKNOWN);
      this.#paths.set(node, (path = this.#evaluate(node, depth)));
    }
    return path;
  }

  #evaluate(node: Node, depth: number): PathExpression {
    const text = literalText(node);
    if (text !== undefined) return known(text);
    if (OWN_FOLDER_NAME.test(dottedName(node))) return OWN_FOLDER;
    if (depth > DEEPEST) return UNKNOWN;
    const inner = (part: Node): PathExpression => this.pathOf(part, depth + 1);

    switch (node.type) {
      case "Identifier":
        return this.#valueOf(node) === node ? UNKNOWN : inner(this.#valueOf(node));
      case "TSAsExpression":
      case "TSNonNullExpression":
        return inner(node.expression);
      case "BinaryExpression":
        return node.operator === "+" ? concatenate([inner(node.left), inner(node.right)]) : UNKNOWN;
      case "TemplateLiteral":
        return concatenate(
          node.quasis.flatMap(({ value }, index) => {
            const placeholder = node.expressions[index];
            return [known(value.cooked ?? ""), ...(placeholder ? [inner(placeholder)] : [])];
          }),
        );
      case "MemberExpression":
        return /\.(?:href|pathname)$/.test(dottedName(node)) ? inner(node.object) : UNKNOWN;
      case "NewExpression":
      case "CallExpression":
        return this.#resultOf(dottedName(node.callee), node.arguments, inner);
      default:
        return UNKNOWN;
    }
  }

  #resultOf(
    callee: string,
    [first, ...others]: Node[],
    inner: (part: Node) => PathExpression,
  ): PathExpression {
    if (!first) return UNKNOWN;
    if (/(?:^|\.)(?:fileURLToPath|pathToFileURL)$/.test(callee)) return inner(first);
    if (callee === "URL") {
      if (!isOwnUrl(others[0])) return UNKNOWN;
      const url = inner(first);
      const start = url.pieces[0] ?? "";
      if (/^(?:\/|\w+:)/.test(start) || start === "") return UNKNOWN;
      return concatenate([{ fromOwnFolder: true, pieces: [start.startsWith(".") ? "" : "./"] }, url]);
    }
    const operation = PATH_FUNCTION.exec(callee)?.[1];
    if (operation === undefined) return UNKNOWN;
    if (operation === "dirname" && this.#isOwnFile(first)) return OWN_FOLDER;
    const start = inner(first);
    // A relative path is resolved from the working folder, which is not known.
    if (!start.fromOwnFolder && start.pieces[0] !== "") return UNKNOWN;
    const rest = operation === "dirname" ? [known("..")] : others.map(inner);
    return concatenate([start, ...rest.flatMap((segment) => [known("/"), segment])]);
  }

  #isOwnFile(node: Node | undefined): boolean {
    if (!node) return false;
    if (/^(?:__filename|import\.meta\.(?:url|filename))$/.test(dottedName(node))) return true;
    const call = this.#valueOf(node);
    return (
      call.type === "CallExpression" &&
      dottedName(call.callee).endsWith("fileURLToPath") &&
      isOwnUrl(call.arguments[0])
    );
  }

  #valueOf(node: Node): Node {
    return (node.type === "Identifier" && this.#values.get(node.name)) || node;
  }
}

function concatenate(parts: readonly PathExpression[]): PathExpression {
  let fromOwnFolder = false;
  const pieces = [""];
  for (const part of parts) {
    const isFirst = !fromOwnFolder && pieces.length === 1 && pieces[0] === "";
    if (isFirst) ({ fromOwnFolder } = part);
    const [head = "", ...tail] = part.fromOwnFolder && !isFirst ? UNKNOWN.pieces : part.pieces;
    pieces.push((pieces.pop() ?? "") + head, ...tail);
  }
  return { fromOwnFolder, pieces };
}
