// Inside the program a path is relative to the root and joined with `/`. The root itself is "".

const SLASH = 47;
const DOT = 46;

/** `lastIndexOf` calls native code, which is slower than this loop over a short name. */
function nameStart(path: string): number {
  let start = path.length;
  while (start > 0 && path.charCodeAt(start - 1) !== SLASH) start--;
  return start;
}

export function dirname(path: string): string {
  return path.slice(0, Math.max(nameStart(path) - 1, 0));
}

export function basename(path: string): string {
  return path.slice(nameStart(path));
}

/** The last extension with its dot, or "". A leading dot, as in `.env`, does not start an extension. */
export function extname(path: string): string {
  for (let at = path.length - 1; at > 0 && path.charCodeAt(at) !== SLASH; at--) {
    if (path.charCodeAt(at) === DOT) return path.charCodeAt(at - 1) === SLASH ? "" : path.slice(at);
  }
  return "";
}

/** The name without its last extension. */
export function stem(path: string): string {
  return path.slice(nameStart(path), path.length - extname(path).length);
}

export function childPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** Joins and resolves `.` and `..`. A result above the root starts with `..`. */
export function joinPath(...parts: string[]): string {
  return (parts.length === 2 ? joinPlain(parts[0]!, parts[1]!) : undefined) ?? joinSegments(parts);
}

const UNTIDY = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** Whether a path has no empty, `.` or `..` segment. */
export function isTidy(path: string): boolean {
  return !UNTIDY.test(path);
}

/**
 * A fast path that joins a folder and a specifier such as `../a/b` without splitting them. A move does this for every
 * import.
 */
function joinPlain(folder: string, path: string): string | undefined {
  if (folder !== "" && !isTidy(folder)) return undefined;
  let start = path.startsWith("./") ? 2 : 0;
  for (; folder !== "" && path.startsWith("../", start); start += 3) folder = dirname(folder);
  const rest = path.slice(start);
  return isTidy(rest) ? childPath(folder, rest) : undefined;
}

function joinSegments(parts: readonly string[]): string {
  const segments: string[] = [];
  for (const segment of parts.join("/").split("/")) {
    if (segment === "" || segment === ".") continue;
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else segments.push(segment);
  }
  return segments.join("/");
}

export function isAboveRoot(path: string): boolean {
  return path === ".." || path.startsWith("../");
}

/** Whether `path` is `folder` or is inside it. */
export function isWithin(path: string, folder: string): boolean {
  if (folder === "") return true;
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/");
}

/** The folders above a path, nearest first, ending with the root. */
export function ancestors(path: string): string[] {
  const folders: string[] = [];
  while (path !== "") folders.push((path = dirname(path)));
  return folders;
}

/** The deepest folder that contains all the paths. */
export function commonFolder(paths: readonly string[]): string {
  return (
    ancestors(paths[0] ?? "").find((folder) =>
      paths.every((path) => path !== folder && isWithin(path, folder)),
    ) ?? ""
  );
}

/** The relative path from a folder to a path, without a leading `./`. */
export function relativePath(folder: string, path: string): string {
  let up = "";
  for (; !isWithin(path, folder); folder = dirname(folder)) up += "../";
  const down = folder === "" ? path : path.slice(folder.length + 1);
  return down === "" ? up.slice(0, -1) : up + down;
}

/** Code-unit order: the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Orders segment by segment, so that a folder's contents stay together. This is the order of the walk. */
export function comparePaths(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const left = a.charCodeAt(i);
    const right = b.charCodeAt(i);
    if (left !== right) return left === SLASH ? -1 : right === SLASH ? 1 : left - right;
  }
  return a.length - b.length;
}

export function toSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

/** Whether a path from a config, relative to the root, is absolute or points outside the root. */
export function leavesRoot(written: string): boolean {
  const path = toSlashes(written);
  return /^(?:\/|[A-Za-z]:\/)/.test(path) || isAboveRoot(joinPath(path));
}
