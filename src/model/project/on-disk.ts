// Questions about a path that a config names, which the walk may never have seen.
import { realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import { readText } from "../../support/documents/read.ts";
import { describeError } from "../../support/errors.ts";
import { isAboveRoot, leavesRoot, toSlashes } from "../../support/paths.ts";
import { OUTSIDE_CHECKOUT } from "./checkout.ts";
import type { Project } from "./project.ts";

/** Whether there is such a file, ignored or not. */
export function isFileOnDisk(project: Project, path: string): boolean {
  if (project.isOverlaid(path)) return true;
  try {
    return !project.isRemoved(path) && project.mayRead(path) && statSync(join(project.root, path)).isFile();
  } catch {
    return false;
  }
}

export type Contents = { bytes: Buffer } | { problem: string };

/** For a rule that the config allows to read outside the root. */
export function readAnywhere(project: Project, path: string): Contents {
  const inside = leavesRoot(path) ? undefined : readInsideRoot(project, path);
  if (inside && "bytes" in inside) return inside;
  try {
    return { bytes: Buffer.from(readText(resolve(project.root, toSlashes(path)))) };
  } catch (error) {
    return { problem: describeError((error as Error).cause ?? error) };
  }
}

/** Reads a file, ignored or not, unless a symlink in its path points outside the root. */
export function readInsideRoot(project: Project, path: string): Contents {
  try {
    if (!project.mayRead(path)) return { problem: OUTSIDE_CHECKOUT };
    if (!project.isOverlaid(path)) {
      const way = relative(realpathSync(project.root), realpathSync(join(project.root, path)));
      if (isAbsolute(way) || isAboveRoot(toSlashes(way)))
        return { problem: "it is a symlink to a file outside the project" };
    }
  } catch (error) {
    return { problem: describeError(error) };
  }
  const bytes = isFileOnDisk(project, path) ? project.bytes(path) : undefined;
  return bytes ? { bytes } : { problem: "it is not a readable file" };
}
