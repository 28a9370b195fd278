// package-lock.json and npm-shrinkwrap.json.
import { isRecord } from "../../../support/collections.ts";
import { entriesIn, LockBuilder, type LockContents } from "./lock.ts";

const STORE = "node_modules/";

export function readNpmLock(text: string): LockContents {
  const data: unknown = JSON.parse(text);
  if (!isRecord(data) || (data.lockfileVersion ?? data.packages ?? data.dependencies) === undefined)
    throw new Error("it has no `lockfileVersion`");
  const lock = new LockBuilder();
  if (data.packages === undefined) {
    addNested(lock, data.dependencies, "");
    return lock.finish(false);
  }
  for (const [path, entry] of entriesIn(data.packages)) {
    const at = path.lastIndexOf(STORE);
    if (at === -1) continue;
    const name = path.slice(at + STORE.length);
    const isAlias = entry.name !== undefined && entry.name !== name;
    lock.add(
      name,
      isAlias ? `npm:${String(entry.name)}@${String(entry.version)}` : entry.version,
      entry,
      path,
    );
  }
  return lock.finish(true);
}

/** npm 6 nests its entries as the folders are nested. */
function addNested(lock: LockBuilder, table: unknown, folder: string): void {
  for (const [name, entry] of entriesIn(table)) {
    const path = `${folder}${STORE}${name}`;
    lock.add(name, entry.version, { dependencies: entry.requires }, path).hasUnnamedCommands = true;
    addNested(lock, entry.dependencies, `${path}/`);
  }
}
