import type { KindTable } from "../../kind/kind.ts";

export const kinds = {
  no_unused_exports: () => import("./no-unused-exports.ts"),
  no_default_exports: () => import("./no-default-exports.ts"),
  no_mixed_exports: () => import("./no-mixed-exports.ts"),
  export_matches_filename: () => import("./export-matches-filename.ts"),
  export_matches_folder: () => import("./export-matches-folder.ts"),
  pure_barrels: () => import("./pure-barrels.ts"),
  no_barrel_imports: () => import("./no-barrel-imports.ts"),
  no_own_barrel_imports: () => import("./no-own-barrel-imports.ts"),
  no_index_files: () => import("./no-index-files.ts"),
  no_export_star: () => import("./no-export-star.ts"),
  no_lone_named_export: () => import("./no-lone-named-export.ts"),
} satisfies KindTable;
