import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const PLUGINS = ["vite-plugin-vue-layouts", "vite-plugin-vue-layouts-next", "vite-plugin-vue-meta-layouts"];

export default {
  name: "vite-plugin-vue-layouts",
  title: "vite-plugin-vue-layouts",
  packages: PLUGINS,
  configs: [VITE_CONFIG],
  settings: { layouts: { key: PLUGINS.map((plugin) => `${plugin}().layoutsDirs`), default: "src/layouts" } },
  entries: [{ what: "layout", in: "<layouts>", files: "**/*.vue" }],
  virtual: ["virtual:generated-layouts", "virtual:meta-layouts", "layouts-generated"],
} satisfies Framework;
