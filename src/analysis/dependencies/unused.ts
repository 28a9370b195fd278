// The manifest entries that nothing uses, and the entries for which espalier cannot be sure.
import { isBuiltin } from "node:module";
import { hasImports } from "../../model/languages/javascript/source-files.ts";
import { lockOf } from "../../model/packages/locks/locks.ts";
import { dependencyNames, type Package, rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import { lockFileOf } from "../../model/packages/tools.ts";
import type { Project } from "../../model/project/project.ts";
import { absentFiles } from "../../model/project/sparse-checkout.ts";
import { absentSubmodules } from "../../model/project/submodules.ts";
import { getOrCreate } from "../../support/collections.ts";
import { isWithin } from "../../support/paths.ts";
import { isNearlyAll, LEAST_IN_CLUSTER } from "../clusters/cluster.ts";
import { programsIn } from "./commands.ts";
import { Peers } from "./peers.ts";
import { Surroundings } from "./surroundings.ts";
import { Uses } from "./uses.ts";

export interface UnusedDependency {
  readonly owner: Package;
  readonly section: "production" | "dev";
  readonly name: string;
  /** A file of another package that imports it without declaring it, and may get it from this entry. */
  readonly borrower: string | undefined;
  /** A package that the code imports without declaring it, and that is installed only because of this entry. */
  readonly brings: string | undefined;
  /** Why the package may be in use anyway. The text completes a sentence after "because". */
  readonly doubt: string | undefined;
}

export function unusedDependencies(
  project: Project,
  owners: readonly Package[],
  sections: readonly UnusedDependency["section"][],
): UnusedDependency[] {
  const judged = owners.filter((owner) => dependencyNames(owner, sections).length > 0);
  if (judged.length === 0) return [];
  const surroundings = new Surroundings(project);
  const peersByLock = new Map<unknown, Peers>();
  return judged.flatMap((owner) => {
    const lock = lockOf(project, owner.folder);
    const peers = getOrCreate(peersByLock, lock, () => new Peers(lock, packagesOf(project).all));
    const uses = new Uses(project, owner, surroundings, lock, peers);
    const unused = sections.flatMap((section) =>
      dependencyNames(owner, [section]).flatMap((name) =>
        uses.used.has(name)
          ? []
          : {
              owner,
              section,
              name,
              borrower: surroundings.undeclaredImporter(name),
              brings: broughtOnlyBy(name, uses, surroundings),
            },
      ),
    );
    if (unused.length === 0) return [];
    const aboutAll = doubtAboutCode(project, uses);
    const [aboutPeers, program] = [doubtAboutPeers(project, uses), unexplainedProgram(project, uses)];
    return unused.map((entry) => {
      if (uses.local(entry.name)) return { ...entry, doubt: aboutAll };
      const mayBringIt =
        program !== undefined && (uses.locked(entry.name)?.hasUnnamedCommands ?? !uses.locked(entry.name));
      const aboutCommand = mayBringIt
        ? `it is unknown which package provides the command \`${program}\``
        : undefined;
      return { ...entry, doubt: aboutAll ?? aboutPeers ?? aboutCommand };
    });
  });
}

function broughtOnlyBy(name: string, { lock, used }: Uses, surroundings: Surroundings): string | undefined {
  const imported = [...(lock?.installedWith([name]) ?? [])].filter(
    (each) => each !== name && !isBuiltin(each) && surroundings.undeclaredImporter(each) !== undefined,
  );
  if (imported.length === 0) return undefined;
  const staying = lock!.installedWith(used);
  return imported.find((each) => !staying.has(each));
}

function doubtAboutCode(project: Project, { owner, areas, used }: Uses): string | undefined {
  const submodule = absentSubmodules(project).find((folder) => isWithin(folder, owner.folder));
  if (submodule !== undefined) return `the submodule ${submodule} is not checked out`;
  const absent = absentFiles(project).find((file) => isWithin(file, owner.folder) && hasImports(file));
  if (absent !== undefined) return `${absent} is not in this sparse checkout`;
  const [unreadable] = areas.flatMap(({ imported }) => imported.unreadable);
  if (unreadable !== undefined) return `${unreadable} could not be read`;
  if (!areas.some(({ imported }) => imported.hasSources)) return "the package has no source files";
  const entries = dependencyNames(owner, ["production"]);
  const count = entries.filter((name) => !used.has(name)).length;
  return count >= LEAST_IN_CLUSTER && isNearlyAll(count, entries.length)
    ? "nearly all dependencies look unused, so the code that uses them is probably somewhere else"
    : undefined;
}

function doubtAboutPeers(project: Project, uses: Uses): string | undefined {
  const { owner, lock, used } = uses;
  const isFromRegistry = (name: string): boolean =>
    !uses.local(name) && !/^(?:file|link|portal|workspace):/.test(rangeOf(owner, name)!);
  const unknown = dependencyNames(owner, ["production", "dev"]).find(
    (name) =>
      used.has(name) &&
      !name.startsWith("@types/") &&
      !(lock?.recordsPeers && uses.locked(name)) &&
      isFromRegistry(name),
  );
  if (unknown === undefined) return undefined;
  const path = lockFileOf(project, owner.folder);
  if (path === undefined)
    return "only a lock file shows what other packages need as peers, and there is none";
  if (!lock) return `only ${path} shows what other packages need as peers, and it could not be read`;
  return lock.recordsPeers
    ? `${path} has no entry for \`${unknown}\`, which may need a peer`
    : `${path} is in an old format that does not show what other packages need as peers`;
}

/** A program in a script that none of the declared packages is known to provide. */
function unexplainedProgram(project: Project, uses: Uses): string | undefined {
  const root = packagesOf(project).at(uses.owner.workspace ?? uses.owner.folder);
  const declared = [uses.owner, root].flatMap((each) => (each ? dependencyNames(each) : []));
  const known = new Set(declared.flatMap((name) => [name, ...uses.commands(name)]));
  return programsIn(uses.owner).find((program) => !known.has(program) && !uses.locked(program));
}
