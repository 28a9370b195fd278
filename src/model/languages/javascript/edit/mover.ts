import type { Mover } from "../../mover.ts";
import { holdsReferences } from "../../paths/readers.ts";
import { isSourceFile } from "../source-files.ts";
import { companionsOf, partedCompanions } from "./companions.ts";
import { frameworkConsequences } from "./consequences.ts";
import { fileFollower } from "./follow-file.ts";
import { changedExports } from "./offered-names.ts";
import { damageToSource } from "./source-damage.ts";
import { changedSurroundings } from "./surroundings.ts";

/** It also follows styles, HTML and Markdown, since their paths can go through the same aliases and packages. */
export const mover: Mover = {
  follows: holdsReferences,
  follower: fileFollower,
  effectsOf(move) {
    const offered = changedExports(move);
    return {
      notices: [...offered.notices, ...partedCompanions(move), ...changedSurroundings(move)],
      consequences: [...frameworkConsequences(move), ...offered.consequences],
    };
  },
  mayCaptureImports: (path) => isSourceFile(path) || path.endsWith(".json"),
  companionsOf,
  damageTo: damageToSource,
  declarationPlanner: async () => (await import("./declarations/plan.ts")).planDeclarationMoves,
  declarationsAt: async (...place) => (await import("./declarations/selected.ts")).declarationsAt(...place),
};
