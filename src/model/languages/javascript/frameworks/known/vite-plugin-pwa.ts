import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

export default {
  name: "vite-plugin-pwa",
  title: "vite-plugin-pwa",
  packages: ["vite-plugin-pwa", "@vite-pwa/*"],
  configs: [
    { ...VITE_CONFIG, base: "<worker>", entries: ["vite-plugin-pwa().filename"] },
    { files: "nuxt.config.<js>", isShared: true, base: "<workerInNuxt>", entries: ["pwa.filename"] },
  ],
  settings: {
    worker: { key: "vite-plugin-pwa().srcDir", default: "public" },
    nuxtSource: { key: "srcDir", firstOf: ["app", "."] },
    workerInNuxt: { key: "pwa.srcDir", base: "<nuxtSource>", default: "public" },
  },
  virtual: [
    ...["", "/preact", "/react", "/solid", "/svelte", "/vanillajs", "/vue"].map(
      (flavour) => `virtual:pwa-register${flavour}`,
    ),
    "virtual:pwa-info",
    "virtual:pwa-assets/head",
    "virtual:pwa-assets/icons",
    "virtual:vite-pwa/remix/sw",
  ],
} satisfies Framework;
