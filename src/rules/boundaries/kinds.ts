import type { KindTable } from "../kind.ts";

export const kinds = {
  layers: () => import("./layers.ts"),
  no_internal_imports: () => import("./no-internal-imports.ts"),
  forbidden_imports: () => import("./forbidden-imports.ts"),
  boundaries: () => import("./boundaries.ts"),
} satisfies KindTable;
