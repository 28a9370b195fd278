import type { Framework } from "../framework.ts";

export default {
  name: "web-extension",
  title: "browser extension",
  packages: ["@types/chrome", "webextension-polyfill", "@crxjs/vite-plugin", "web-ext"],
  configs: [
    {
      files: "manifest.json",
      isShared: true,
      entries: ["background.service_worker", "background.scripts", "content_scripts.js"],
    },
  ],
} satisfies Framework;
