import type { Language } from "../language.ts";
import { mayRun, runs } from "./erasure.ts";
import { scriptReader } from "./imports.ts";
import { importBetween } from "./resolve/import-between.ts";
import { causeOf, looksLikeAlias } from "./resolve/unresolved/causes.ts";
import { causesVersion } from "./resolve/unresolved/causes-version.ts";
import { hasImports, isMdxFile } from "./source-files.ts";

/** JavaScript and TypeScript, also in the components of Vue, Svelte and Astro, and in MDX. */
export const javascript: Language = {
  id: "javascript",
  name: "JavaScript",
  owns: hasImports,
  isDocument: isMdxFile,
  ...scriptReader,
  mayRun,
  runs,
  causeOf,
  causesVersion,
  looksLikeAlias,
  importBetween,
  usage: async () => (await import("./entries/usage.ts")).usage,
  mover: async () => (await import("./edit/mover.ts")).mover,
};
