import type { KindTable } from "../kind.ts";

export const kinds = {
  filename_case: () => import("./filename-case.ts"),
  dirname_case: () => import("./dirname-case.ts"),
  filename_regex: () => import("./filename-regex.ts"),
} satisfies KindTable;
