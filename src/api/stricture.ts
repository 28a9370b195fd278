// `espalier/stricture`: what a preset for Stricture and its tests import from `@stricture/core`.
export type { ArchPreset, ArchRule, BoundaryDefinition } from "../compat/stricture/preset-types.ts";
export { validateImport } from "../compat/stricture/validate-import.ts";
