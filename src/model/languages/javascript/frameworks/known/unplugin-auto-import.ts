import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

export default {
  name: "unplugin-auto-import",
  title: "unplugin-auto-import",
  packages: ["unplugin-auto-import"],
  configs: [{ ...VITE_CONFIG, outputs: ["unplugin-auto-import().dts"] }],
  settings: { folders: { key: ["unplugin-auto-import().dirs", "unplugin-auto-import().dirs.glob"] } },
  autoImports: [{ in: "<folders>", files: ["*.<js>", "*/index.<js>"] }],
} satisfies Framework;
