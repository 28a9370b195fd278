import { type Package, rangeOf } from "../../model/packages/package.ts";

/** The major version of a dependency, if its range in the manifest shows one. */
export function majorVersion(owner: Package | undefined, name: string): number | undefined {
  const range = owner && rangeOf(owner, name);
  const major = /^[\^~=v]*(\d+)/.exec(range ?? "")?.[1];
  return major === undefined ? undefined : Number(major);
}
