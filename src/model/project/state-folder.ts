import { lchownSync, lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../support/errors.ts";

/** Contains the cache and the undo journal. It has its own .gitignore, and is never walked. */
export const STATE_FOLDER = ".espalier";

/** Returns the folder's absolute path. */
export function ensureStateFolder(root: string): string {
  const folder = join(root, STATE_FOLDER);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new UserError(`${STATE_FOLDER} is a symlink, and espalier does not write through symlinks`);
  }
  if (mkdirSync(folder, { recursive: true }) !== undefined) giveToOwner(folder, root);
  const ignoreFile = join(folder, ".gitignore");
  const found = lstatSync(ignoreFile, { throwIfNoEntry: false });
  // A full disk can leave the file empty.
  if (!found || (found.isFile() && found.size === 0)) writeFileSync(ignoreFile, "*\n");
  return folder;
}

/** A check in a container often runs as root, and must not leave a folder that the tree's owner cannot write in. */
function giveToOwner(folder: string, root: string): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = statSync(root);
  try {
    lchownSync(folder, uid, gid);
  } catch {
    // Some mounted disks have no owners to set.
  }
}
