import type { Language } from "../language.ts";
import { pythonReader } from "./imports.ts";
import { offeredNames } from "./offered-names.ts";
import { importBetween } from "./resolve/names.ts";
import { resolverOf } from "./resolve/resolver.ts";
import { hasSort } from "./resolve/sorts.ts";
import { causeOf, explainUnresolved } from "./resolve/unresolved.ts";
import { isInEnvironment, isPythonFile } from "./source-files.ts";

export const python: Language = {
  id: "python",
  name: "Python",
  owns: isPythonFile,
  leavesOut: isInEnvironment,
  ...pythonReader,
  nameSeparator: ".",
  mayRun: () => (edge) => !edge.typeOnly,
  runs: () => true,
  causeOf,
  causesVersion: resolverOf,
  explainUnresolved,
  looksLikeAlias: () => false,
  importBetween,
  hasSort,
  offeredNames,
  packageFolderOf: (project, file) => resolverOf(project).finder.projects.around(file)[0]!.folder,
  usage: async () => (await import("./entries/usage.ts")).usage,
  mover: async () => (await import("./edit/mover.ts")).mover,
};
