import type { KindTable } from "../kind.ts";

export const kinds = {
  import_depth: () => import("./import-depth.ts"),
  private_folders: () => import("./private-folders.ts"),
  no_lone_named_export: () => import("./no-lone-named-export.ts"),
  no_export_star: () => import("./no-export-star.ts"),
  no_server_in_client: () => import("./no-server-in-client.ts"),
} satisfies KindTable;
