import { dirname } from "../../../support/paths.ts";
import type { Language } from "../language.ts";
import { goFacts, isExternalTest, isMember } from "./read/facts.ts";
import { hasSort, importBetween } from "./resolve/questions.ts";
import { resolverOf } from "./resolve/resolver.ts";
import { causeOf, explainUnresolved } from "./resolve/unresolved.ts";
import { isGoFile, isOutsideModules, moduleFolderOf } from "./source-files.ts";

export const go: Language = {
  id: "go",
  name: "Go",
  owns: isGoFile,
  leavesOut: isOutsideModules,
  leftOutName: "Go files without a go.mod",
  facts: goFacts,
  resolver: resolverOf,
  isImportedWithFolder: isMember,
  loadsNothingByName: true,
  rejectsCycles: true,
  mayRun: (project) => (edge) => !isExternalTest(project, edge.from),
  runs: () => true,
  causeOf,
  causesVersion: resolverOf,
  explainUnresolved,
  looksLikeAlias: () => false,
  importBetween,
  hasSort,
  packageFolderOf: ({ tree }, file) => moduleFolderOf(tree, dirname(file)) ?? "",
  usage: async () => (await import("./usage.ts")).usage,
  mover: async () => (await import("./edit/mover.ts")).mover,
};
