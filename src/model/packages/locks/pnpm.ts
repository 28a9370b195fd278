// pnpm-lock.yaml, in versions 5 to 9.
import { getOrCreate, isRecord } from "../../../support/collections.ts";
import { entriesIn, LockBuilder, type LockContents, splitAtVersion } from "./lock.ts";
import { readLockYaml } from "./outline.ts";

/** Version 5 writes `/name/1.0.0_peer@2.0.0`. */
const OLD_KEY = /^\/((?:@[^/]+\/)?[^/@]+)\/([^_]+)/;

export function readPnpmLock(text: string): LockContents {
  const data = readLockYaml(text);
  if (data.lockfileVersion === undefined) throw new Error("it has no `lockfileVersion`");
  const lock = new LockBuilder();
  const aliases = aliasesIn(data);
  // Since version 9, peers are under `packages` and dependencies are under `snapshots`.
  for (const [key, entry] of [...entriesIn(data.packages), ...entriesIn(data.snapshots)]) {
    const [name, version] = OLD_KEY.exec(key)?.slice(1) ?? splitAtVersion(key.replace(/^\/|\(.*/g, ""));
    const added = [
      lock.add(typeof entry.name === "string" ? entry.name : name!, version, entry),
      ...(aliases.get(name!) ?? []).map((alias) => lock.add(alias, `npm:${name}@${version}`, entry)),
    ];
    if (/^true$/i.test(String(entry.hasBin))) for (const locked of added) locked.hasUnnamedCommands = true;
  }
  return lock.finish(true);
}

/** For each package, the other names that the project's manifests give it. Such an entry has a name in its version. */
function aliasesIn(data: Record<string, unknown>): Map<string, string[]> {
  const aliases = new Map<string, string[]>();
  for (const importer of [data, ...entriesIn(data.importers).map(([, entry]) => entry)]) {
    const sections = [importer.dependencies, importer.devDependencies, importer.optionalDependencies];
    for (const [alias, entry] of sections.filter(isRecord).flatMap(Object.entries<unknown>)) {
      const [, name] =
        /^\/?(@[^/@]+\/[^/@]+|[a-z][^/@:(]*)@/i.exec(String(isRecord(entry) ? entry.version : entry)) ?? [];
      if (name !== undefined && name !== alias) getOrCreate(aliases, name, () => []).push(alias);
    }
  }
  return aliases;
}
