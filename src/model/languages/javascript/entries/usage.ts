import { getOrCreate } from "../../../../support/collections.ts";
import { concluded, concludedAbout } from "../../../project/conclusions.ts";
import { type Fact, factOf } from "../../../project/facts.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { roleOf } from "../../../project/roles.ts";
import type { EntryPoint, Usage, Use } from "../../usage.ts";
import { foundByName } from "../frameworks/named-files.ts";
import { hasImports, isDeclarationFile, isSourceFile, TYPESCRIPT_EXTENSION } from "../source-files.ts";
import { findEntryPoints } from "./entry-points.ts";
import { likelyEntries } from "./likely-entries.ts";
import { findLoads } from "./loads.ts";
import { mentionsIn } from "./mentions.ts";

const COMMAND_LINE = /\b(?:process\.(?:argv|exit)|require\.main|import\.meta\.main|Deno\.args|Bun\.argv)\b/;

/** A plain `scripts/*.js` may be meant for a browser. */
const IN_COMMAND_FOLDER = /(?:^|\/)bin\/[^/]+$|^scripts\/[^/]+\.(?:[cm][jt]s|ts)$/;
const EXPORTS = /^(?:export|module\.exports|exports\.)/m;

const AUGMENTATION = /^declare\s+(?:global\s*\{|module\s+["'])/m;
const EXPORTS_NAME = /^export\s+(?!\{\s*\}|interface\b|type\b)/m;

const entryPoints: Derivation<readonly EntryPoint[]> = {
  compute: (project) => concluded(project, "entry points", "", () => findEntryPoints(project)),
};

const loads: Derivation<Map<string, Use[]>> = { compute: () => new Map() };

export const usage: Usage = {
  entryPoints: (project) => [...project.derive(entryPoints), ...declarations(project)],
  executables: (project, files) =>
    files.flatMap((file) => {
      const reason = hasImports(file) && factOf(project, ownReason, file);
      return reason ? { file, reason } : [];
    }),
  mentionsIn,
  likelyEntries,
  loadsOf: (project, file) =>
    getOrCreate(project.derive(loads), file, () =>
      project.tree.hasFile(file)
        ? concludedAbout(project, "loads", file, () => findLoads(project, file))
        : [],
    ),
  urlOf(project, file) {
    const found = foundByName(project, file);
    return found?.kind === "route" ? found.name : undefined;
  },
};

function declarations({ tree }: Project): EntryPoint[] {
  return tree.files
    .filter((file) => isDeclarationFile(file) && isSourceFile(file))
    .map((file) => ({ file, reason: "a declaration file", isSupport: true, isAmbient: true }));
}

/** Why a file counts as used because of its own contents. Empty if there is no such reason. */
const ownReason: Fact<string> = {
  name: "own reasons",
  find(project, file) {
    const text = project.borrow(file)?.toString();
    if (text === undefined) return undefined;
    // A script is run by hand if it starts with `#!`, or if it is in `scripts/` and acts as a command.
    if (text.startsWith("#!") || (roleOf(file) === "script" && COMMAND_LINE.test(text)))
      return "an executable script";
    if (IN_COMMAND_FOLDER.test(file) && !EXPORTS.test(text)) return "a command, according to its folder";
    // A module that also exports code counts as used only if that code is used.
    const isAugmentation =
      TYPESCRIPT_EXTENSION.test(file) && AUGMENTATION.test(text) && !EXPORTS_NAME.test(text);
    return isAugmentation ? "a type augmentation" : "";
  },
};
