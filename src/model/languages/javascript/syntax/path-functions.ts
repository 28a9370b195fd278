// What `__dirname`, `join`, `new URL` and the like give. Configs and the paths in sources are both read with this.
import { dirname, joinPath } from "../../../../support/paths.ts";

/** A string as it is written in a file. The offsets are inside the quotes. */
export interface Literal {
  readonly file: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The folder that the expression around it joins it to, as `join(__dirname, "src")` does. */
  readonly base?: string;
  /** The literal that names that folder, if there is one. */
  readonly parent?: Literal;
}

export interface Text {
  readonly type: "text";
  /** An absolute path starts with `ROOT`. */
  readonly text: string;
  /** The literal that its end comes from. */
  readonly literal?: Literal;
}

/** A placeholder for the absolute path of the project root. No real path can contain this character. */
export const ROOT = "\0";
/** A placeholder for a part of a text that is known only at run time. */
export const GAP = "\u0001";

/** Much longer than any path, but short enough to stop a string that keeps doubling itself. */
export const LONGEST_TEXT = 10_000;

export const text = (content: string, literal?: Literal): Text => ({ type: "text", text: content, literal });

export const absolute = (path: string, literal?: Literal): Text =>
  text(path === "" ? ROOT : `${ROOT}/${path}`, literal);

/** Converts an absolute path to a path relative to the root. */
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
function joined(left: Text, right: Text): Text {
  if (right.text.startsWith(ROOT)) return right;
  // A gap may be several folders deep, so `..` does not cancel it.
  if (left.text.includes(GAP)) return text(`${left.text}/${right.text}`);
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

/** The value of a name such as `__dirname` in a file. */
export function ownPath(name: string, file: string): Text | undefined {
  if (/^(?:__dirname|import\.meta\.dir(?:name)?)$/.test(name)) return absolute(dirname(file));
  return /^(?:__filename|import\.meta\.(?:filename|url))$/.test(name) ? absolute(file) : undefined;
}

export interface CallSite {
  readonly file: string;
  readonly source: string;
  /** Where the program is run, if that is known. */
  readonly cwd?: string;
}

const PATH_MODULE = /^(?:node:)?(?:u?path(?:\/posix)?|pathe)$|^(?:jsr:)?@std\/path/;
const PARENT = text("..");

/** The result of a call, if it is of a function that builds a path. The `module` of a global is empty. */
export function callPathFunction(
  { module, name }: { module: string; name: string },
  parts: readonly Text[],
  { file, source, cwd }: CallSite,
): Text | undefined {
  const [first, second] = parts;
  const last = name.slice(name.lastIndexOf(".") + 1);
  const workingFolder = cwd === undefined ? undefined : absolute(cwd);
  if (name === "process.cwd" || name === "Deno.cwd" || (/^(?:node:)?process$/.test(module) && last === "cwd"))
    return workingFolder;
  if (!first) return undefined;
  if (["fileURLToPath", "pathToFileURL", "fromFileUrl", "realpathSync"].includes(last)) return first;
  if (last === "URL") {
    if (!second?.text.startsWith(ROOT) || second.text.includes(GAP)) return undefined;
    return joined(second.text.endsWith("/") || second.text === ROOT ? second : joined(second, PARENT), first);
  }
  if (name === "require.resolve" || name === "import.meta.resolve")
    return first.text.startsWith(".") ? joined(absolute(dirname(file)), first) : first;
  if (!PATH_MODULE.test(module)) return undefined;
  if (last === "normalize") return first;
  if (last === "dirname") return isAnchored(first) ? joined(first, PARENT) : undefined;
  const merged = withNeighboursMerged(parts, source, file);
  if (last === "join") return merged.reduce(joined);
  if (last !== "resolve") return undefined;
  const resolved = (workingFolder ? [workingFolder, ...merged] : merged).reduce(joined);
  return text(resolved.text.replace(/\/$/, ""), resolved.literal);
}

/** Whether it is absolute, or may be. */
export function isAnchored({ text: content }: Text): boolean {
  return content.startsWith(ROOT) || content.startsWith(GAP);
}
