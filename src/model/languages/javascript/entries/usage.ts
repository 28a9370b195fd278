import { concluded, concludedAbout } from "../../../project/conclusions.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { roleOf } from "../../../project/roles.ts";
import type { EntryPoint, Usage } from "../../usage.ts";
import { foundByName } from "../frameworks/named-files.ts";
import { hasImports, isDeclarationFile, isSourceFile } from "../source-files.ts";
import { findEntryPoints } from "./entry-points.ts";
import { findLoads } from "./loads.ts";

const COMMAND_LINE = /\b(?:process\.(?:argv|exit)|require\.main|import\.meta\.main|Deno\.args|Bun\.argv)\b/;

const entryPoints: Derivation<readonly EntryPoint[]> = {
  compute: (project) => concluded(project, "entry points", "", () => findEntryPoints(project)),
};

export const usage: Usage = {
  entryPoints: (project) => [...project.derive(entryPoints), ...declarations(project)],
  executables: (project, files) =>
    files
      .filter((file) => isExecutable(project, file))
      .map((file) => ({ file, reason: "an executable script" })),
  loadsOf: (project, file) =>
    project.tree.hasFile(file) ? concludedAbout(project, "loads", file, () => findLoads(project, file)) : [],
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

/** A script is run by hand if it starts with `#!`, or lies in `scripts/` and acts as a command. */
function isExecutable(project: Project, file: string): boolean {
  const bytes = hasImports(file) ? project.borrow(file) : undefined;
  if (!bytes) return false;
  return (
    bytes.toString("latin1", 0, 2) === "#!" ||
    (roleOf(file) === "script" && COMMAND_LINE.test(bytes.toString()))
  );
}
