// pnpm-lock.yaml, in versions 5 to 9.
import { entriesIn, LockBuilder, type LockContents, splitAtVersion } from "./lock.ts";
import { readLockYaml } from "./outline.ts";

/** Version 5 writes `/name/1.0.0_peer@2.0.0`. */
const OLD_KEY = /^\/((?:@[^/]+\/)?[^/@]+)\/([^_]+)/;

export function readPnpmLock(text: string): LockContents {
  const data = readLockYaml(text);
  if (data.lockfileVersion === undefined) throw new Error("it has no `lockfileVersion`");
  const lock = new LockBuilder();
  // Since version 9, peers are under `packages` and dependencies are under `snapshots`.
  for (const [key, entry] of [...entriesIn(data.packages), ...entriesIn(data.snapshots)]) {
    const [name, version] = OLD_KEY.exec(key)?.slice(1) ?? splitAtVersion(key.replace(/^\/|\(.*/g, ""));
    const locked = lock.add(typeof entry.name === "string" ? entry.name : name!, version, entry);
    if (entry.hasBin === "true") locked.hasUnnamedCommands = true;
  }
  return lock.finish(true);
}
