import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const federation = (options: string) => ({
  externals: [`${options}.remotes`],
  entries: [`${options}.exposes.*`, `${options}.exposes.*.import`],
});

/** The options of any plugin, since several packages offer the same one. */
export const FEDERATION = federation("plugins");

export default {
  name: "module-federation",
  title: "Module Federation",
  packages: ["@module-federation/*", "@originjs/vite-plugin-federation"],
  configs: [
    {
      files: "module-federation.config.<js>",
      externals: ["remotes"],
      entries: ["exposes.*", "exposes.*.import", "runtimePlugins"],
    },
    { ...VITE_CONFIG, ...FEDERATION },
    { files: "rsbuild.config.<js>", isShared: true, ...FEDERATION },
    { files: "next.config.<js>", isShared: true, ...federation("@module-federation/nextjs-mf()") },
  ],
} satisfies Framework;
