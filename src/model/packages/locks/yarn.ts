// yarn.lock. Yarn 1 has a format of its own, without peers or commands. Later versions write YAML.
import { entriesIn, LockBuilder, type LockContents, splitAtVersion } from "./lock.ts";
import { readClassicYarn, readLockYaml } from "./outline.ts";

export function readYarnLock(text: string): LockContents {
  const isClassic = !/^["']?__metadata["']?:/m.test(text);
  const lock = new LockBuilder();
  for (const [key, entry] of entriesIn(isClassic ? readClassicYarn(text) : readLockYaml(text))) {
    if (key === "__metadata") continue;
    // One entry serves several ranges, and an alias among them has another name.
    for (const descriptor of key.split(", ")) {
      const [name, range = ""] = splitAtVersion(descriptor);
      const realName = /^npm:(@?[^@]+)@/.exec(range)?.[1] ?? name;
      const version = realName === name ? entry.version : `npm:${realName}@${String(entry.version)}`;
      const locked = lock.add(name, version, entry);
      if (isClassic) locked.hasUnnamedCommands = true;
    }
  }
  return lock.finish(!isClassic);
}
