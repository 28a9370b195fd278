import type { Project } from "../../model/project/project.ts";
import type { FileView } from "../../kind/file-view.ts";

/** Returns undefined if the mode is unknown: on Windows, or for a file that cannot be accessed. */
export function isExecutable(project: Project, path: string): boolean | undefined {
  const mode = process.platform === "win32" ? undefined : project.stat(path)?.mode;
  return mode === undefined ? undefined : (mode & 0o111) !== 0;
}

/** `#![` starts a Rust attribute, so it is not a shebang. */
export function hasShebang({ bytes }: FileView): boolean {
  return bytes[0] === 0x23 && bytes[1] === 0x21 && bytes[2] !== 0x5b;
}
