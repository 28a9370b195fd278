// The functions of Node that configs build paths with.
import { dirname, joinPath } from "../../../../../support/paths.ts";
import { type Literal, ROOT, type Text, text, textOf, type Value } from "./value.ts";

export const absolute = (path: string, literal?: Literal): Text =>
  text(path === "" ? ROOT : `${ROOT}/${path}`, literal);

/** The root-relative path that an absolute one stands for. */
export function pathOf({ text: content }: Text): string | undefined {
  return content.startsWith(ROOT) ? joinPath(content.slice(1)) : undefined;
}

/** `left + right`. */
export function concatenated(left: Text, right: Text): Text {
  if (left.text === "" || right.text === "") return left.text === "" ? right : left;
  const base = pathOf(left);
  const { literal } = right;
  const startsSegment = left.text.endsWith("/") || right.text.startsWith("/");
  if (base === undefined || !startsSegment || literal?.text !== right.text)
    return text(left.text + right.text);
  return text(left.text + right.text, { ...withoutLeadingSlash(literal), base, parent: left.literal });
}

function withoutLeadingSlash(literal: Literal): Literal {
  if (!literal.text.startsWith("/")) return literal;
  return { ...literal, text: literal.text.slice(1), start: literal.start + 1 };
}

/** `path.join(left, right)`. A trailing slash is kept, since it matters to an alias. */
export function joined(left: Text, right: Text): Text {
  if (right.text.startsWith(ROOT)) return right;
  const base = pathOf(left);
  const slash = right.text.endsWith("/") ? "/" : "";
  if (base === undefined) return text(joinPath(left.text, right.text) + slash);
  const literal =
    right.literal?.text === right.text
      ? { ...withoutLeadingSlash(right.literal), base, parent: left.literal }
      : undefined;
  return text(absolute(joinPath(base, right.text)).text + slash, literal);
}

/** In `join(__dirname, "src", "app")`, the strings are one path, which a move replaces as a whole. */
function withNeighboursMerged(parts: readonly Text[], source: string, file: string): Text[] {
  const merged: Text[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    const [before, after] = [last?.literal, part.literal];
    const isPlain = before?.file === file && after?.file === file && before.base === undefined;
    if (isPlain && /^(["'])\s*,\s*\1$/.test(source.slice(before.end, after.start))) {
      const path = `${before.text}/${after.text}`;
      merged[merged.length - 1] = text(path, { ...before, text: path, end: after.end });
    } else merged.push(part);
  }
  return merged;
}

function folderOf(path: Text): Text | undefined {
  const inRoot = pathOf(path);
  if (inRoot === undefined) return undefined;
  return path.text.endsWith("/") || inRoot === "" ? path : absolute(dirname(inRoot));
}

export interface CallSite {
  readonly file: string;
  readonly source: string;
  /** Where the tool is run. */
  readonly cwd: string;
}

const PATH_MODULE = /^(?:node:)?(?:u?path(?:\/posix)?|pathe)$|^(?:jsr:)?@std\/path/;

/** The result of a call, if it is of a function that builds a path and its arguments are known. */
export function callPathFunction(
  { module, name }: { module: string; name: string },
  args: readonly Value[],
  { file, source, cwd }: CallSite,
): Text | undefined {
  const parts = args.map(textOf).filter((part) => part !== undefined);
  if (parts.length < args.length) return undefined;
  const [first, second] = parts;
  const last = name.slice(name.lastIndexOf(".") + 1);
  if (name === "process.cwd" || name === "Deno.cwd" || (/^(?:node:)?process$/.test(module) && last === "cwd"))
    return absolute(cwd);
  if (!first) return undefined;
  if (["fileURLToPath", "pathToFileURL", "fromFileUrl", "realpathSync"].includes(last)) return first;
  if (last === "URL") {
    const folder = second && folderOf(second);
    return folder && joined(folder, first);
  }
  if (name === "require.resolve" || name === "import.meta.resolve")
    return first.text.startsWith(".") ? joined(absolute(dirname(file)), first) : first;
  if (!PATH_MODULE.test(module)) return undefined;
  if (last === "normalize") return first;
  if (last === "dirname") return folderOf(first);
  const merged = withNeighboursMerged(parts, source, file);
  if (last === "join") return merged.reduce(joined);
  if (last !== "resolve") return undefined;
  const resolved = merged.reduce(joined, absolute(cwd));
  return text(resolved.text.replace(/\/$/, ""), resolved.literal);
}
