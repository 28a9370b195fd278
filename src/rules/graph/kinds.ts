import type { KindTable } from "../../kind/kind.ts";

export const kinds = {
  no_cycles: () => import("./no-cycles.ts"),
  no_unresolved_imports: () => import("./no-unresolved-imports.ts"),
  no_orphans: () => import("./no-orphans.ts"),
  no_unused_dependencies: () => import("./no-unused-dependencies.ts"),
  no_isolated_files: () => import("./no-isolated-files.ts"),
  imported_by: () => import("./imported-by.ts"),
  max_imports: () => import("./max-imports.ts"),
} satisfies KindTable;
